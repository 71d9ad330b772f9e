import { COMPOUNDING, type Entry, isBound, type Lexicon } from "./lexicon.js";

/** A stem or prefix of a word. One that the lexicon lacks has only its spelling. */
export interface Part {
  spelling: string;
  sampa?: string;
  entry?: Entry;
}

/** A longer word is read by the spelling rules alone. */
const LONGEST_COMPOUND = 100;
const SHORTEST_STEM = 3;
/** A shorter known stem beside an unknown one is as likely to be chance. A noun may have one letter less. */
const SHORTEST_ANCHOR = 5;
/** What a stem can look like: a possible onset, and a vowel that is not just an ending's. */
const STEM =
  /^(?!(?:e[lmnrst]{0,3}|ung|ig|isch|in|lich|heit|keit|schaft|chen|ier|ion)(?:e[mnrs]?|s|t|te|nen)?$)(?:sch[lmnrw]?|s[pt]r?|spl|pf[lr]?|[bfgkp][lr]|[dt]r|[gk]n|zw|qu|[b-df-hj-np-tv-z])?(?:[aiouäöü]|e(?![lmnrst]{0,2}$))[a-zäöüß]{2}/;

const opensWithVowel = ({ spelling }: Part): boolean => /^[aeiouäöü]/.test(spelling);

/** The lower, the likelier. An unknown stem costs more if it is long, or has no onset. */
function costOf(part: Part): number {
  if (part.entry) return isBound(part.entry) ? 0.9 : 1;
  return 2 + part.spelling.length / 2 + Number(opensWithVowel(part));
}

function mayFollow(before: Part | undefined, part: Part): boolean {
  if (!before || (before.entry && part.entry)) return true;
  const { entry, spelling } = before.entry ? before : part;
  if (!entry) return false;
  if (!isBound(entry)) return spelling.length >= SHORTEST_ANCHOR - Number(entry.tag === "NOUN");
  // "Beispiel" and "Universität" only look as though they had a prefix.
  return (
    entry === before.entry && (!opensWithVowel(part) || (entry.tag === "WEAK" && !spelling.endsWith("e")))
  );
}

function partAt(spelling: string, last: boolean, { forms, modifiers }: Lexicon): Part | undefined {
  const readings = (last ? forms : modifiers).get(spelling) ?? [];
  const usable = readings.filter(
    ({ entry }) => isBound(entry) || (spelling.length >= SHORTEST_STEM && COMPOUNDING.has(entry.tag)),
  );
  const known = usable.find(({ entry }) => isBound(entry) || entry.tag === "NUM") ?? usable[0];
  return known ?? (spelling.length > SHORTEST_STEM && STEM.test(spelling) ? { spelling } : undefined);
}

interface Path {
  parts: Part[];
  cost: number;
}

/** The cheapest way to read a word in lower case as prefixes and stems. */
export function splitCompound(word: string, lexicon: Lexicon): Part[] {
  const whole = [{ spelling: word }];
  if (word.length > LONGEST_COMPOUND) return whole;
  // At each offset, the best path that ends in a known part, and the best that ends in an unknown one.
  const paths: (Path | undefined)[][] = [[{ parts: [], cost: 0 }]];
  for (let end = 1; end <= word.length; end++) {
    const best: (Path | undefined)[] = [];
    for (let start = 0; start < end; start++) {
      const part = paths[start].length > 0 && partAt(word.slice(start, end), end === word.length, lexicon);
      if (!part) continue;
      const slot = part.entry ? 0 : 1;
      for (const path of paths[start]) {
        if (!path || !mayFollow(path.parts.at(-1), part)) continue;
        const cost = path.cost + costOf(part);
        if (cost < (best[slot]?.cost ?? Infinity)) best[slot] = { parts: [...path.parts, part], cost };
      }
    }
    paths.push(best);
  }
  const complete = paths[word.length].filter((path) => path !== undefined);
  return complete.sort((a, b) => a.cost - b.cost)[0]?.parts ?? whole;
}
