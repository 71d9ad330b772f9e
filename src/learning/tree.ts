export type Value = string | number;

/** A number is asked whether it is below `value`, and a string whether it is `value`. */
export interface Question {
  feature: string;
  value: Value;
}

export interface TreeNode {
  /** How many training examples of each class came here. */
  counts: number[];
  split?: Question & { yes: TreeNode; no: TreeNode };
}

/** A classification tree. */
export interface Tree {
  classes: string[];
  root: TreeNode;
}

export type Features = (feature: string) => Value;

export const sizeOf = ({ counts }: TreeNode): number => counts.reduce((sum, count) => sum + count, 0);

function holds({ feature, value }: Question, features: Features): boolean {
  return typeof value === "number" ? (features(feature) as number) < value : features(feature) === value;
}

function describe({ feature, value }: Question, answer: boolean): string {
  const relations = typeof value === "number" ? ["≥", "<"] : ["is not", "is"];
  return `${feature} ${relations[Number(answer)]} ${value}`;
}

/** The leaf for an example. Only the features that the tree asks for are computed; `path` gets the answers. */
export function findLeaf({ root }: Tree, features: Features, path?: string[]): TreeNode {
  let node = root;
  while (node.split) {
    const answer = holds(node.split, features);
    path?.push(describe(node.split, answer));
    node = answer ? node.split.yes : node.split.no;
  }
  return node;
}

export function likeliest({ classes }: Tree, { counts }: TreeNode): string {
  return classes[counts.indexOf(Math.max(...counts))];
}

export function nodesOf({ root }: Tree): TreeNode[] {
  const nodes = [root];
  for (const { split } of nodes) if (split) nodes.push(split.yes, split.no);
  return nodes;
}

/** The tree as indented questions. A leaf gives its classes' counts, the commonest first. */
export function writeTree({ classes, root }: Tree): string {
  const leaf = ({ counts }: TreeNode): string =>
    [...counts.entries()]
      .filter(([, count]) => count > 0)
      .sort((a, b) => b[1] - a[1])
      .map(([label, count]) => `${classes[label]} (${count})`)
      .join(", ");
  const write = (node: TreeNode, indent: string): string => {
    const { split } = node;
    if (!split) return ` → ${leaf(node)}`;
    const branch = (answer: boolean, child: TreeNode): string =>
      `\n${indent}${describe(split, answer)}${write(child, `${indent}  `)}`;
    return branch(true, split.yes) + branch(false, split.no);
  };
  return `${write(root, "").trimStart()}\n`;
}
