import { dictionary } from "cmu-pronouncing-dictionary";

/** The first pronunciation of each word in the CMU dictionary, in ARPAbet. */
export function cmuEntries(): Map<string, string[]> {
  const entries = new Map<string, string[]>();
  for (const [word, phones] of Object.entries(dictionary)) {
    if (/^[a-z'.-]+$/.test(word)) entries.set(word, phones.split(" #")[0].split(" "));
  }
  return entries;
}
