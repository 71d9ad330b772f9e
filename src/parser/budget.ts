/** What the parse of one sentence, or one piece of a long one, may use. */
export interface Budget {
  /** Edges in the packed graph, at 20 bytes each. */
  edges: number;
  /** Items and phrases in the chart. */
  nodes: number;
  /** Attempts to attach a phrase, whether they succeed or not. */
  attempts: number;
  /** Rule configurations that are visited to work out new moves of the automaton. */
  steps: number;
}

export const BUDGET: Budget = { edges: 6e6, nodes: 6e5, attempts: 4e7, steps: 3e6 };

/**
 * The share of its edges that an unpruned parse may have used after some of its words. Ambiguity grows
 * faster than the square of the length, so a parse that is ahead of this pace is given up early.
 */
export const shareOfBudget = (read: number, length: number): number => Math.max(0.05, (read / length) ** 2);

/** Unwinds a parse. It never leaves the parser. */
export class OverBudget extends Error {}
