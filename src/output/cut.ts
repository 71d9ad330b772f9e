/**
 * Where to end a part that starts at `from`, given that the item at `overflow` no longer fits: after the
 * item with the strongest boundary, and the latest among equals.
 */
export function bestCut(from: number, overflow: number, strengthAfter: (index: number) => number): number {
  let best = from;
  for (let at = from; at < overflow; at++) if (strengthAfter(at) >= strengthAfter(best)) best = at;
  return best + 1;
}

/** Cuts items at their strongest boundaries into parts whose sizes add up to `most` or less. An item is never cut. */
export function cutToFit<T>(
  items: readonly T[],
  most: number,
  sizeOf: (item: T) => number,
  strengthAfter: (item: T) => number,
): T[][] {
  const parts: T[][] = [];
  for (let from = 0; from < items.length; ) {
    let end = from;
    for (let size = 0; end < items.length; end++) {
      size += sizeOf(items[end]);
      if (size > most) break;
    }
    if (end < items.length) end = bestCut(from, end, (index) => strengthAfter(items[index]));
    parts.push(items.slice(from, end));
    from = end;
  }
  return parts;
}
