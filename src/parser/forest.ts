import { BUDGET, type Budget, OverBudget } from "./budget.js";

/** The node with one, empty, derivation. It fills the unused places of an edge. */
export const EMPTY = 0;

// What an edge does. A kind from 0 up attaches `second` to `first`, in the relation with that index.

/** Starts an item from its regent alone. */
export const SEED = -1;
/** Makes the item `first` a phrase. */
export const FINISH = -2;
/** Adds the phrase `second`, with its regent as a root, after the phrases in `first`. */
export const ROOT = -3;
/** Lets the item `first` reach over the phrase `second`, which stays unattached. */
export const LOOSE = -4;

const INITIAL_ROOM = 4096;

function grown<T extends Int32Array | Float32Array>(old: T, room: number): T {
  const next = new (old.constructor as new (length: number) => T)(room);
  next.set(old.subarray(0, Math.min(room, old.length)));
  return next;
}

/**
 * A hypergraph of derivations. An edge builds its target from two other nodes, and comes after all
 * the edges that build those. One pass over the edges is therefore bottom-up, and one backward top-down.
 */
export class Forest {
  nodes = 0;
  edges = 0;
  /** By node: its regent, where it has just one. */
  heads = new Int32Array(INITIAL_ROOM);
  targets = new Int32Array(INITIAL_ROOM);
  firsts = new Int32Array(INITIAL_ROOM);
  seconds = new Int32Array(INITIAL_ROOM);
  kinds = new Int32Array(INITIAL_ROOM);
  /** Log probabilities. */
  weights = new Float32Array(INITIAL_ROOM);
  private budget = BUDGET;

  /** Empties it, and gives back the memory that an unusually large parse took. */
  reset(budget: Budget): void {
    if (this.targets.length > 64 * INITIAL_ROOM) this.resize(INITIAL_ROOM);
    this.budget = budget;
    this.nodes = EMPTY + 1;
    this.edges = 0;
  }

  addNode(head: number): number {
    if (this.nodes >= this.budget.nodes) throw new OverBudget();
    if (this.nodes === this.heads.length) this.heads = grown(this.heads, 2 * this.nodes);
    this.heads[this.nodes] = head;
    return this.nodes++;
  }

  addEdge(target: number, first: number, second: number, kind: number, weight: number): void {
    const edge = this.edges++;
    if (edge >= this.budget.edges) throw new OverBudget();
    if (edge === this.targets.length) this.resize(Math.min(4 * edge, this.budget.edges));
    this.targets[edge] = target;
    this.firsts[edge] = first;
    this.seconds[edge] = second;
    this.kinds[edge] = kind;
    this.weights[edge] = weight;
  }

  /** Drops the edges that are part of no derivation of `goal`. Most edges of a chart are such. */
  trim(goal: number, useful: Int32Array): void {
    const { targets, firsts, seconds, kinds, weights } = this;
    useful.fill(0)[goal] = 1;
    for (let edge = this.edges - 1; edge >= 0; edge--) {
      if (!useful[targets[edge]]) continue;
      useful[firsts[edge]] = 1;
      useful[seconds[edge]] = 1;
    }
    let kept = 0;
    for (let edge = 0; edge < this.edges; edge++) {
      if (!useful[targets[edge]]) continue;
      targets[kept] = targets[edge];
      firsts[kept] = firsts[edge];
      seconds[kept] = seconds[edge];
      kinds[kept] = kinds[edge];
      weights[kept++] = weights[edge];
    }
    this.edges = kept;
  }

  private resize(room: number): void {
    this.targets = grown(this.targets, room);
    this.firsts = grown(this.firsts, room);
    this.seconds = grown(this.seconds, room);
    this.kinds = grown(this.kinds, room);
    this.weights = grown(this.weights, room);
  }
}
