import { CaesuraError } from "../utterance/errors.js";
import type { Mode } from "../utterance/sentence.js";
import { readRows } from "../utterance/table.js";
import type { Node } from "../utterance/tree.js";

/** A word, and what the tune rules may ask about its place. */
export interface Site {
  node: Node;
  next: Node | undefined;
  /** The sentence's mode. */
  mode: Mode;
  /** The mode's tune ends on this word. */
  closesMode: boolean;
  /** Only asides follow. */
  beforeEnd: boolean;
  /** No nucleus lies between it and the end of its phrase. */
  tail: boolean;
  /** The tone that ends its phrase. */
  tone: string | null;
}

type Condition = (site: Site) => boolean;

export interface TuneRule {
  conditions: Condition[];
  label: string;
  reason: string;
}

const named = (names: string, make: (name: string) => Condition, prefix = ""): [string, Condition][] =>
  names.split(" ").map((name) => [prefix + name, make(name)]);

const ASIDES = "parenthesis tag vocative reporting";

const CONDITIONS = new Map<string, Condition>([
  ["final", ({ next }) => !next],
  ["major", ({ node }) => node.word.break === 4],
  ["minor", ({ node }) => node.word.break === 3],
  ...named(
    "statement command exclamation yes-no wh alternative",
    (name) =>
      ({ mode, closesMode }) =>
        closesMode && mode === name,
  ),
  ...named(
    "comma dash bracket ellipsis colon semicolon stop",
    (name) =>
      ({ node }) =>
        node.mark === name,
  ),
  ...named(
    ASIDES,
    (name) =>
      ({ node }) =>
        node.aside === name,
  ),
  ...named(
    ASIDES,
    (name) =>
      ({ node, next }) =>
        next?.aside === name && node.aside !== name,
    "before-",
  ),
  ["before-end", ({ beforeEnd }) => beforeEnd],
  ["before-or", ({ mode, next }) => mode === "alternative" && next?.is.disjunction === true],
  [
    "before-not",
    ({ node, next }) => node.mark === "comma" && next?.is.rejecting === true && next.regent?.tag !== "VERB",
  ],
  ["nuclear", ({ node }) => node.word.nuclear],
  ["tail", ({ tail }) => tail],
  ["contrast", ({ node }) => node.word.status === "contrast"],
  ["emphasis", ({ node }) => node.word.fixed?.prominence === 2],
  ["rising", ({ tone }) => tone === "H-H%"],
]);

/** The rules of one layer of a tune file, in order. */
export function readTunes(text: string, layer: "tone" | "accent", file: string): TuneRule[] {
  const rows = readRows(text).filter(({ cells }) => cells[0] === layer);
  return rows.map(({ cells: [, names, label, reason], line }) => {
    const conditions = names
      .split(" ")
      .filter(Boolean)
      .map((name) => {
        const condition = CONDITIONS.get(name);
        if (condition) return condition;
        const problem = `"${name}" is no condition. Choose from: ${[...CONDITIONS.keys()].join(", ")}.`;
        throw new CaesuraError("bad-tunes", problem, { file, line });
      });
    return { conditions, label, reason };
  });
}

function fits({ conditions }: TuneRule, site: Site): boolean {
  for (const holds of conditions) if (!holds(site)) return false;
  return true;
}

export function firstFitting(rules: TuneRule[], site: Site): TuneRule | undefined {
  for (const rule of rules) if (fits(rule, site)) return rule;
  return undefined;
}
