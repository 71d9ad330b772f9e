import { isSetOff, type Node } from "./node.js";

/** A word and the syntax of the place after it, as the learned models see them. Sizes are in syllables. */
export interface Juncture {
  node: Node;
  next: Node | undefined;
  /** The head of the largest subtree that ends here, and of the largest that begins. */
  closed: Node | undefined;
  opened: Node | undefined;
  closedSize: number;
  openedSize: number;
  /** How many subtrees end here. */
  closing: number;
  /** From the sentence's start to here. */
  offset: number;
  sinceMark: number;
  untilMark: number;
}

export function describeJunctures(nodes: Node[]): Juncture[] {
  let offset = 0;
  let lastMark = 0;
  const junctures = nodes.map((node): Juncture => {
    offset += node.syllables;
    const sinceMark = offset - lastMark;
    if (isSetOff(node)) lastMark = offset;
    const next = nodes[node.index + 1];
    return {
      node,
      next,
      closed: undefined,
      opened: undefined,
      closedSize: 0,
      openedSize: 0,
      closing: 0,
      offset,
      sinceMark,
      untilMark: 0,
    };
  });
  let nextMark = offset;
  for (let at = nodes.length - 1; at >= 0; at--) {
    const node = nodes[at];
    junctures[at].untilMark = nextMark - junctures[at].offset;
    if (isSetOff(node)) nextMark = junctures[at].offset;
    const end = junctures[node.last];
    const start = node.first > 0 ? junctures[node.first - 1] : undefined;
    const size = end.offset - (start?.offset ?? 0);
    end.closing++;
    if (size > end.closedSize) {
      end.closed = node;
      end.closedSize = size;
    }
    if (start && size > start.openedSize) {
      start.opened = node;
      start.openedSize = size;
    }
  }
  return junctures;
}
