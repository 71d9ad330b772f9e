import { NO_HEAD } from "../utterance/utterance.js";
import { EMPTY, FINISH, type Forest, ROOT } from "./forest.js";

// Each of these is one or two passes over the edges of a trimmed forest, however many trees it holds.

export interface Best {
  /** By node: the score of its best derivation, and that derivation's edge. */
  scores: Float64Array;
  edges: Int32Array;
}

/** Allocating typed arrays costs more than parsing a short sentence, so a parser keeps its own. */
export class Scratch {
  private buffer = new ArrayBuffer(0);
  private used = 0;

  /** What was taken before may now be overwritten. */
  release(): void {
    this.used = 0;
  }

  doubles(length: number, value: number): Float64Array {
    const offset = this.take(8 * length);
    return new Float64Array(this.buffer, offset, length).fill(value);
  }

  integers(length: number): Int32Array {
    const offset = this.take(8 * Math.ceil(length / 2));
    return new Int32Array(this.buffer, offset, length);
  }

  private take(bytes: number): number {
    if (this.used + bytes > this.buffer.byteLength) {
      this.buffer = new ArrayBuffer(Math.max(bytes, 1 << 18));
      this.used = 0;
    }
    this.used += bytes;
    return this.used - bytes;
  }
}

export function findBest(forest: Forest, scratch: Scratch): Best {
  const { targets, firsts, seconds, weights } = forest;
  const scores = scratch.doubles(forest.nodes, -Infinity);
  const edges = scratch.integers(forest.nodes);
  scores[EMPTY] = 0;
  for (let edge = 0; edge < forest.edges; edge++) {
    const score = scores[firsts[edge]] + scores[seconds[edge]] + weights[edge];
    if (score <= scores[targets[edge]]) continue;
    scores[targets[edge]] = score;
    edges[targets[edge]] = edge;
  }
  return { scores, edges };
}

export function countDerivations(forest: Forest, goal: number): bigint {
  const { targets, firsts, seconds } = forest;
  const counts = new Array<bigint>(forest.nodes).fill(0n);
  counts[EMPTY] = 1n;
  for (let edge = 0; edge < forest.edges; edge++) {
    counts[targets[edge]] += counts[firsts[edge]] * counts[seconds[edge]];
  }
  return counts[goal];
}

/** Every arc that some derivation has, once, as its dependent, its regent and its edge's kind. */
export function findArcs(forest: Forest): [number, number, number][] {
  const { heads, targets, firsts, seconds, kinds } = forest;
  const regentsOf = new Map<number, Set<number>>();
  const arcs = new Map<string, [number, number, number]>();
  for (let edge = 0; edge < forest.edges; edge++) {
    const [head, kind] = [heads[firsts[edge]], kinds[edge]];
    if (kind === FINISH) regentsOf.set(targets[edge], (regentsOf.get(targets[edge]) ?? new Set()).add(head));
    if (kind < 0) continue;
    for (const word of regentsOf.get(seconds[edge]) ?? [])
      arcs.set(`${word} ${head} ${kind}`, [word, head, kind]);
  }
  return [...arcs.values()];
}

/** For each word, whether it has the same regent and relation in every derivation. */
export function findShared(forest: Forest, count: number): boolean[] {
  const [UNSEEN, MIXED] = [0, -1];
  const { heads, targets, firsts, seconds, kinds } = forest;
  const ofPhrase = new Int32Array(forest.nodes);
  const ofWord = new Int32Array(count);
  const note = (arcs: Int32Array, at: number, arc: number): void => {
    arcs[at] = arcs[at] === UNSEEN || arcs[at] === arc ? arc : MIXED;
  };
  for (let edge = forest.edges - 1; edge >= 0; edge--) {
    const kind = kinds[edge];
    if (kind === FINISH) note(ofWord, heads[firsts[edge]], ofPhrase[targets[edge]]);
    else if (kind === ROOT) note(ofPhrase, seconds[edge], 1);
    else if (kind >= 0) note(ofPhrase, seconds[edge], 2 + kind * count + heads[firsts[edge]]);
  }
  return Array.from(ofWord, (arc) => arc !== MIXED);
}

/**
 * For each word, the probability that its regent is the one in `regents`, in whatever relation: the
 * inside-outside algorithm. Sums are kept relative to each node's best score, so they cannot underflow.
 */
export function findProbabilities(
  forest: Forest,
  goal: number,
  { scores }: Best,
  regents: readonly number[],
  scratch: Scratch,
): number[] {
  const { heads, targets, firsts, seconds, kinds, weights } = forest;
  const inside = scratch.doubles(forest.nodes, 0);
  const shares = scratch.doubles(forest.edges, 0);
  inside[EMPTY] = 1;
  for (let edge = 0; edge < forest.edges; edge++) {
    const loss = scores[firsts[edge]] + scores[seconds[edge]] + weights[edge] - scores[targets[edge]];
    shares[edge] = (loss === 0 ? 1 : Math.exp(loss)) * inside[firsts[edge]] * inside[seconds[edge]];
    inside[targets[edge]] += shares[edge];
  }
  const used = scratch.doubles(forest.nodes, 0);
  const probabilities = regents.map(() => 0);
  used[goal] = 1;
  for (let edge = forest.edges - 1; edge >= 0; edge--) {
    const probability = (used[targets[edge]] * shares[edge]) / inside[targets[edge]];
    used[firsts[edge]] += probability;
    used[seconds[edge]] += probability;
    if (kinds[edge] < 0 && kinds[edge] !== ROOT) continue;
    const word = heads[seconds[edge]];
    if (regents[word] === (kinds[edge] === ROOT ? NO_HEAD : heads[firsts[edge]])) {
      probabilities[word] += probability;
    }
  }
  return probabilities;
}
