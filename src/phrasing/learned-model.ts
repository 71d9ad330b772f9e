import { packModel, unpackModel } from "../learning/model-file.js";
import type { Lattice } from "../learning/segments.js";
import { band, featureFinder, type Templates } from "../learning/templates.js";
import { CaesuraError } from "../utterance/errors.js";
import type { Context } from "../utterance/stage.js";
import { describeJunctures, type Juncture } from "../utterance/tree/junctures.js";
import { isSetOff, type Node } from "../utterance/tree.js";
import type { Likelihoods } from "../utterance/utterance.js";
import type { Demand } from "./demands.js";

/** A φ boundary or punctuation mark: a place where a break may fall. */
export interface Place {
  juncture: Juncture;
  demand: Demand;
  /** The readers' network's log odds of a break, or 0 in a language that has none. */
  odds: number;
}

/** None of these depends on the language. */
export const PLACE_FEATURES: Templates<Place> = {
  punctuated: ({ juncture }) => (isSetOff(juncture.node) ? "yes" : "no"),
  kind: ({ demand }) => demand.kind,
  closes: ({ juncture }) => juncture.closed?.relation ?? "nothing",
  opens: ({ juncture }) => juncture.opened?.relation ?? "nothing",
  closedSize: ({ juncture }) => band(juncture.closedSize),
  openedSize: ({ juncture }) => band(juncture.openedSize),
  closing: ({ juncture }) => band(juncture.closing),
  tag: ({ juncture }) => juncture.node.tag,
  nextTag: ({ juncture }) => juncture.next?.tag ?? "",
  sinceMark: ({ juncture }) => band(juncture.sinceMark),
  untilMark: ({ juncture }) => band(juncture.untilMark),
  commaOpens: ({ juncture }) =>
    juncture.node.mark === "comma" ? (juncture.opened?.relation ?? "nothing") : "",
  commaCloses: ({ juncture }) =>
    juncture.node.mark === "comma" ? (juncture.closed?.relation ?? "nothing") : "",
};

/** A phrase's length is scored as a mix of the two of these that it lies between, in syllables. */
export const LENGTHS = [1, 2, 4, 6, 9, 13, 18, 24, 32, 48];

/** The weights for breaks, and those for the log of a pause in ms, are each one vector in this order. */
export const ODDS = 0;
/** Lengths count differently by whether punctuation opens the phrase and whether it closes it. */
export const FIRST_LENGTH = 1;
export const FIRST_FEATURE = FIRST_LENGTH + 4 * LENGTHS.length;

export interface PhrasingModel {
  features: string[];
  breaks: Float32Array;
  pauses: Float32Array;
}

const KIND = "phrasing";

export function packPhrasing({ features, breaks, pauses }: PhrasingModel): Uint8Array {
  return packModel(KIND, { features }, { breaks, pauses });
}

export function unpackPhrasing(bytes: Uint8Array, file: string): PhrasingModel {
  const { header, arrays } = unpackModel<{ features?: unknown } | null>(bytes, KIND, file);
  const features = header?.features;
  const named = Array.isArray(features) && features.every((name) => typeof name === "string");
  const fits = (weights: unknown): weights is Float32Array =>
    named &&
    weights instanceof Float32Array &&
    weights.length === FIRST_FEATURE + features.length &&
    weights.every(Number.isFinite);
  const { breaks, pauses } = arrays;
  if (named && fits(breaks) && fits(pauses)) return { features, breaks, pauses };
  throw new CaesuraError("bad-model", "The model's weights do not fit its features. Train it again.", {
    file,
  });
}

export const phrasingPath = (lang: string): string =>
  lang === "en" ? "models/en/phrasing.model" : "models/phrasing.model";

export async function loadPhrasingModel({ settings, files, assets }: Context): Promise<PhrasingModel> {
  const path = settings.model ?? phrasingPath(settings.lang);
  return unpackPhrasing(await (settings.model ? files : assets).bytes(path), path);
}

export function findPlaces(nodes: Node[], demands: Demand[], likelihoods: Likelihoods | undefined): Place[] {
  const places: Place[] = [];
  describeJunctures(nodes).forEach((juncture, at) => {
    if (demands[at].verdict !== "never")
      places.push({ juncture, demand: demands[at], odds: likelihoods?.break[at] ?? 0 });
  });
  return places;
}

/** For each length up to the longest: the knot below it, and the share of the knot above. */
const KNOTS = Array.from({ length: 2 * LENGTHS[LENGTHS.length - 1] }, (_, length) => {
  const knot = Math.min(
    Math.max(
      LENGTHS.findLastIndex((start) => start <= length),
      0,
    ),
    LENGTHS.length - 2,
  );
  return { knot, share: (length - LENGTHS[knot]) / (LENGTHS[knot + 1] - LENGTHS[knot]) };
});

/** One sentence's places, tied to the positions of their weights. */
export class Scored {
  constructor(
    readonly places: Place[],
    /** For each place, the positions of its features' weights, counted from `FIRST_FEATURE`. */
    readonly features: number[][],
  ) {}

  syllables(from: number, to: number): number {
    return this.places[to].juncture.offset - (from < 0 ? 0 : this.places[from].juncture.offset);
  }

  placeScore(weights: Float32Array, at: number): number {
    let sum = weights[ODDS] * this.places[at].odds;
    for (const feature of this.features[at]) sum += weights[FIRST_FEATURE + feature];
    return sum;
  }

  lengthScore(weights: Float32Array, from: number, to: number): number {
    const { knot, share } = this.knotOf(from, to);
    const first = this.lengthsOf(from, to) + knot;
    return (1 - share) * weights[first] + share * weights[first + 1];
  }

  /** Adds `amount` times the features of the phrase and of the place that ends it to `vector`. */
  addPhrase(vector: Float32Array, from: number, to: number, amount: number): void {
    const { knot, share } = this.knotOf(from, to);
    const first = this.lengthsOf(from, to) + knot;
    vector[first] += amount * (1 - share);
    vector[first + 1] += amount * share;
    vector[ODDS] += amount * this.places[to].odds;
    for (const feature of this.features[to]) vector[FIRST_FEATURE + feature] += amount;
  }

  lattice(weights: Float32Array, bonus: number): Lattice {
    return {
      gains: this.places.map((_, at) => this.placeScore(weights, at) + bonus),
      fixed: this.places.map(({ demand }) => (demand.verdict === "must" ? true : undefined)),
      segmentScore: (from, to) => this.lengthScore(weights, from, to),
    };
  }

  private knotOf(from: number, to: number): { knot: number; share: number } {
    return KNOTS[Math.min(this.syllables(from, to), KNOTS.length - 1)];
  }

  private lengthsOf(from: number, to: number): number {
    const opened = from < 0 || isSetOff(this.places[from].juncture.node);
    return (
      FIRST_LENGTH + (2 * Number(opened) + Number(isSetOff(this.places[to].juncture.node))) * LENGTHS.length
    );
  }
}

export function scorerFor(features: readonly string[]): (places: Place[]) => Scored {
  const find = featureFinder(PLACE_FEATURES, features);
  return (places) =>
    new Scored(
      places,
      places.map((place) => find(place)),
    );
}
