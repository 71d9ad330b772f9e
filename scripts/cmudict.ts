import { dictionary } from "cmu-pronouncing-dictionary";
import { stressOf } from "../src/utterance/arpabet.js";

/**
 * Evens out the dictionary's stress. Of several primary stresses the last stays ("fourteen", "engineer"), a
 * longer word with none gets one, and a final -y is never half stressed ("thirty").
 */
function mendStress(word: string, phones: string[]): string[] {
  const stresses = phones.map(stressOf);
  const vowels = stresses.flatMap((stress, at) => (stress === undefined ? [] : [at]));
  if (vowels.length < 2) return phones;
  const primary = [stresses.lastIndexOf(1), stresses.indexOf(2), vowels[0]].find((at) => at >= 0);
  return phones.map((phone, at) => {
    if (at === primary) return phone.replace(/\d/, "1");
    return phone === "IY2" && at === phones.length - 1 && word.endsWith("y")
      ? "IY0"
      : phone.replace("1", "2");
  });
}

/** The first pronunciation of each word in the CMU dictionary, in ARPAbet. */
export function cmuEntries(): Map<string, string[]> {
  const entries = new Map<string, string[]>();
  for (const [word, phones] of Object.entries(dictionary)) {
    if (/^[a-z'.-]+$/.test(word)) entries.set(word, mendStress(word, phones.split(" #")[0].split(" ")));
  }
  return entries;
}
