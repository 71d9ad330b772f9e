/** Each member under every one of its keys, in order. */
export function groupBy<T>(members: Iterable<T>, keysOf: (member: T) => string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const member of members) {
    for (const key of keysOf(member)) if (!groups.get(key)?.push(member)) groups.set(key, [member]);
  }
  return groups;
}
