import { seededRandom } from "../learning/random.js";
import { quantile } from "./statistics.js";

/** A figure with its 95% interval. NaN, or null in JSON, stands for what the data cannot give. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** A figure on the data themselves, and then on each resample. */
export type Draws = Float64Array;

const RESAMPLES = 1000;
/** Beyond this many units, neighbours are drawn together, which bounds time and memory. */
const MOST_BLOCKS = 3000;

/**
 * Gives a function that totals a value over the items, in the data and in each resample. Items of one
 * unit must be neighbours, and are drawn together. Every total sees the same resamples, so they pair up.
 */
export function resample<T>(
  items: readonly T[],
  unitOf: (item: T) => unknown,
): (of: (item: T) => number) => Draws {
  let units = 0;
  const unitAt = items.map((item, at) =>
    at > 0 && unitOf(item) === unitOf(items[at - 1]) ? units - 1 : units++,
  );
  const blocks = Math.min(units, MOST_BLOCKS);
  const random = seededRandom(1);
  const weights = Array.from({ length: RESAMPLES }, () => {
    const drawn = new Uint8Array(blocks);
    for (let draw = 0; draw < blocks; draw++) drawn[Math.floor(random() * blocks)]++;
    return drawn;
  });
  weights.unshift(new Uint8Array(blocks).fill(1));
  return (of) => {
    const totals = new Float64Array(blocks);
    items.forEach((item, at) => {
      totals[Math.floor((unitAt[at] * blocks) / units)] += of(item);
    });
    return Float64Array.from(weights, (drawn) => {
      let total = 0;
      for (let block = 0; block < blocks; block++) total += drawn[block] * totals[block];
      return total;
    });
  };
}

export const divide = (above: Draws, below: Draws): Draws => above.map((value, at) => value / below[at]);
export const subtract = (from: Draws, less: Draws): Draws => from.map((value, at) => value - less[at]);

export function estimate([value, ...draws]: Draws): Estimate {
  const defined = draws.filter(Number.isFinite);
  return { value, low: quantile(defined, 0.025), high: quantile(defined, 0.975) };
}
