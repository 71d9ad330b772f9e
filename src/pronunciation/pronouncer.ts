import { readIpa, writeIpa } from "../utterance/ipa.js";
import type { Language } from "../utterance/sentence.js";
import { readRows } from "../utterance/table.js";
import type { Syllable, Utterance } from "../utterance/utterance.js";
import type { Surroundings } from "./surroundings.js";

export type Sounds = readonly Syllable[];

/** Words that sound alike share one of these, so it is never changed. */
export interface Pronunciation {
  readonly syllables: Sounds;
  readonly ipa: string;
  /** An engine that reads the spelling could well choose otherwise. */
  readonly pinned: boolean;
}

/** Pronounces the word at `index`. Words come last to first, so those after it have their sounds. */
export type Pronouncer = (utterance: Utterance, index: number) => Pronunciation;

/** The ways to say a homograph, the usual one first. */
export interface Choice {
  readings: Pronunciation[];
  choose: (around: Surroundings) => number;
}

/** What a language knows of its sounds. */
export interface Phonology {
  word(written: string): Pronunciation | Choice;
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

/** Looks words up in a data file whose rows are a word and its IPA. */
export function readPronunciations(text: string, lang: Language): (word: string) => Sounds | undefined {
  const byWord = new Map(readRows(text).map(({ cells }) => [cells[0], cells[1]]));
  return (word) => {
    const ipa = byWord.get(word);
    return ipa ? readIpa(ipa, lang) : undefined;
  };
}

const MOST_CACHED = 16_000;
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
    // The word may be a slice that keeps its whole document alive, so the key is cut from a copy.
    if (word.length <= LONGEST_CACHED) recent.set(` ${word}`.slice(1), result);
    return result;
  };
}
