// Logistic regression over hashed features. A table of weights has a power of two as its length.
import { hashName } from "./hash-index.js";
import { seededRandom, shuffled } from "./random.js";
import { sigmoid } from "./softmax.js";

/**
 * A table is indexed by the low bits, so the high ones are folded in.
 * With another hash as its `seed`, it gives the hash of the pair.
 */
export function hash(text: string, seed?: number): number {
  const value = hashName(text, seed);
  return value ^ (value >>> 15);
}

export function score(weights: Int8Array | Float32Array, features: readonly number[]): number {
  let sum = 0;
  for (const feature of features) sum += weights[feature & (weights.length - 1)];
  return sum;
}

export interface Example {
  features: readonly number[];
  positive: boolean;
}

export interface Training {
  size: number;
  rounds: number;
  rate: number;
  /** How hard each update pulls a weight towards 0. */
  decay: number;
}

/** Trains by AdaGrad, always to the same result. The weights are scaled to bytes, which keeps a score's sign. */
export function trainLogistic(
  examples: readonly Example[],
  { size, rounds, rate, decay }: Training,
): Int8Array {
  const weights = new Float32Array(size);
  const squares = new Float32Array(size).fill(1);
  const random = seededRandom(1);
  for (const { features, positive } of Array.from({ length: rounds }, () =>
    shuffled(examples, random),
  ).flat()) {
    const error = Number(positive) - sigmoid(score(weights, features));
    for (const feature of features) {
      const at = feature & (size - 1);
      const gradient = error - decay * weights[at];
      squares[at] += gradient * gradient;
      weights[at] += (rate * gradient) / Math.sqrt(squares[at]);
    }
  }
  const largest = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0);
  return Int8Array.from(weights, (weight) => Math.round((127 * weight) / largest));
}
