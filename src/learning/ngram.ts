/** A cost is minus a natural logarithm, in steps of this size. */
export const COST_STEP = 1 / 12;

/** The symbol before and after every sequence. */
export const EDGE = 0;

/** A trie of n-grams in breadth-first order, from the root at 0. Siblings are sorted by symbol. */
export type NgramArrays = {
  symbols: Uint16Array;
  /** Of the node's symbol after its parent. */
  costs: Uint8Array;
  /** Of leaving the node for a shorter history. */
  backoffs: Uint8Array;
  /** How many children each node has. The root has one for every symbol, whatever it says here. */
  children: Uint8Array;
};

const ROOT = 0;

/** A back-off n-gram model, walked as an automaton whose states are the nodes that have children. */
export class NgramModel {
  readonly start: number;
  private readonly firstChild: Uint32Array;
  /** For each node, that of its longest proper suffix. Filled in as nodes are reached. */
  private readonly shorter: Int32Array;
  /** The last call of `expand` that offered each symbol. */
  private readonly offered: Float64Array;
  private calls = 0;

  constructor(
    private readonly arrays: NgramArrays,
    symbolCount: number,
  ) {
    const { children } = arrays;
    const firstChild = new Uint32Array(children.length + 1);
    firstChild.set([1, 1 + symbolCount]);
    for (let node = 1; node < children.length; node++)
      firstChild[node + 1] = firstChild[node] + children[node];
    this.firstChild = firstChild;
    this.shorter = new Int32Array(children.length).fill(-1, 1 + symbolCount);
    this.offered = new Float64Array(symbolCount);
    this.start = this.enter(ROOT, 1 + EDGE);
  }

  /**
   * Offers each symbol from `first` to before `end` that may follow `state`, with its cost and the arc to
   * pass to `enter`. Gives up on shorter histories once reaching them costs more than `budget`.
   */
  expand(
    state: number,
    first: number,
    end: number,
    budget: number,
    offer: (symbol: number, cost: number, from: number, node: number) => void,
  ): void {
    const { symbols, costs, backoffs } = this.arrays;
    const call = ++this.calls;
    for (let from = state, spent = 0; spent <= budget; spent += backoffs[from], from = this.shorter[from]) {
      const last = this.firstChild[from + 1];
      for (let node = this.seek(from, first); node < last && symbols[node] < end; node++) {
        if (this.offered[symbols[node]] === call) continue;
        this.offered[symbols[node]] = call;
        offer(symbols[node], spent + costs[node], from, node);
      }
      if (from === ROOT) return;
    }
  }

  /** The state after the arc from `from` to its child `node`. */
  enter(from: number, node: number): number {
    this.link(from, node);
    let state = node;
    while (this.firstChild[state] === this.firstChild[state + 1]) state = this.shorter[state];
    return state;
  }

  /** The first child of `parent` whose symbol is `symbol` or above. */
  private seek(parent: number, symbol: number): number {
    const { symbols } = this.arrays;
    let low = this.firstChild[parent];
    let high = this.firstChild[parent + 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (symbols[middle] < symbol) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private link(parent: number, node: number): void {
    if (this.shorter[node] >= 0) return;
    const { symbols } = this.arrays;
    for (let from = this.shorter[parent]; ; from = this.shorter[from]) {
      const child = this.seek(from, symbols[node]);
      if (child === this.firstChild[from + 1] || symbols[child] !== symbols[node]) continue;
      this.shorter[node] = child;
      this.link(from, child);
      return;
    }
  }
}
