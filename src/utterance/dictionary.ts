import { hash } from "../learning/linear.js";
import { packModel, unpackModel } from "../learning/model-file.js";
import { ARPABET } from "./arpabet.js";
import { oncePerContext } from "./once.js";

/** The CMU Pronouncing Dictionary. Its words are in lower-case ASCII, some with ' - or a full stop. */
export interface Dictionary {
  has(word: string): boolean;
  /** The word's first pronunciation, in ARPAbet. */
  lookup(word: string): string[] | undefined;
}

export const DICTIONARY_FILE = "generated/dictionary.bin";
const KIND = "the dictionary";

// The entries are searched where they lie, in buckets by their hash. Each is its word in ASCII, then one
// byte for each phone from FIRST_PHONE up, so an entry starts wherever a letter follows a phone.
const FIRST_PHONE = 128;
const WORDS_IN_BUCKET = 4;

const bucketOf = (word: string, count: number): number => (hash(word) >>> 2) % count;

export function packDictionary(entries: ReadonlyMap<string, readonly string[]>): Uint8Array {
  const count = 1 + Math.floor(entries.size / WORDS_IN_BUCKET);
  const buckets = Array.from({ length: count }, (): number[] => []);
  for (const [word, phones] of entries) {
    const bucket = buckets[bucketOf(word, count)];
    for (const letter of word) bucket.push(letter.charCodeAt(0));
    for (const phone of phones) bucket.push(FIRST_PHONE + ARPABET.indexOf(phone));
  }
  const starts = new Uint32Array(count + 1);
  for (const [index, { length }] of buckets.entries()) starts[index + 1] = starts[index] + length;
  return packModel(KIND, {}, { starts, entries: Uint8Array.from(buckets.flat()) });
}

export function openDictionary(file: Uint8Array): Dictionary {
  const { arrays } = unpackModel(file, KIND, DICTIONARY_FILE);
  const { starts, entries } = arrays as { starts: Uint32Array; entries: Uint8Array };

  /** The offsets of the word's phones. */
  function find(word: string): [start: number, end: number] | undefined {
    const bucket = bucketOf(word, starts.length - 1);
    const last = starts[bucket + 1];
    for (let at = starts[bucket]; at < last; ) {
      let length = 0;
      let same = true;
      while (entries[at] < FIRST_PHONE) same = entries[at++] === word.charCodeAt(length++) && same;
      const start = at;
      while (at < last && entries[at] >= FIRST_PHONE) at++;
      if (same && length === word.length) return [start, at];
    }
    return undefined;
  }

  return {
    has: (word) => find(word) !== undefined,
    lookup(word) {
      const found = find(word);
      if (!found) return undefined;
      const phones: string[] = [];
      for (let at = found[0]; at < found[1]; at++) phones.push(ARPABET[entries[at] - FIRST_PHONE]);
      return phones;
    },
  };
}

export const loadDictionary = oncePerContext(
  async ({ assets }): Promise<Dictionary> => openDictionary(await assets.bytes(DICTIONARY_FILE)),
);
