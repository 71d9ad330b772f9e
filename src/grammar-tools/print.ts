import {
  type Alternative,
  type Constraint,
  isPresence,
  type Ordering,
  type Pattern,
  type Rule,
  type Slot,
} from "../grammar/grammar.js";
import { groupBy } from "../grammar/group.js";

// Writes an expanded grammar in the notation that it was read from.

const quoted = (value: string): string =>
  /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*$/u.test(value) && value !== "include"
    ? value
    : `"${value.replace(/["\\]/g, "\\$&")}"`;

export function printConstraint({ feature, operator, values, variable }: Constraint): string {
  if (isPresence(feature)) return operator === "!=" ? `-${feature.slice(1)}` : feature;
  return `${feature}${operator}${variable === undefined ? Array.from(values, quoted).join("|") : `$${variable}`}`;
}

export function printPattern({ category, constraints }: Pattern): string {
  const features = [...new Set(constraints.map(printConstraint))].join(", ");
  return features ? `${quoted(category)}(${features})` : quoted(category);
}

function printChoice(alternatives: readonly Alternative[]): string {
  // A label holds until the next, so the alternatives that have none come first.
  const groups = [...groupBy(alternatives, ({ label }) => [label ?? ""])].sort(
    ([a], [b]) => Number(a !== "") - Number(b !== ""),
  );
  const parts = groups.map(([label, members]) => {
    const patterns = [...new Set(members.map(({ pattern }) => printPattern(pattern)))];
    return `${label && `${label}: `}${patterns.length > 1 ? `(${patterns.join(" | ")})` : patterns[0]}`;
  });
  return parts.length > 1 ? `(${parts.join(" | ")})` : parts[0];
}

const printSlot = ({ name, alternatives, repeat }: Slot): string =>
  `${name === undefined ? "" : `${name} = `}${printChoice(alternatives)}${repeat}`;

export const printOrdering = ({ before, after }: Ordering): string => `${before.text} < ${after.text}`;

/** The rules of one written rule, which differ only in their regents. */
export function printRule(rules: readonly Rule[]): string {
  const [{ slots, orderings }] = rules;
  const regents = [...new Set(rules.map(({ regent }) => printPattern(regent)))].join(" | ");
  const order = [...new Set(orderings.map(printOrdering))].join(", ");
  const items = [...slots.map(printSlot), ...(order ? [`{${order}}`] : [])];
  return `${regents} :>${items.map((item) => `\n  ${item}`).join(",") || " "}.\n`;
}

const LONGEST_IN_MESSAGE = 60;

/** A pattern or a constraint may list hundreds of lemmas, which a message has no room for. */
export const shortened = (printed: string): string =>
  printed.length > LONGEST_IN_MESSAGE ? `${printed.slice(0, LONGEST_IN_MESSAGE)}…` : printed;

/** What a message calls a slot. */
export const nameSlot = ({ name, alternatives }: Slot): string =>
  name ?? [...new Set(alternatives.map(({ label, pattern }) => label ?? pattern.category))].join("|");

export const plural = (count: number | bigint, noun: string, nouns = `${noun}s`): string =>
  `${count} ${Number(count) === 1 ? noun : nouns}`;

export const percent = (part: number, whole: number): string =>
  whole === 0 ? "-" : `${((100 * part) / whole).toFixed(1)}%`;

/** Rows with their columns aligned. */
export function printTable(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows)
    for (const [at, cell] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, cell.length);
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, at) => cell.padEnd(widths[at]))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}
