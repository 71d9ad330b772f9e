import { type HashIndex, hashName } from "./hash-index.js";

/** Each gives an item's value for one feature, or "" where the feature does not apply. */
export type Templates<Item> = Record<string, (item: Item) => string>;

/** An item's features by name, such as `tag=NOUN`. */
export function featureNames<Item>(templates: Templates<Item>, item: Item): string[] {
  return Object.entries(templates).flatMap(([name, valueFor]) => {
    const value = valueFor(item);
    return value ? [`${name}=${value}`] : [];
  });
}

/** Gives the places in `index` of an item's features. It builds no names, since it runs for every word. */
export function featureFinder<Item>(templates: Templates<Item>, index: HashIndex): (item: Item) => number[] {
  const prefixes = Int32Array.from(Object.keys(templates), (name) => hashName(`${name}=`));
  const valuesFor = Object.values(templates);
  return (item) => {
    const places: number[] = [];
    for (let at = 0; at < valuesFor.length; at++) {
      const value = valuesFor[at](item);
      const place = value === "" ? -1 : index.find(hashName(value, prefixes[at]));
      if (place >= 0) places.push(place);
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
