import { HashIndex, hashNames } from "../learning/hash-index.js";
import { packModel, unpackModel } from "../learning/model-file.js";
import type { Lattice } from "../learning/segments.js";
import { featureFinder } from "../learning/templates.js";
import { CaesuraError } from "../utterance/errors.js";
import type { Context } from "../utterance/stage.js";
import { isSetOff } from "../utterance/tree.js";
import { PLACE_FEATURES, type Place } from "./places.js";

/** A phrase's length is scored as a mix of the two of these that it lies between, in syllables. */
const LENGTHS = [1, 2, 4, 6, 9, 13, 18, 24, 32, 48];

/** The weights for breaks, and those for the log of a pause in ms, are each one vector in this order. */
export const ODDS = 0;
/** A phrase that starts inside a subtree and runs on past its end: "the man | who let her in was asleep". */
const STRADDLES = 1;
const STRADDLES_SUBJECT = 2;
/** Lengths count differently by whether punctuation opens the phrase and whether it closes it. */
const FIRST_LENGTH = 3;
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

function unpackPhrasing(bytes: Uint8Array, file: string): PhrasingModel {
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

/** A free break with no mark may not leave a phrase shorter than this, in syllables: "Press | and hold". */
const SHORTEST_PHRASE = 4;
/** An object needs more to stand apart from its verb: "reached | the top of the stairs". */
const SHORTEST_OBJECT = 8;
const FORBIDDEN = -1000;

const opensObject = ({ juncture: { node, opened } }: Place): boolean =>
  opened?.relation === "obj" && opened.regent === node;

/** Between a verb and its infinitive, "meant | to stay", or before a short conjunct, "twelve | and fourteen". */
function isTight({ juncture: { node, opened, openedSize } }: Place): boolean {
  if (opened?.relation === "xcomp") return opened.regent === node && node.tag === "VERB";
  return opened?.relation === "conj" && opened.tag !== "VERB" && openedSize < SHORTEST_PHRASE;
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

  phraseScore(weights: Float32Array, from: number, to: number): number {
    const { knot, share } = this.knotOf(from, to);
    const first = this.lengthsOf(from, to) + knot;
    const straddling = this.straddling(from, to);
    return (1 - share) * weights[first] + share * weights[first + 1] + (straddling ? weights[straddling] : 0);
  }

  /** Adds `amount` times the features of the phrase and of the place that ends it to `vector`. */
  addPhrase(vector: Float32Array, from: number, to: number, amount: number): void {
    const { knot, share } = this.knotOf(from, to);
    const first = this.lengthsOf(from, to) + knot;
    vector[first] += amount * (1 - share);
    vector[first + 1] += amount * share;
    const straddling = this.straddling(from, to);
    if (straddling) vector[straddling] += amount;
    vector[ODDS] += amount * this.places[to].odds;
    for (const feature of this.features[to]) vector[FIRST_FEATURE + feature] += amount;
  }

  lattice(weights: Float32Array, bonus: number): Lattice {
    return {
      gains: this.places.map((_, at) => this.placeScore(weights, at) + bonus),
      fixed: this.places.map(({ demand }) => (demand.verdict === "must" ? true : undefined)),
      segmentScore: (from, to) => this.phraseScore(weights, from, to),
    };
  }

  /** As `lattice`, without the phrases that readers sometimes make but listeners mind. */
  strictLattice(weights: Float32Array, bonus: number): Lattice {
    const isOptional = (at: number): boolean =>
      at >= 0 && this.places[at].demand.verdict === "free" && !isSetOff(this.places[at].juncture.node);
    const jars = (from: number, to: number): boolean => {
      const length = this.syllables(from, to);
      if (length < SHORTEST_PHRASE) return isOptional(from) || isOptional(to);
      if (!isOptional(from)) return false;
      if (length < SHORTEST_OBJECT && opensObject(this.places[from])) return true;
      return this.straddling(from, to) === STRADDLES_SUBJECT;
    };
    const lattice = this.lattice(weights, bonus);
    return {
      ...lattice,
      fixed: lattice.fixed.map((fixed, at) => (isOptional(at) && isTight(this.places[at]) ? false : fixed)),
      segmentScore: (from, to) => (jars(from, to) ? FORBIDDEN : this.phraseScore(weights, from, to)),
    };
  }

  private straddling(from: number, to: number): number | undefined {
    if (from < 0) return undefined;
    const { cutEnd, subjectEnd } = this.places[from];
    const end = this.places[to].juncture.node.index;
    return end > subjectEnd ? STRADDLES_SUBJECT : end > cutEnd ? STRADDLES : undefined;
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
  const find = featureFinder(PLACE_FEATURES, new HashIndex(hashNames(features)));
  return (places) =>
    new Scored(
      places,
      places.map((place) => find(place)),
    );
}
