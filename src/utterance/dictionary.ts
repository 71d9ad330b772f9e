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

// The entries are sorted and searched where they lie. Each is its word in ASCII, then one byte for each
// phone from FIRST_PHONE up, so an entry starts wherever a letter follows a phone.
const FIRST_PHONE = 128;

export function packDictionary(entries: ReadonlyMap<string, readonly string[]>): Uint8Array {
  const bytes: number[] = [];
  for (const word of [...entries.keys()].sort()) {
    for (const letter of word) bytes.push(letter.charCodeAt(0));
    for (const phone of entries.get(word) ?? []) bytes.push(FIRST_PHONE + ARPABET.indexOf(phone));
  }
  return packModel(KIND, { phones: ARPABET }, { entries: Uint8Array.from(bytes) });
}

/** Where the phones of `word` start, or -1. */
function search(bytes: Uint8Array, word: string): number {
  let low = 0;
  let high = bytes.length;
  while (low < high) {
    let start = (low + high) >> 1;
    while (start > low && bytes[start] >= FIRST_PHONE) start--;
    while (start > low && bytes[start - 1] < FIRST_PHONE) start--;
    let same = 0;
    while (bytes[start + same] < FIRST_PHONE && bytes[start + same] === word.charCodeAt(same)) same++;
    let at = start + same;
    const entryEnded = bytes[at] >= FIRST_PHONE;
    if (same === word.length && entryEnded) return at;
    if (same === word.length || (!entryEnded && word.charCodeAt(same) < bytes[at])) {
      high = start;
    } else {
      while (bytes[at] < FIRST_PHONE) at++;
      while (bytes[at] >= FIRST_PHONE) at++;
      low = at;
    }
  }
  return -1;
}

export function openDictionary(file: Uint8Array): Dictionary {
  const { header, arrays } = unpackModel<{ phones: string[] }>(file, KIND, DICTIONARY_FILE);
  const bytes = arrays.entries as Uint8Array;
  return {
    has: (word) => search(bytes, word) >= 0,
    lookup(word) {
      let at = search(bytes, word);
      if (at < 0) return undefined;
      const phones: string[] = [];
      while (bytes[at] >= FIRST_PHONE) phones.push(header.phones[bytes[at++] - FIRST_PHONE]);
      return phones;
    },
  };
}

export const loadDictionary = oncePerContext(
  async ({ assets }): Promise<Dictionary> => openDictionary(await assets.bytes(DICTIONARY_FILE)),
);
