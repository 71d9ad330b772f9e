import { nodesOf, sizeOf, type Tree } from "../learning/tree.js";
import type { Vectors } from "../learning/tree-growing.js";
import { learnTree } from "../learning/tree-learning.js";
import { breakIndexOf, decide, phraseBreakShare, readAccentLabel, type Trees } from "../utterance/cart.js";
import { featureNames, featuresOf, TREE_NAMES, type TreeName } from "../utterance/cart-features.js";
import type { Labelled } from "./labelled.js";

/** How often each class was predicted (columns) for each class observed (rows). */
export interface Confusion {
  classes: string[];
  counts: number[][];
}

/** A word's label, unless the tree is never asked there: a sentence's end is a break by rule. */
function labelAt({ labels }: Labelled, name: TreeName, at: number): string | undefined {
  return name === "break" && at === labels.length - 1 ? undefined : labels[at][name];
}

export function vectorsOf(corpus: readonly Labelled[], name: TreeName): Vectors {
  const vectors: Vectors = { features: featureNames(name), rows: [], labels: [] };
  for (const sentence of corpus) {
    featuresOf(sentence.utterance, name).forEach((features, at) => {
      const label = labelAt(sentence, name, at);
      if (label === undefined) return;
      vectors.rows.push(vectors.features.map(features));
      vectors.labels.push(label);
    });
  }
  return vectors;
}

/** The least share of breaks in a leaf that makes about as many breaks as the corpus has. */
function calibrate(tree: Tree): number {
  const leaves = nodesOf(tree)
    .filter((node) => !node.split)
    .map((leaf) => ({ share: phraseBreakShare(tree, leaf), size: sizeOf(leaf) }))
    .sort((a, b) => b.share - a.share);
  let wanted = phraseBreakShare(tree, tree.root) * sizeOf(tree.root);
  let above = 1;
  for (const { share, size } of leaves) {
    if (wanted < size / 2) return (above + share) / 2;
    wanted -= size;
    above = share;
  }
  return above / 2;
}

/** Writes a tree's decisions onto the words, for the next tree to see, and gives them. */
export function applyTree({ utterance }: Labelled, name: TreeName, trees: Trees): string[] {
  const tree = trees[name];
  const labels = tree ? decide(utterance, name, tree, trees).map(({ label }) => label) : [];
  const { words } = utterance;
  labels.forEach((label, at) => {
    const word = words[at];
    if (name === "accent") Object.assign(word, readAccentLabel(label));
    if (name === "break" && tree) word.break = breakIndexOf(label, tree, word.break);
  });
  if (name === "break" && words.length > 0) words[words.length - 1].break = 4;
  return labels;
}

/**
 * Learns a tree for each kind of label that the corpus has. Each learns from the decisions of those before
 * it, not from their true labels, since decisions are all that it will have in use.
 */
export function learnTrees(corpus: readonly Labelled[], onTree?: (done: number) => void): Trees {
  const trees: Trees = { breakShare: 0.5 };
  TREE_NAMES.forEach((name, done) => {
    onTree?.(done);
    const vectors = vectorsOf(corpus, name);
    if (vectors.rows.length > 0) trees[name] = learnTree(vectors);
    if (name === "break" && trees.break) trees.breakShare = calibrate(trees.break);
    for (const sentence of corpus) applyTree(sentence, name, trees);
  });
  return trees;
}

export function testTrees(corpus: readonly Labelled[], trees: Trees): Record<TreeName, Confusion> {
  const confusionOf = (name: TreeName): Confusion => {
    const pairs = corpus.flatMap((sentence) =>
      applyTree(sentence, name, trees).flatMap((predicted, at) => {
        const observed = labelAt(sentence, name, at);
        return observed === undefined ? [] : [[observed, predicted]];
      }),
    );
    const classes = [...new Set([...(trees[name]?.classes ?? []), ...pairs.flat()])];
    const counts = classes.map(() => classes.map(() => 0));
    for (const [observed, predicted] of pairs)
      counts[classes.indexOf(observed)][classes.indexOf(predicted)]++;
    return { classes, counts };
  };
  return { break: confusionOf("break"), accent: confusionOf("accent"), endtone: confusionOf("endtone") };
}
