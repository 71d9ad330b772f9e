import { EMPTY_HASH, hashIn } from "./hash-index.js";

const NONE = -1;

/** Read from the end, so that the hashes of all a word's suffixes come in one pass. */
function hashOf(word: string): number {
  let hash = EMPTY_HASH;
  for (let at = word.length - 1; at >= 0; at--) hash = hashIn(hash, word.charCodeAt(at));
  return hash;
}

/** Finds a word's endings in a long list. A `Map` follows several pointers for each, and most of them miss the cache. */
export class SuffixIndex {
  /** Pairs of a hash and a place in the list. */
  private readonly cells: Int32Array;
  private readonly bits: number;

  constructor(private readonly words: readonly string[]) {
    this.bits = 33 - Math.clz32(words.length);
    this.cells = new Int32Array(2 << this.bits).fill(NONE);
    for (let place = 0; place < words.length; place++) {
      const hash = hashOf(words[place]);
      const cell = this.cellOf(hash, words[place], 0);
      this.cells[cell] = hash;
      this.cells[cell + 1] = place;
    }
  }

  /** The place of the longest of its suffixes that is listed, or -1. */
  find(word: string): number {
    let found = NONE;
    for (let at = word.length - 1, hash = EMPTY_HASH; at >= 0; at--) {
      hash = hashIn(hash, word.charCodeAt(at));
      const place = this.cells[this.cellOf(hash, word, at) + 1];
      if (place !== NONE) found = place;
    }
    return found;
  }

  /** The cell that holds the word from `start` on, or else the empty one where it would go. */
  private cellOf(hash: number, word: string, start: number): number {
    const { cells } = this;
    let cell = 2 * (Math.imul(hash, 0x9e3779b1) >>> (32 - this.bits));
    while (
      cells[cell + 1] !== NONE &&
      !(cells[cell] === hash && this.words[cells[cell + 1]] === word.slice(start))
    ) {
      cell = (cell + 2) & (cells.length - 1);
    }
    return cell;
  }
}
