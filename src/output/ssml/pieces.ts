/** An element around some pieces. Neighbours whose wrappers have the same key share the element. */
export interface Wrapper {
  key: string;
  open: string;
  close: string;
}

/** The least that a request can hold: a word, a mark or an empty element, with all that is around it. */
export interface Piece {
  /** Outermost first, inside `speak`. */
  wrappers: readonly Wrapper[];
  body: string;
  /** The white space before it. */
  gap: "" | " " | "\n";
  /** How good a place it is to end a request after it: a break index, or one of `CUTS`. */
  cut: number;
}

export const CUTS = { insideWord: -1, sentence: 5 };

export function sharedWrappers(one: readonly Wrapper[], other: readonly Wrapper[]): readonly Wrapper[] {
  const differs = one.findIndex((wrapper, depth) => wrapper.key !== other[depth]?.key);
  return differs < 0 ? one : one.slice(0, differs);
}

/** The tags that lead from inside `from` to inside `to`, with `gap` between the closing and the opening ones. */
export function transition(from: readonly Wrapper[], to: readonly Wrapper[], gap = ""): string {
  const depth = sharedWrappers(from, to).length;
  let tags = "";
  for (let at = from.length - 1; at >= depth; at--) tags += from[at].close;
  tags += gap;
  for (let at = depth; at < to.length; at++) tags += to[at].open;
  return tags;
}
