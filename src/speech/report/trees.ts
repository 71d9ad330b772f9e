import { nodesOf, type Tree, writeTree } from "../../learning/tree.js";
import type { Trees } from "../../utterance/cart.js";
import { TREE_NAMES, type TreeName } from "../../utterance/cart-features.js";
import type { Confusion } from "../cart-training.js";
import { sum } from "../statistics.js";
import { counted, figure } from "./tables.js";
import { tableText } from "./text.js";

const score = (right: number, all: number): string[] => [`${right}/${all}`, figure((100 * right) / all, 1)];

function confusionText(name: TreeName, { classes, counts }: Confusion): string {
  const rows = counts.map((row, at) => [classes[at], ...row.map(String), ...score(row[at], sum(row))]);
  const total = score(sum(counts.map((row, at) => row[at])), sum(counts.flat()));
  return tableText({
    title: `The ${name} tree on withheld data: observed in rows, predicted in columns`,
    note: "",
    head: ["", ...classes, "right", "%"],
    names: 1,
    rows: [...rows, ["all", ...classes.map(() => ""), ...total]],
  });
}

function treeText(name: TreeName, tree: Tree): string {
  return `The ${name} tree, with ${counted((nodesOf(tree).length - 1) / 2, "question")}\n${writeTree(tree)}`;
}

/** The trees, and then their confusion matrices, which a long tree would otherwise push off the screen. */
export function writeTrees(trees: Trees, confusions: Record<TreeName, Confusion>): string {
  const drawn = TREE_NAMES.flatMap((name) => (trees[name] ? treeText(name, trees[name]) : []));
  const tested = TREE_NAMES.map((name) =>
    trees[name]
      ? confusionText(name, confusions[name])
      : `The corpus has no ${name} labels, so there is no ${name} tree.\n`,
  );
  return [...drawn, ...tested].join("\n");
}
