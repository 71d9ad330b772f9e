import type { LetterToSound } from "../../src/pronunciation/english/letter-to-sound.js";
import { cmuEntries } from "../cmudict.js";
import type { Entry } from "./align.js";

/** The dictionary's plain words. Every tenth of them, in alphabetical order, is withheld. */
export function splitDictionary(): { training: Entry[]; withheld: Entry[] } {
  const entries = [...cmuEntries()].filter(([word]) => /^[a-z][a-z']*$/.test(word));
  entries.sort(([one], [other]) => (one < other ? -1 : 1));
  return {
    training: entries.filter((_, index) => index % 10 !== 0),
    withheld: entries.filter((_, index) => index % 10 === 0),
  };
}

/** The percentage of words with every phone right: stress aside, with primary stress, and with all stress. */
export function measureLetterToSound(say: LetterToSound, entries: readonly Entry[]): Record<string, number> {
  const results = entries.map(([word, phones]) => [say(word).join(" "), phones.join(" ")]);
  const right = (ignored: RegExp): number => {
    const same = results.filter(([got, want]) => got.replace(ignored, "") === want.replace(ignored, ""));
    return Math.round((1000 * same.length) / entries.length) / 10;
  };
  return {
    words: entries.length,
    phones: right(/\d/g),
    primaryStress: right(/[02]/g),
    allStress: right(/^/g),
  };
}
