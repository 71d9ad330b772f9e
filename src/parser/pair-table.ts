const WIDTH = 3;

/** What `get` gives for a pair that was never set. */
export const UNKNOWN = -2;
/** The value for a pair that leads nowhere. */
export const NONE = -1;

/**
 * Integers by pairs of natural numbers, in one open-addressed array. The automaton looks up a move for
 * every attachment, and a `Map` for each state would miss the processor's cache several times at each.
 */
export class PairTable {
  private cells = new Int32Array(WIDTH << 12).fill(UNKNOWN);
  private mask = (1 << 12) - 1;
  private used = 0;

  get(first: number, second: number): number {
    return this.cells[this.find(first, second) + 2];
  }

  /** The pair must be new. Gives the value back. */
  set(first: number, second: number, value: number): number {
    if (2 * ++this.used > this.mask) this.grow();
    this.put(first, second, value);
    return value;
  }

  private put(first: number, second: number, value: number): void {
    const at = this.find(first, second);
    this.cells[at] = first;
    this.cells[at + 1] = second;
    this.cells[at + 2] = value;
  }

  private find(first: number, second: number): number {
    const { cells, mask } = this;
    const hash = Math.imul(first, 0x9e3779b1) ^ Math.imul(second, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = WIDTH * slot;
      if (cells[at] === UNKNOWN || (cells[at] === first && cells[at + 1] === second)) return at;
    }
  }

  private grow(): void {
    const old = this.cells;
    this.cells = new Int32Array(2 * old.length).fill(UNKNOWN);
    this.mask = 2 * this.mask + 1;
    for (let at = 0; at < old.length; at += WIDTH) {
      if (old[at] !== UNKNOWN) this.put(old[at], old[at + 1], old[at + 2]);
    }
  }
}
