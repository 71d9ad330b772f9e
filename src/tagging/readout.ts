import { BLOCK } from "../learning/network/network.js";
import type { NetworkHeader } from "../learning/network/network-model.js";
import { MOST_TOKENS } from "../utterance/stage.js";

export interface Inventory {
  tags: string[];
  /** Such as `Number=Sing`. */
  values: string[];
  relations: string[];
  /** For each tag, the sets of values that it has been seen with. */
  bundles: number[][][];
}

export interface SyntaxHeader extends NetworkHeader, Inventory {}

export const SYNTAX_KIND = "syntax";

/** An arc's score is the dot product of two vectors this long, plus each word's liking for the distance. */
export const ARC_WIDTH = 40;
export const AS_DEPENDENT = 0;
export const AS_REGENT = ARC_WIDTH;

const DISTANCE_LIMITS = [0, 1, 2, 3, 5, 8, 15];
const BANDS = 2 * DISTANCE_LIMITS.length + 1;
export const DISTANCE_TO_REGENT = 2 * ARC_WIDTH;
export const DISTANCE_TO_DEPENDENT = DISTANCE_TO_REGENT + BANDS;

/** By the regent's place less the dependent's, plus `MOST_TOKENS`. */
const BAND_OF = Uint8Array.from({ length: 2 * MOST_TOKENS }, (_, at) => {
  const distance = at - MOST_TOKENS;
  const band = DISTANCE_LIMITS.filter((limit) => limit < Math.abs(distance)).length;
  return DISTANCE_LIMITS.length + Math.sign(distance) * band;
});

export const distanceBand = (dependent: number, regent: number): number =>
  BAND_OF[MOST_TOKENS + regent - dependent];

const END = -1;

/** Where each kind of score lies in a token's row of the network's outputs, and how to read it. */
export class Readout {
  readonly relationUp = DISTANCE_TO_DEPENDENT + BANDS;
  readonly relationDown: number;
  readonly tags: number;
  readonly values: number;
  readonly width: number;
  /** For each tag, its bundles in one run, each closed by `END`. */
  private readonly bundles: Int16Array[];

  constructor(readonly inventory: Inventory) {
    this.relationDown = this.relationUp + inventory.relations.length;
    this.tags = this.relationDown + inventory.relations.length;
    this.values = this.tags + inventory.tags.length;
    this.width = Math.ceil((this.values + inventory.values.length) / BLOCK) * BLOCK;
    this.bundles = inventory.bundles.map((ofTag) =>
      Int16Array.from(ofTag.flatMap((bundle) => [...bundle, END])),
    );
  }

  /** Adds the distance terms to one dependent's dot products, which start at `scores[start]`. */
  addDistances(
    outputs: Float32Array,
    dependent: number,
    count: number,
    scores: Float32Array,
    start: number,
  ): void {
    const { width } = this;
    const bands = BAND_OF;
    const own = dependent * width + DISTANCE_TO_REGENT;
    const first = MOST_TOKENS - dependent;
    for (let regent = 0, other = DISTANCE_TO_DEPENDENT; regent < count; regent++, other += width) {
      const band = bands[first + regent];
      scores[start + regent] += outputs[own + band] + outputs[other + band];
    }
  }

  relationScores(
    outputs: Float32Array,
    dependent: number,
    regent: number,
    scores: Float32Array,
  ): Float32Array {
    const up = dependent * this.width + this.relationUp;
    const down = regent * this.width + this.relationDown;
    for (let at = 0; at < scores.length; at++) scores[at] = outputs[up + at] + outputs[down + at];
    return scores;
  }

  /** Scores each bundle of the tag by the sum of its values, and gives their number. */
  bundleScores(outputs: Float32Array, token: number, tag: number, scores: Float32Array): number {
    const bundles = this.bundles[tag];
    const values = token * this.width + this.values;
    let count = 0;
    for (let at = 0, sum = 0; at < bundles.length; at++) {
      if (bundles[at] !== END) sum += outputs[values + bundles[at]];
      else {
        scores[count++] = sum;
        sum = 0;
      }
    }
    return count;
  }
}
