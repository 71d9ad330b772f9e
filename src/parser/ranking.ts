import { EMPTY, type Forest } from "./forest.js";

/** One way to build a node: an edge, and which of the ways to build each of its parts, counted from the best. */
export interface Derivation {
  edge: number;
  first: number;
  second: number;
  score: number;
}

interface Ranked {
  found: Derivation[];
  /** The best last. */
  frontier: Derivation[];
  /** How many of `found` have had their successors put on the frontier. */
  followed: number;
}

/** Lists the derivations of a forest best first, doing only the work that each needs (Huang and Chiang, 2005). */
export class Ranking {
  private readonly ranked = new Map<number, Ranked>();
  /** The edges into each node, as linked lists that end in -1. */
  private readonly lastEdge: Int32Array;
  private readonly previousEdge: Int32Array;

  /** `best` is each node's highest score. */
  constructor(
    private readonly forest: Forest,
    private readonly best: Float64Array,
  ) {
    this.lastEdge = new Int32Array(forest.nodes).fill(-1);
    this.previousEdge = new Int32Array(forest.edges);
    for (let edge = 0; edge < forest.edges; edge++) {
      this.previousEdge[edge] = this.lastEdge[forest.targets[edge]];
      this.lastEdge[forest.targets[edge]] = edge;
    }
  }

  /** Recurs as deep as a tree has edges on one path, which the length of a piece bounds. */
  get(node: number, rank: number): Derivation | undefined {
    const ranked = this.ranked.get(node) ?? this.open(node);
    while (ranked.found.length <= rank) {
      if (ranked.followed < ranked.found.length) {
        const { edge, first, second } = ranked.found[ranked.followed++];
        // Each pair of ranks is reached from one neighbour only, so none comes twice.
        this.offer(ranked, edge, first, second + 1);
        if (second === 0) this.offer(ranked, edge, first + 1, 0);
      }
      const next = ranked.frontier.pop();
      if (!next) return undefined;
      ranked.found.push(next);
    }
    return ranked.found[rank];
  }

  private open(node: number): Ranked {
    const ranked: Ranked = { found: [], frontier: [], followed: 0 };
    for (let edge = this.lastEdge[node]; edge >= 0; edge = this.previousEdge[edge])
      this.offer(ranked, edge, 0, 0);
    this.ranked.set(node, ranked);
    return ranked;
  }

  private scoreOf(node: number, rank: number): number | undefined {
    if (rank === 0) return this.best[node];
    return node === EMPTY ? undefined : this.get(node, rank)?.score;
  }

  private offer({ frontier }: Ranked, edge: number, first: number, second: number): void {
    const firstScore = this.scoreOf(this.forest.firsts[edge], first);
    const secondScore = this.scoreOf(this.forest.seconds[edge], second);
    if (firstScore === undefined || secondScore === undefined) return;
    const score = firstScore + secondScore + this.forest.weights[edge];
    const place = frontier.findLastIndex((other) => other.score <= score) + 1;
    frontier.splice(place, 0, { edge, first, second, score });
  }
}
