/** What the parse of one sentence, or one piece of a long one, may use. */
export interface Budget {
  /** Edges in the packed graph, at 20 bytes each. */
  edges: number;
  /** Items and phrases in the chart. */
  nodes: number;
  /** Attempts to attach a phrase, whether they succeed or not. */
  attempts: number;
  /** Rule configurations that are worked out afresh. */
  configurations: number;
}

export const BUDGET: Budget = { edges: 6e6, nodes: 6e5, attempts: 4e7, configurations: 2e5 };

/** Unwinds a parse. It never leaves the parser. */
export class OverBudget extends Error {}
