import { readIpa, writeIpa } from "../utterance/ipa.js";
import type { Language } from "../utterance/sentence.js";
import type { Syllable, Utterance } from "../utterance/utterance.js";

/** Words that sound alike share one of these, so it is never changed. */
export interface Pronunciation {
  readonly syllables: readonly Syllable[];
  readonly ipa: string;
  /** An engine that reads the spelling could well choose otherwise. */
  readonly pinned: boolean;
}

/** Pronounces the word at `index`. Words come last to first, so those after it have their sounds. */
export type Pronouncer = (utterance: Utterance, index: number) => Pronunciation;

export function fromSyllables(syllables: readonly Syllable[], lang: Language, pinned = false): Pronunciation {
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
