import type { Constituent } from "./concept.js";
import type { Context } from "./stage.js";
import { readClasses } from "./table.js";
import { NO_HEAD, type Token, type Utterance } from "./utterance.js";

/** Binary trees that cover an utterance's words, in order. Each open arc gives one more tree. */
export interface Forest {
  trees: Constituent[];
  /** For each token, and for the end, how many words come before it. */
  wordsBefore: Int32Array;
}

type Classes = ReturnType<typeof readClasses>;

/** A token or an annotated tree, which grows as its dependents are attached. */
interface Unit {
  tree: Constituent;
  /** The token whose arc leads out of it. */
  top: number;
  dependents: Unit[];
  attached: boolean;
}

function countWords({ tokens, words }: Utterance): Int32Array {
  const before = new Int32Array(tokens.length + 1);
  for (const word of words) before[word.token + 1]++;
  for (let at = 0; at < tokens.length; at++) before[at + 1] += before[at];
  return before;
}

function leaf(first: number, end: number): Constituent {
  return { kind: "word", first, end, adjunct: false, onPath: true, daughters: [] };
}

function phrase(...daughters: Constituent[]): Constituent {
  return { ...leaf(daughters[0].first, daughters[daughters.length - 1].end), kind: "phrase", daughters };
}

/** The unit of each token. */
function unitsOf({ tokens, concept }: Utterance): Unit[] {
  const annotated = new Map(concept?.trees?.map((tree) => [tree.first, tree]));
  const units: Unit[] = [];
  while (units.length < tokens.length) {
    const tree = { ...(annotated.get(units.length) ?? leaf(units.length, units.length + 1)), onPath: true };
    let top = tree.first;
    while (top < tree.end - 1 && tokens[top].head >= tree.first && tokens[top].head < tree.end) top++;
    const unit = { tree, top, dependents: [], attached: false };
    while (units.length < tree.end) units.push(unit);
  }
  return units;
}

/** Regents come before their dependents. Units on a cycle are left out. */
function topDown(units: Unit[], tokens: Token[]): Unit[] {
  const order: Unit[] = [];
  for (const unit of new Set(units)) {
    const { head } = tokens[unit.top];
    (head === NO_HEAD || units[head] === unit ? order : units[head].dependents).push(unit);
  }
  for (const unit of order) for (const dependent of unit.dependents) order.push(dependent);
  return order;
}

/** The dependent's tree, as the kind of constituent that its relation makes it. */
function project({ tree, top, dependents }: Unit, tokens: Token[], relations: Classes): Constituent {
  const bears = (name: string, token: number) => relations(name).has(tokens[token].relation.split(":")[0]);
  if (bears("close", top)) return { ...tree, kind: "word" };
  const clause = bears("clause", top) && dependents.some((unit) => bears("subject", unit.top));
  const adjunct = tree.adjunct || bears("adjunct", top);
  const projected = tree.kind === "word" ? phrase(tree) : tree;
  return { ...projected, kind: clause ? "clause" : projected.kind, adjunct };
}

/** Those of `dependents`, nearest first, that adjoin the regent with no other word between. */
function adjoining(regent: Unit, dependents: Unit[], wordsBefore: Int32Array): Unit[] {
  let from = wordsBefore[regent.tree.first];
  let to = wordsBefore[regent.tree.end];
  return dependents.filter((unit) => {
    const [start, end] = [wordsBefore[unit.tree.first], wordsBefore[unit.tree.end]];
    if (start === end || (start !== to && end !== from)) return false;
    [from, to] = [Math.min(from, start), Math.max(to, end)];
    unit.attached = true;
    return true;
  });
}

/** Branches to the right: what follows the regent nests ever deeper, and what precedes it is off the path. */
function grow(unit: Unit, wordsBefore: Int32Array, projectOf: (unit: Unit) => Constituent): void {
  const before = unit.dependents.filter(({ top }) => top < unit.top).reverse();
  const after = unit.dependents.filter(({ top }) => top > unit.top);
  let shell: Constituent | undefined;
  for (const tree of adjoining(unit, after, wordsBefore).map(projectOf).reverse()) {
    shell = { ...(shell ? phrase(tree, shell) : phrase(tree)), adjunct: tree.adjunct };
    if (tree.kind === "word") shell.kind = "word";
  }
  const left = adjoining(unit, before, wordsBefore).map(projectOf);
  if (shell) unit.tree = phrase(unit.tree, shell);
  for (const tree of left) {
    const sister = unit.tree.kind === "word" && tree.kind !== "word" ? phrase(unit.tree) : unit.tree;
    unit.tree = phrase({ ...tree, onPath: false }, sister);
  }
}

/** Gives an utterance's trees: the annotated ones, joined and completed by the dependency arcs. */
export async function loadForest({ assets }: Context): Promise<(utterance: Utterance) => Forest> {
  const relations = readClasses(await assets.text("lexicon/concept/dependents.tsv"));
  return (utterance) => {
    const wordsBefore = countWords(utterance);
    const units = unitsOf(utterance);
    const projectOf = (unit: Unit) => project(unit, utterance.tokens, relations);
    for (const unit of topDown(units, utterance.tokens).reverse()) grow(unit, wordsBefore, projectOf);
    const trees = [...new Set(units)]
      .filter(({ attached, tree }) => !attached && wordsBefore[tree.first] < wordsBefore[tree.end])
      .map(({ tree }) => tree);
    return { trees, wordsBefore };
  };
}

/** Visits every node, mothers first. What a visit returns is handed to the node's daughters. */
export function descend<T>(trees: Constituent[], start: T, visit: (node: Constituent, above: T) => T): void {
  const queue = trees.map((tree): [Constituent, T] => [tree, start]);
  for (const [node, above] of queue) {
    const value = visit(node, above);
    for (const daughter of node.daughters) queue.push([daughter, value]);
  }
}
