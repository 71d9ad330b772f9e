// Interpolated modified Kneser-Ney smoothing. Pruning hands a dropped n-gram's count down to its suffix,
// so that the shorter histories stay fit to stand alone.
import { COST_STEP, EDGE, type NgramArrays } from "../../src/learning/ngram.js";

interface Node {
  symbol: number;
  order: number;
  parent: Node | undefined;
  suffix: Node | undefined;
  children: Map<number, Node> | undefined;
  occurrences: number;
  /** The Kneser-Ney count; 0 once pruned. */
  count: number;
  /** As a history: the sum of its children's counts, and the part of it that goes to shorter histories. */
  total: number;
  reserved: number;
}

/** By order, the discounts for counts of 0, 1, 2 and more. */
type Discounts = number[][];

function newNode(symbol: number, parent?: Node, suffix?: Node): Node {
  const order = parent ? parent.order + 1 : 0;
  return {
    symbol,
    order,
    parent,
    suffix,
    children: undefined,
    occurrences: 0,
    count: 0,
    total: 0,
    reserved: 0,
  };
}

/** The nodes of each order, from the root alone up to `order`. */
function countNgrams(sequences: readonly number[][], order: number): Node[][] {
  const root = newNode(EDGE);
  const levels = Array.from({ length: order + 1 }, (_, level) => (level === 0 ? [root] : []));
  const childOf = (parent: Node, symbol: number): Node => {
    let child = parent.children?.get(symbol);
    if (child) return child;
    child = newNode(symbol, parent, parent.suffix ? childOf(parent.suffix, symbol) : root);
    parent.children = (parent.children ?? new Map()).set(symbol, child);
    levels[child.order].push(child);
    if (child.suffix) child.suffix.count++;
    return child;
  };
  for (const sequence of sequences) {
    let node = childOf(root, EDGE);
    for (const symbol of [...sequence, EDGE]) {
      node = childOf(node.order === order && node.suffix ? node.suffix : node, symbol);
      node.count++;
      for (let part: Node | undefined = node; part; part = part.suffix) part.occurrences++;
    }
  }
  return levels;
}

function estimateDiscounts(nodes: readonly Node[]): number[] {
  const having = [0, 1, 1, 1, 1];
  for (const { count } of nodes) if (count <= 4) having[count]++;
  const ratio = having[1] / (having[1] + 2 * having[2]);
  const discount = (count: number): number =>
    count - ((count + 1) * ratio * having[count + 1]) / having[count];
  return [0, ...[1, 2, 3].map((count) => Math.min(count - 0.02, Math.max(0.1, discount(count))))];
}

const discountOf = (node: Node, discounts: Discounts): number =>
  discounts[node.order][Math.min(node.count, 3)];

function probability(node: Node, discounts: Discounts): number {
  const { parent, suffix } = node;
  if (!parent || !suffix) return 0;
  if (parent.order === 0) return node.count / parent.total;
  const inherited = parent.reserved * probability(suffix, discounts);
  return (node.count - discountOf(node, discounts) + inherited) / parent.total;
}

function addCount(node: Node, amount: number, discounts: Discounts): void {
  if (!node.parent) return;
  node.parent.reserved -= discountOf(node, discounts);
  node.count += amount;
  node.parent.reserved += discountOf(node, discounts);
  node.parent.total += amount;
}

/** Drops a leaf, unless the training data's log likelihood would fall by more than `threshold`. */
function prune(node: Node, discounts: Discounts, threshold: number): void {
  const { parent, suffix, count } = node;
  if (!parent || !suffix || node.children?.size) return;
  const before = probability(node, discounts);
  const handDown = (sign: number): void => {
    addCount(node, -sign * count, discounts);
    parent.total += sign * count;
    parent.reserved += sign * count;
    addCount(suffix, sign * (count - 1), discounts);
  };
  handDown(1);
  if (node.occurrences * Math.log(before / probability(node, discounts)) > threshold) handDown(-1);
  else parent.children?.delete(node.symbol);
}

function toArrays(root: Node, discounts: Discounts): NgramArrays {
  const nodes = [root];
  for (const node of nodes)
    nodes.push(...[...(node.children?.values() ?? [])].sort((a, b) => a.symbol - b.symbol));
  if (nodes.some((node) => node !== root && (node.children?.size ?? 0) > 255)) {
    throw new Error("A history has more than 255 continuations. Prune harder, or use fewer symbols.");
  }
  const cost = (chance: number): number => Math.min(255, Math.round(-Math.log(chance) / COST_STEP));
  return {
    symbols: Uint16Array.from(nodes, (node) => node.symbol),
    costs: Uint8Array.from(nodes, (node) => cost(probability(node, discounts))),
    backoffs: Uint8Array.from(nodes, (node) => (node.children?.size ? cost(node.reserved / node.total) : 0)),
    children: Uint8Array.from(nodes, (node) => node.children?.size ?? 0),
  };
}

/** Symbols count from 1, and each must occur. */
export function trainNgrams(sequences: readonly number[][], order: number, threshold: number): NgramArrays {
  const levels = countNgrams(sequences, order);
  const discounts = levels.map(estimateDiscounts);
  for (const node of levels.flat()) {
    const { count } = node;
    node.count = 0;
    addCount(node, count, discounts);
  }
  for (const level of levels.slice(2).reverse()) for (const node of level) prune(node, discounts, threshold);
  return toArrays(levels[0][0], discounts);
}
