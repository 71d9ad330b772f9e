import { readRows } from "../../utterance/table.js";

// lexicon/sv/affixes.tsv and stems.tsv explain the listed kinds. A `guess` is a stem that is not listed, and
// a `base` is what stands before a loan suffix.
const LISTED_SO_FAR = ["stem", "numeral", "loan", "suffix", "derivation"] as const;
const WORD_SO_FAR = [...LISTED_SO_FAR, "guess"] as const;
const BEFORE_MEMBER = ["start", "prefix", "stem", "numeral", "loan", "joint"] as const;
const BEFORE_LISTED = [...BEFORE_MEMBER, "bound", "guess", "link"] as const;

/** For each kind of morph, what it costs and the kinds that it may follow. The cheapest cut of a word wins. */
const GRAMMAR = {
  start: { cost: 0, after: [] },
  prefix: { cost: 7, after: [...BEFORE_MEMBER, "bound", "link"] },
  bound: { cost: 9, after: [...BEFORE_MEMBER, "link"] },
  stem: { cost: 15, after: BEFORE_LISTED },
  numeral: { cost: 14, after: ["start", "numeral"] },
  guess: { cost: 16, after: [...BEFORE_MEMBER, "link"] },
  base: { cost: 12, after: [...BEFORE_MEMBER, "link"] },
  loan: { cost: 6, after: ["base", "stem"] },
  suffix: { cost: 8, after: WORD_SO_FAR },
  derivation: { cost: 4, after: WORD_SO_FAR },
  ending: { cost: 3, after: WORD_SO_FAR },
  tail: { cost: 4, after: LISTED_SO_FAR },
  genitive: { cost: 4, after: [...LISTED_SO_FAR, "ending", "tail"] },
  link: { cost: 5, after: ["stem", "guess", "loan"] },
  joint: { cost: 3, after: WORD_SO_FAR },
} as const;
/** What a morph that is not listed costs besides: for each letter, and as a later member of a compound. */
const SURCHARGE = { letter: 5, inCompound: 5, vowelInCompound: 18 };
const FINAL: readonly Kind[] = [...WORD_SO_FAR, "ending", "tail", "genitive"];

export type Kind = keyof typeof GRAMMAR;

export interface Morph {
  kind: Kind;
  spelling: string;
  /** Where the rules cannot tell them from the spelling. */
  sounds?: string;
}

export const VOWEL = "[aeiouyåäöé]";
const ONSET = "(s?[kpt][rlvj]?|[bdfgv][rlj]?|s[lmnvj]|[kgf]n|[hlmn]j|dv|s?ch|[stp]h|[chjlmnqrswxz])?";
/** A stem's first consonants and vowel. */
const OPENING = new RegExp(`^${ONSET}${VOWEL}`);
const IMPOSSIBLE_END = /[^aeiouyåäölrgmn][mv]|[^aeiouyåäölr]j|[^cs]h/;

/** By spelling. The beginning of a spelling has an entry too, if an empty one, so that a search can stop early. */
export type MorphTable = ReadonlyMap<string, Morph[]>;

export function readMorphs(text: string): MorphTable {
  const table = new Map<string, Morph[]>();
  const add = (morph: Morph): void => {
    for (let end = 1; end <= morph.spelling.length; end++) {
      const beginning = morph.spelling.slice(0, end);
      if (!table.has(beginning)) table.set(beginning, []);
    }
    table.get(morph.spelling)?.push(morph);
  };
  for (const { cells } of readRows(text)) {
    const [kind, spelling, sounds] = cells;
    if (kind === "regular") for (const stem of spelling.split(" ")) add({ kind: "stem", spelling: stem });
    else add({ kind: kind as Kind, spelling, sounds });
  }
  return table;
}

interface Cut {
  morph: Morph;
  cost: number;
  previous?: Cut;
}

/** The cheapest cut of each kind that ends at one place. */
type Cuts = Cut[];

function cheapest(cuts: Cuts, kinds: readonly Kind[]): Cut | undefined {
  let best: Cut | undefined;
  for (const cut of cuts) if ((!best || cut.cost < best.cost) && kinds.includes(cut.morph.kind)) best = cut;
  return best;
}

function offer(cuts: Cuts, previous: Cut | undefined, morph: Morph, surcharge: number): void {
  if (!previous) return;
  const cost = previous.cost + GRAMMAR[morph.kind].cost + surcharge;
  const rival = cuts.findIndex((cut) => cut.morph.kind === morph.kind);
  if (rival < 0) cuts.push({ morph, cost, previous });
  else if (cost < cuts[rival].cost) cuts[rival] = { morph, cost, previous };
}

function offerListed(word: string, start: number, endingAt: Cuts[], table: MorphTable): void {
  const doubled = word[start] === word[start - 1];
  for (let end = start + 1; end <= word.length; end++) {
    const morphs = table.get(word.slice(start, end));
    if (!morphs) return;
    for (const morph of morphs) {
      // A double consonant belongs to the stem: "viss" is not "vis-s".
      if (doubled && (morph.kind === "tail" || morph.kind === "genitive")) continue;
      offer(endingAt[end], cheapest(endingAt[start], GRAMMAR[morph.kind].after), morph, 0);
    }
  }
}

/** `closes` tells for each place whether a stem could end there. */
function offerUnlisted(word: string, start: number, endingAt: Cuts[], closes: boolean[]): void {
  const opening = OPENING.exec(word.slice(start))?.[0].length;
  if (!opening) return;
  const previous = cheapest(endingAt[start], GRAMMAR.guess.after);
  const follows = previous && previous.morph.kind !== "start" && previous.morph.kind !== "prefix";
  const doubt = !follows ? 0 : opening === 1 ? SURCHARGE.vowelInCompound : SURCHARGE.inCompound;
  for (let end = start + Math.max(2, opening); previous && end <= word.length; end++) {
    const spelling = word.slice(start, end);
    const surcharge = doubt + spelling.length * SURCHARGE.letter;
    offer(endingAt[end], previous, { kind: "base", spelling }, surcharge);
    if (closes[end] && spelling.length > 2)
      offer(endingAt[end], previous, { kind: "guess", spelling }, surcharge);
  }
}

/** The likeliest morphs of a word in lower case. */
export function cutIntoMorphs(word: string, table: MorphTable): Morph[] {
  const endingAt: Cuts[] = [[{ morph: { kind: "start", spelling: "" }, cost: 0 }]];
  const closes = [false];
  for (let end = 1; end <= word.length; end++) {
    endingAt.push([]);
    closes.push(!IMPOSSIBLE_END.test(word.slice(Math.max(0, end - 2), end)));
  }
  for (let start = 0; start < word.length; start++) {
    offerListed(word, start, endingAt, table);
    offerUnlisted(word, start, endingAt, closes);
  }
  const morphs: Morph[] = [];
  for (let cut = cheapest(endingAt[word.length], FINAL); cut?.previous; cut = cut.previous)
    morphs.unshift(cut.morph);
  return morphs.length > 0 ? morphs : [{ kind: "guess", spelling: word }];
}
