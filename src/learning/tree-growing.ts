import type { Tree, TreeNode, Value } from "./tree.js";

/** Examples as rows of values. A column holds either numbers or strings. */
export interface Vectors {
  features: readonly string[];
  rows: Value[][];
  labels: string[];
}

/** A feature's values in order, and for each example the index of its own. */
interface Column {
  feature: string;
  values: Value[];
  codes: Uint32Array;
}

/** Vectors made ready for counting. */
export interface Coded {
  classes: string[];
  labels: Uint32Array;
  columns: Column[];
}

interface Cut {
  column: Column;
  code: number;
  deviance: number;
}

const MOST_DEPTH = 40;
/** Leaves hold at least one example in this many, and at least one. */
const LEAF_SHARE = 4000;
/** Below this a gain in deviance is rounding. */
const LEAST_GAIN = 1e-9;

function code<T extends Value>(items: readonly T[]): { values: T[]; codes: Uint32Array } {
  const values = [...new Set(items)].sort((a, b) => (a < b ? -1 : 1));
  const index = new Map(values.map((value, at) => [value, at]));
  return { values, codes: new Uint32Array(items.map((item) => index.get(item) ?? 0)) };
}

export function codeVectors({ features, rows, labels }: Vectors): Coded {
  const { values, codes } = code(labels);
  const columns = features.map((feature, at) => ({ feature, ...code(rows.map((row) => row[at])) }));
  return { classes: values, labels: codes, columns };
}

/** The entropy of some examples' classes times their number, in nats. */
export function devianceOf(counts: readonly number[]): number {
  let size = 0;
  let sum = 0;
  for (const count of counts) {
    size += count;
    if (count > 0) sum += count * Math.log(count);
  }
  return size * Math.log(size) - sum;
}

const isOrdered = ({ values }: Column): boolean => typeof values[0] === "number";

/** The question on one feature that leaves the least deviance, if any beats `best`. */
function bestCut(data: Coded, column: Column, members: Uint32Array, counts: number[], best: number) {
  const width = counts.length;
  const leastLeaf = Math.ceil(data.labels.length / LEAF_SHARE);
  const table = new Uint32Array(column.values.length * width);
  for (let at = 0; at < members.length; at++)
    table[column.codes[members[at]] * width + data.labels[members[at]]]++;
  let cut: Cut | undefined;
  let yes = counts.map(() => 0);
  for (let code = 0; code < column.values.length; code++) {
    yes = yes.map((before, label) => (isOrdered(column) ? before : 0) + table[code * width + label]);
    const size = yes.reduce((sum, count) => sum + count, 0);
    if (size < leastLeaf || members.length - size < leastLeaf) continue;
    const deviance = devianceOf(yes) + devianceOf(counts.map((count, label) => count - yes[label]));
    if (deviance < (cut?.deviance ?? best) - LEAST_GAIN) cut = { column, code, deviance };
  }
  return cut;
}

function growNode(data: Coded, members: Uint32Array, depth: number): TreeNode {
  const counts = data.classes.map(() => 0);
  for (const member of members) counts[data.labels[member]]++;
  const deviance = devianceOf(counts);
  if (depth === MOST_DEPTH || !(deviance > LEAST_GAIN)) return { counts };
  let cut: Cut | undefined;
  for (const column of data.columns)
    cut = bestCut(data, column, members, counts, cut?.deviance ?? deviance) ?? cut;
  if (!cut) return { counts };
  const { column, code } = cut;
  const ordered = isOrdered(column);
  const child = (answer: boolean): TreeNode => {
    const answers = (member: number): boolean =>
      ordered ? column.codes[member] <= code : column.codes[member] === code;
    return growNode(
      data,
      members.filter((member) => answers(member) === answer),
      depth + 1,
    );
  };
  const value = column.values[ordered ? code + 1 : code];
  return { counts, split: { feature: column.feature, value, yes: child(true), no: child(false) } };
}

/** The full tree of the examples `members`, by greedy splits. On a tie the earlier feature wins. */
export function growTree(data: Coded, members: Uint32Array): Tree {
  return { classes: data.classes, root: growNode(data, members, 0) };
}
