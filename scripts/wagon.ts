import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findLeaf, likeliest, type Tree, type Value } from "../src/learning/tree.js";
import type { Vectors } from "../src/learning/tree-growing.js";
import { withFolder } from "./report.js";

/** The percentage of `test` that a tree of ours gets right. */
export function accuracyOf(tree: Tree, { features, rows, labels }: Vectors): number {
  const classify = (row: Value[]): string =>
    likeliest(
      tree,
      findLeaf(tree, (name) => row[features.indexOf(name)]),
    );
  return (100 * rows.filter((row, at) => classify(row) === labels[at]).length) / rows.length;
}

/** Wagon reads Lisp, to which punctuation is syntax. */
const atom = (value: Value): string =>
  typeof value === "number" ? String(value) : `x${Buffer.from(value).toString("hex")}`;

/** The percentage of `test` that the Edinburgh Speech Tools' wagon gets right, having learned from `train`. */
export function wagonAccuracy(train: Vectors, test: Vectors, flags: string[]): number {
  const [learned, tested] = [train, test].map(({ rows, labels }) =>
    rows.map((row, at) => [labels[at], ...row]),
  );
  const fields = learned[0].map((first, column) => {
    const values = new Set([...learned, ...tested].map((row) => atom(row[column])));
    if (values.size === 1) return `(f${column} ignore)`;
    return `(f${column} ${typeof first === "number" ? "float" : [...values].join(" ")})`;
  });
  const lines = (rows: Value[][]): string => rows.map((row) => `${row.map(atom).join(" ")}\n`).join("");
  const files = { desc: `(${fields.join("\n")})\n`, data: lines(learned), test: lines(tested) };
  return withFolder((cwd) => {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const names = Object.keys(files).flatMap((name) => [`-${name}`, name]);
    const printed = execFileSync("wagon", [...names, "-o", "tree", "-quiet", ...flags], {
      cwd,
      encoding: "utf8",
    });
    return Number(/correct\s+\S+\s+([\d.]+)%/.exec(printed)?.[1]);
  });
}
