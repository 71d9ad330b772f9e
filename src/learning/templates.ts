import { WordIndex } from "./word-index.js";

/** Each gives an item's value for one feature, or "" where the feature does not apply. */
export type Templates<Item> = Record<string, (item: Item) => string>;

/** An item's features by name, such as `tag=NOUN`. */
export function featureNames<Item>(templates: Templates<Item>, item: Item): string[] {
  return Object.entries(templates).flatMap(([name, valueFor]) => {
    const value = valueFor(item);
    return value ? [`${name}=${value}`] : [];
  });
}

/** Gives the places in `names` of those of some features that are there. */
export function nameFinder(names: readonly string[]): (features: readonly string[]) => number[] {
  const index = new WordIndex(names);
  return (features) => {
    const found: number[] = [];
    for (const feature of features) {
      const place = index.find(feature);
      if (place >= 0) found.push(place);
    }
    return found;
  };
}

/** Gives the places in `names` of an item's features, after any in `places`. It builds no names, since it runs for every word. */
export function featureFinder<Item>(
  templates: Templates<Item>,
  names: readonly string[],
): (item: Item, places?: number[]) => number[] {
  const tables = new Map(Object.keys(templates).map((name) => [name, new Map<string, number>()]));
  names.forEach((name, place) => {
    const cut = name.indexOf("=");
    tables.get(name.slice(0, cut))?.set(name.slice(cut + 1), place);
  });
  const used = [...tables].flatMap(([name, table]) =>
    table.size > 0 ? [{ valueFor: templates[name], table }] : [],
  );
  return (item, places = []) => {
    for (const { valueFor, table } of used) {
      const place = table.get(valueFor(item));
      if (place !== undefined) places.push(place);
    }
    return places;
  };
}

const BAND_STARTS = [0, 1, 2, 3, 4, 5, 7, 9, 12, 16, 22, 30];
const BANDS = Array.from({ length: 31 }, (_, count) => {
  const at = BAND_STARTS.findLastIndex((start) => start <= count);
  const [start, next] = [BAND_STARTS[at], BAND_STARTS[at + 1]];
  return next === undefined ? `${start}+` : next === start + 1 ? `${start}` : `${start}-${next - 1}`;
});

/** A count as one of a dozen ranges, such as `9-11`. */
export const band = (count: number): string => BANDS[Math.min(count, BANDS.length - 1)];
