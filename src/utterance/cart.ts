import { packModel, unpackModel } from "../learning/model-file.js";
import { findLeaf, likeliest, nodesOf, sizeOf, type Tree, type TreeNode } from "../learning/tree.js";
import { featureNames, featuresOf, NONE, TREE_NAMES, type TreeName } from "./cart-features.js";
import { CaesuraError } from "./errors.js";
import { oncePerContext } from "./once.js";
import type { BreakIndex, Prominence } from "./sentence.js";
import type { Context } from "./stage.js";
import type { Utterance } from "./utterance.js";

/** A corpus gives only the trees for which it has labels. */
export interface Trees extends Partial<Record<TreeName, Tree>> {
  /** The share of phrase breaks that a leaf needs to make one. It is set to give as many as readers make. */
  breakShare: number;
}

export interface Decision {
  label: string;
  /** The answers that led to it, when they are asked for. */
  reason?: string;
}

const KIND = "--trees";
const ENGLISH_TREES = "models/en/trees.model";

export const packTrees = (trees: Trees): Uint8Array => packModel(KIND, trees, {});

const readTrees = oncePerContext(async ({ settings, files, assets }): Promise<Trees> => {
  const file = settings.trees ?? ENGLISH_TREES;
  const { header } = unpackModel<Trees>(await (settings.trees ? files : assets).bytes(file), KIND, file);
  for (const name of TREE_NAMES) {
    const known = new Set(featureNames(name));
    const strange =
      header[name] && nodesOf(header[name]).find(({ split }) => split && !known.has(split.feature));
    if (!strange) continue;
    const problem = `Its ${name} tree asks for "${strange.split?.feature}", which this Caesura lacks. Train it again.`;
    throw new CaesuraError("bad-model", problem, { file });
  }
  return header;
});

/** The user's trees, or else the English ones, whose features any language has. */
export async function loadCart<Name extends TreeName>(context: Context, needed: Name) {
  const trees = await readTrees(context);
  if (trees[needed]) return trees as Trees & Record<Name, Tree>;
  const problem = `It has no ${needed} tree, as its corpus had no such labels. Choose another strategy than cart.`;
  throw new CaesuraError("bad-model", problem, { file: context.settings.trees });
}

const isPhraseBreak = (label: string): boolean => Number(label) >= 3;

export function phraseBreakShare({ classes }: Tree, leaf: TreeNode): number {
  return (
    leaf.counts.reduce((sum, count, at) => sum + (isPhraseBreak(classes[at]) ? count : 0), 0) / sizeOf(leaf)
  );
}

/** The likeliest index on the side of the phrase boundary that `least` decides for. */
function breakAt(tree: Tree, leaf: TreeNode, least: number): string {
  const breaks = phraseBreakShare(tree, leaf) >= least;
  const counts = leaf.counts.map((count, at) => (isPhraseBreak(tree.classes[at]) === breaks ? count : -1));
  return likeliest(tree, { counts });
}

/** A tree's label for each word. `breakShare` is for the break tree alone. */
export function decide(
  utterance: Utterance,
  name: TreeName,
  tree: Tree,
  options: { breakShare?: number; explain?: boolean },
): Decision[] {
  const { breakShare = 0.5, explain } = options;
  return featuresOf(utterance, name).map((features) => {
    const path = explain ? [] : undefined;
    const leaf = findLeaf(tree, features, path);
    const label = name === "break" ? breakAt(tree, leaf, breakShare) : likeliest(tree, leaf);
    return { label, reason: path && `${name} tree: ${path.join(", ") || "its only leaf"}` };
  });
}

/** A tree that knows clitics decides every index. Any other only chooses among the φ stage's boundaries. */
export const hasFullScale = ({ classes }: Tree): boolean => classes.includes("0");

export function breakIndexOf(label: string, tree: Tree, byPhi: number): BreakIndex {
  return (isPhraseBreak(label) || hasFullScale(tree) ? Number(label) : Math.min(byPhi, 2)) as BreakIndex;
}

/** An accent label is NONE, a level of prominence, or a ToBI pitch accent. */
export function readAccentLabel(label: string): { prominence: Prominence; accent: string | null } {
  if (label === NONE) return { prominence: 0, accent: null };
  return { prominence: label === "2" ? 2 : 1, accent: label.includes("*") ? label : null };
}
