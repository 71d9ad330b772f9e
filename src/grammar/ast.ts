import type { Place } from "../utterance/errors.js";

// A grammar file as it was written: plain data, with a place on every node.

export interface Name {
  text: string;
  place: Required<Place>;
}

/** `=` unifies, `==` demands a value that is already there, `!=` forbids one. */
export type Operator = "=" | "==" | "!=";

export interface ConstraintNode {
  feature: Name;
  operator: Operator;
  value: { variable: Name } | { choice: Term[] };
  place: Required<Place>;
}

/** `+case` asks that a word have a dependent of that name, and `-case` that it have none. */
export interface PresenceNode {
  dependent: Name;
  present: boolean;
  place: Required<Place>;
}

export type Atom =
  | ({ kind: "name" } & Name)
  | ({ kind: "macro" } & Name)
  | { kind: "group"; choice: Term[]; place: Required<Place> };

/** One alternative: `obj: NOUN(Marked=No)`, `@nominal`, or a group in brackets. */
export interface Term {
  label?: Name;
  atom: Atom;
  constraints: (ConstraintNode | PresenceNode)[];
  place: Required<Place>;
}

/** Exactly once, at most once, any number of times, at least once. */
export type Repeat = "" | "?" | "*" | "+";

export interface SlotNode {
  kind: "slot";
  /** What the orderings may call it, besides its labels. */
  name?: Name;
  choice: Term[];
  repeat: Repeat;
  place: Required<Place>;
}

/** `{a < b, [c, d] < e < f}` has two chains, of two and three steps. */
export interface OrderNode {
  kind: "order";
  chains: Name[][][];
  place: Required<Place>;
}

export type BodyItem = SlotNode | OrderNode;

export interface RuleNode {
  kind: "rule";
  regent: Term[];
  body: BodyItem[];
  place: Required<Place>;
}

export interface MacroNode {
  kind: "macro";
  name: string;
  body: BodyItem[];
  place: Required<Place>;
}

export interface IncludeNode {
  kind: "include";
  path: string;
  place: Required<Place>;
}

export type Statement = RuleNode | MacroNode | IncludeNode;
