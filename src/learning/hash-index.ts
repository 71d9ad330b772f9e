const NONE = -1;

/** FNV-1a: the hash of no letters, and a hash with one more. */
export const EMPTY_HASH = 0x811c9dc5 | 0;
export const hashIn = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);

/** From the hash of a prefix it goes on to that of the whole, which therefore need not be built. */
export function hashName(name: string, prefixHash = EMPTY_HASH): number {
  let hash = prefixHash;
  for (let at = 0; at < name.length; at++) hash = hashIn(hash, name.charCodeAt(at));
  return hash;
}

export const hashNames = (names: readonly string[]): Int32Array =>
  Int32Array.from(names, (name) => hashName(name));

/**
 * Finds names by their hashes alone, which load at once and cost one cache miss each. An unlisted name may pass for
 * a listed one, a few times in a million, so this suits features, where that is only noise.
 */
export class HashIndex {
  /** Pairs of a hash and its place in the list. */
  private readonly cells: Int32Array;
  private readonly shift: number;

  constructor(hashes: ArrayLike<number>) {
    this.shift = Math.clz32(hashes.length) - 1;
    this.cells = new Int32Array(2 << (32 - this.shift)).fill(NONE);
    for (let place = 0; place < hashes.length; place++) {
      const cell = this.cellOf(hashes[place]);
      this.cells[cell] = hashes[place];
      this.cells[cell + 1] = place;
    }
  }

  /** The hash's place in the list, or -1. */
  find(hash: number): number {
    return this.cells[this.cellOf(hash) + 1];
  }

  /** The places of those names that are listed. */
  findAll(names: readonly string[]): number[] {
    const places: number[] = [];
    for (const name of names) {
      const place = this.find(hashName(name));
      if (place !== NONE) places.push(place);
    }
    return places;
  }

  /** The cell that holds the hash, or else the empty one where it would go. */
  private cellOf(hash: number): number {
    const { cells } = this;
    let cell = 2 * (Math.imul(hash, 0x9e3779b1) >>> this.shift);
    while (cells[cell + 1] !== NONE && cells[cell] !== hash) cell = (cell + 2) & (cells.length - 1);
    return cell;
  }
}
