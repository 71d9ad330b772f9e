import type { Features, Value } from "../learning/tree.js";
import type { SoleNotes } from "./sole.js";
import type { Utterance, Word } from "./utterance.js";

export const TREE_NAMES = ["break", "accent", "endtone"] as const;
export type TreeName = (typeof TREE_NAMES)[number];

/** A syllable, with how many others, and how many stressed ones, lie before and after it in its phrase. */
interface Place {
  stress: number;
  syl_in: number;
  syl_out: number;
  ssyl_in: number;
  ssyl_out: number;
}

type WordFeature = (word: Word, utterance: Utterance) => string;

export const NONE = "NONE";
const OUTSIDE = { syllable: -1, word: "outside" };

const notesOf = (word: Word, { tokens }: Utterance): SoleNotes | undefined => tokens[word.token].notes?.sole;

const SYLLABLE_FEATURES = ["stress", "syl_in", "syl_out", "ssyl_in", "ssyl_out"] as const;

const WORD_FEATURES: Record<string, WordFeature> = {
  gpos: (word, { tokens }) => tokens[word.token].upos || "X",
  punc: ({ punctuation }) => /[.,;:?!…—–]|--/.exec(punctuation)?.[0] ?? (punctuation ? "other" : NONE),
  newness: (word, utterance) =>
    notesOf(word, utterance)?.newness ??
    (word.status === "given" || word.status === "shared" ? "old" : "new"),
  arg2: (word, utterance) =>
    String(notesOf(word, utterance)?.arg2 ?? utterance.tokens[word.token].relation === "obj"),
  deixis: (word, utterance) => notesOf(word, utterance)?.deixis ?? NONE,
  bi: (word) => String(word.break),
  accent: (word) => word.accent ?? (word.prominence > 0 ? String(word.prominence) : NONE),
};

/** A tree sees what the trees before it have decided, and nothing of its own or later decisions. */
const UNSEEN: Record<TreeName, string[]> = { break: ["bi", "accent"], accent: ["accent"], endtone: [] };

/** Two syllables or words to each side, named as in Festival. The nearest come first, and so win ties. */
const WINDOW = { "": 0, "p.": -1, "n.": 1, "pp.": -2, "nn.": 2 };

const FEATURES = new Map(
  Object.entries(WINDOW).flatMap(([prefix, offset]) =>
    [...Object.keys(WORD_FEATURES), ...SYLLABLE_FEATURES].map(
      (base) => [prefix + base, { base, offset }] as const,
    ),
  ),
);

export function featureNames(tree: TreeName): string[] {
  return [...FEATURES].filter(([, { base }]) => !UNSEEN[tree].includes(base)).map(([name]) => name);
}

/** A word that could not be pronounced counts as one syllable. */
const stressesOf = ({ syllables }: Word): number[] =>
  syllables.length > 0 ? syllables.map(({ stress }) => Number(stress === 1)) : [0];

function placeSyllables(words: readonly Word[], endsPhrase: (word: Word) => boolean): Place[] {
  const places: Place[] = [];
  let phrase: number[] = [];
  words.forEach((word, at) => {
    for (const stress of stressesOf(word)) phrase.push(stress);
    if (!endsPhrase(word) && at < words.length - 1) return;
    let ssyl_in = 0;
    let ssyl_out = phrase.reduce((sum, stress) => sum + stress, 0);
    phrase.forEach((stress, syl_in) => {
      ssyl_out -= stress;
      places.push({ stress, syl_in, syl_out: phrase.length - 1 - syl_in, ssyl_in, ssyl_out });
      ssyl_in += stress;
    });
    phrase = [];
  });
  return places;
}

/**
 * For each word, the features of the syllable that a tree decides on: the stressed one for an accent, and
 * else the last. The break tree counts syllables from punctuation, since the breaks are what it has to find.
 */
export function featuresOf(utterance: Utterance, tree: TreeName): Features[] {
  const { words } = utterance;
  const places = placeSyllables(words, (word) =>
    tree === "break" ? word.punctuation !== "" && word.punctuation !== "-" : word.break >= 3,
  );
  let first = 0;
  return words.map((word, at): Features => {
    const stresses = stressesOf(word);
    const syllable = first + (tree === "accent" ? Math.max(0, stresses.indexOf(1)) : stresses.length - 1);
    first += stresses.length;
    return (name): Value => {
      const { base = "", offset = 0 } = FEATURES.get(name) ?? {};
      const ofWord = WORD_FEATURES[base];
      if (ofWord) return words[at + offset] ? ofWord(words[at + offset], utterance) : OUTSIDE.word;
      return places[syllable + offset]?.[base as keyof Place] ?? OUTSIDE.syllable;
    };
  });
}
