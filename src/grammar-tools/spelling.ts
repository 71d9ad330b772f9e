/** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
export function editDistance(a: string, b: string): number {
  let twoUp: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], twoUp[j - 2] + 1);
    }
    [twoUp, above] = [above, row];
  }
  return above[b.length];
}

const LONGEST_NAME = 40;

/** The known name of which `written` looks like a misspelling. Longer names may be further off. */
export function nearest(written: string, known: Iterable<string>): string | undefined {
  if (written.length > LONGEST_NAME) return undefined;
  let best: string | undefined;
  let least = Infinity;
  for (const name of known) {
    const length = Math.max(name.length, written.length);
    const allowed = length < 3 ? 0 : length < 7 ? 1 : 2;
    if (name === written || Math.abs(name.length - written.length) > allowed) continue;
    const distance = editDistance(written.toLowerCase(), name.toLowerCase());
    if (distance <= allowed && distance < least) [best, least] = [name, distance];
  }
  return best;
}

/** As `nearest`, or else the known name that `written` spells out or cuts short: `Singular`, `PRO`. */
export function meant(written: string, known: readonly string[]): string | undefined {
  const lower = written.toLowerCase();
  const shares = (name: string): boolean => lower.startsWith(name) || name.startsWith(lower);
  return nearest(written, known) ?? known.find((name) => name.length > 1 && shares(name.toLowerCase()));
}

export const didYouMean = (name: string): string => `Did you mean "${name}"?`;
