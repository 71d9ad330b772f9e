import { findLeaf, sizeOf, type Tree, type TreeNode } from "./tree.js";
import { codeVectors, devianceOf, growTree, type Vectors } from "./tree-growing.js";

const FOLDS = 5;
/** The prices of a leaf, in nats, among which cross-validation chooses. */
const PRICES = [64, 48, 32, 24, 16, 12, 8, 6, 4, 3, 2, 1, 0.5];
/** Added to each count of a leaf, so that a class it has not seen costs a finite loss. */
const PRIOR = 0.5;

function cheapest(node: TreeNode, price: number): { node: TreeNode; cost: number } {
  const { counts, split } = node;
  const asLeaf = { node: { counts }, cost: devianceOf(counts) + price };
  if (!split) return asLeaf;
  const [yes, no] = [cheapest(split.yes, price), cheapest(split.no, price)];
  const cost = yes.cost + no.cost;
  return cost < asLeaf.cost
    ? { node: { counts, split: { ...split, yes: yes.node, no: no.node } }, cost }
    : asLeaf;
}

/** Cost-complexity pruning: the subtree with the least deviance plus `price` for each leaf. */
function pruneTree({ classes, root }: Tree, price: number): Tree {
  return { classes, root: cheapest(root, price).node };
}

/** Grows a tree, and prunes it as far as cross-validation advises (Breiman et al., 1984). */
export function learnTree(vectors: Vectors): Tree {
  const data = codeVectors(vectors);
  const columnOf = new Map(vectors.features.map((feature, at) => [feature, at]));
  const all = Uint32Array.from(vectors.rows.keys());
  // Neighbouring examples share a sentence and a speaker, so a fold is one unbroken stretch.
  const foldOf = (member: number): number => Math.floor((member * FOLDS) / all.length);
  const lossOf = (tree: Tree, member: number): number => {
    const leaf = findLeaf(tree, (feature) => vectors.rows[member][columnOf.get(feature) ?? 0]);
    return Math.log(
      (sizeOf(leaf) + PRIOR * data.classes.length) / (leaf.counts[data.labels[member]] + PRIOR),
    );
  };
  const losses = PRICES.map(() => 0);
  for (let fold = 0; fold < FOLDS; fold++) {
    const full = growTree(
      data,
      all.filter((member) => foldOf(member) !== fold),
    );
    const withheld = all.filter((member) => foldOf(member) === fold);
    PRICES.forEach((price, at) => {
      const tree = pruneTree(full, price);
      for (const member of withheld) losses[at] += lossOf(tree, member);
    });
  }
  return pruneTree(growTree(data, all), PRICES[losses.indexOf(Math.min(...losses))]);
}
