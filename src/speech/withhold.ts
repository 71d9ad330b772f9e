/** The items are cut into at most this many stretches. */
const STRETCHES = 50;

/**
 * Withholds about `percent` of the items, and of two or more at least one on each side. It takes evenly
 * spaced stretches, since neighbours share their words, and scattered items would flatter a model.
 */
export function withhold<T>(items: readonly T[], percent: number): { kept: T[]; withheld: T[] } {
  const stretches = Math.min(STRETCHES, items.length);
  const wanted = Math.min(stretches - 1, Math.max(1, Math.round((stretches * percent) / 100)));
  const isWithheld = (at: number): boolean => {
    const stretch = Math.floor((at * stretches) / items.length);
    return Math.floor(((stretch + 1) * wanted) / stretches) > Math.floor((stretch * wanted) / stretches);
  };
  return {
    kept: items.filter((_, at) => !isWithheld(at)),
    withheld: items.filter((_, at) => isWithheld(at)),
  };
}
