import { readIpa, writeIpa } from "../utterance/ipa.js";
import type { Language } from "../utterance/sentence.js";
import type { Syllable } from "../utterance/utterance.js";
import type { Surroundings } from "./surroundings.js";

export type Sounds = readonly Syllable[];

/** Words that sound alike share one of these, so it is never changed. */
export interface Pronunciation {
  readonly syllables: Sounds;
  readonly ipa: string;
  /** An engine that reads the spelling could well choose otherwise. */
  readonly pinned: boolean;
}

/** The ways to say a spelling, and how to choose where there is more than one. */
export interface Readings {
  readings: Pronunciation[];
  choose?: (around: Surroundings) => number;
}

/** What a language knows of its sounds. */
export interface Pronouncer {
  word(written: string): Readings;
  /** The name of a letter, with any ending that it has. */
  letter(written: string): Pronunciation;
  /** The word as a possessive or the like of a stem that `find` knows. */
  inflected(written: string, find: (stem: string) => Sounds | undefined): Sounds | undefined;
}

export function fromSyllables(syllables: Sounds, lang: Language, pinned = false): Pronunciation {
  return { syllables, ipa: writeIpa(syllables, lang), pinned };
}

export function fromIpa(ipa: string, lang: Language, pinned = false): Pronunciation {
  return { syllables: readIpa(ipa, lang), ipa, pinned };
}

const MOST_CACHED = 10_000;
const LONGEST_CACHED = 40;

/** Remembers the results for recent words, in two generations so that the common ones stay. */
export function cached<T>(compute: (word: string) => T): (word: string) => T {
  let recent = new Map<string, T>();
  let older = new Map<string, T>();
  return (word) => {
    let result = recent.get(word);
    if (result !== undefined) return result;
    result = older.get(word) ?? compute(word);
    if (recent.size >= MOST_CACHED) [older, recent] = [recent, new Map()];
    // A slice would keep the whole document alive, so the key is a copy.
    if (word.length <= LONGEST_CACHED) recent.set([...word].join(""), result);
    return result;
  };
}
