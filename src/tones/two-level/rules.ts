import type { Pattern } from "../../grammar/grammar.js";
import type { Place } from "../../utterance/errors.js";

/** The empty symbol: `x:0` deletes and `0:x` inserts. */
export const ZERO = "0";

export interface Pair {
  lexical: string;
  surface: string;
}

export type PairTest = (pair: Pair) => boolean;

/**
 * A regular expression over pairs. `size` counts its nodes with every definition written out. A `pair` has
 * `symbols` where it is just a set of those.
 */
export type Expression = { size: number } & (
  | { kind: "pair"; test: PairTest; symbols?: string[] }
  | { kind: "sequence" | "choice"; parts: Expression[] }
  | { kind: "?" | "*" | "+"; body: Expression }
);

export interface RuleContext {
  left: Expression;
  right: Expression;
  /** Must unify with the features of the word that the centre's symbol belongs to. */
  filter: Pattern | undefined;
}

export const OPERATORS = ["=>", "<=", "<=>", "/<="] as const;

export interface Rule {
  name: string | undefined;
  place: Required<Place>;
  centre: Pair[];
  operator: (typeof OPERATORS)[number];
  contexts: RuleContext[];
  /** The pairs that the contexts do not see. */
  ignores: PairTest;
}

export interface RuleSet {
  /** The feasible pairs of each lexical symbol, preferred first. A symbol that is not here stays as it is. */
  pairs: ReadonlyMap<string, readonly Pair[]>;
  rules: readonly Rule[];
  /** Every symbol that the file names. */
  symbols: ReadonlySet<string>;
}

export function describeRule({ name, place, centre: [{ lexical, surface }], operator }: Rule): string {
  return `{${name ?? `${lexical}:${surface} ${operator}`}} (${place.file}:${place.line})`;
}
