import { seededRandom, shuffled } from "../learning/random.js";
import { bestCuts, segmentChances } from "../learning/segments.js";
import type { Context } from "../utterance/stage.js";
import { isSetOff, loadTrees } from "../utterance/tree.js";
import type { Utterance } from "../utterance/utterance.js";
import { loadDemands } from "./demands.js";
import {
  FIRST_FEATURE,
  loadPhrasingModel,
  type PhrasingModel,
  packPhrasing,
  type Scored,
  scorerFor,
} from "./learned-model.js";
import { findPlaces, type Place } from "./places.js";

/** A sentence as one reader read it. Both lists go word by word, and hold undefined for what is unknown. */
export interface Reading {
  places: Place[];
  breaks: (boolean | undefined)[];
  /** In ms. */
  pauses: (number | undefined)[];
}

/** A silence this long, in ms, is a break. */
const SHORTEST_PAUSE = 100;

const EPOCHS = 12;
const BATCH = 16;
const RATE = 0.1;
/** How hard the weights are pulled back to where they started: the inverse of their prior variance. */
const PULL = 20;
const BONUSES = Array.from({ length: 41 }, (_, step) => step / 20 - 0.5);
/** In choosing a bonus, the agreement where there is no mark counts this much beside that at all junctures. */
const UNPUNCTUATED_SHARE = 0.25;

type Sample = Reading & { scored: Scored; decoding: Decoding };
/** The lattice in which the finished model will choose. */
type Decoding = "lattice" | "strictLattice";
const wordOf = ({ juncture }: Place): number => juncture.node.index;

/** AdaGrad on a loss whose gradient `addGradient` gives for one sample. */
function descend(
  start: Float32Array,
  samples: Sample[],
  addGradient: (sample: Sample, weights: Float32Array, gradient: Float32Array) => void,
): Float32Array {
  const weights = start.slice();
  const squares = new Float32Array(start.length).fill(1);
  const gradient = new Float32Array(start.length);
  const random = seededRandom(1);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const order = shuffled(samples, random);
    for (let first = 0; first < order.length; first += BATCH) {
      const batch = order.slice(first, first + BATCH);
      gradient.fill(0);
      for (const sample of batch) addGradient(sample, weights, gradient);
      for (let at = 0; at < weights.length; at++) {
        const slope = gradient[at] + (PULL * (weights[at] - start[at]) * batch.length) / order.length;
        squares[at] += slope * slope;
        weights[at] -= (RATE * slope) / Math.sqrt(squares[at]);
      }
    }
  }
  return weights;
}

/** The features that the model expects, less those that it expects given what the reader did. */
function addBreakGradient({ scored, breaks }: Sample, weights: Float32Array, gradient: Float32Array): void {
  const free = scored.lattice(weights, 0);
  const fixed = scored.places.map((place, at) => free.fixed[at] ?? breaks[wordOf(place)]);
  segmentChances(free, (from, to, chance) => scored.addPhrase(gradient, from, to, chance));
  segmentChances({ ...free, fixed }, (from, to, chance) => scored.addPhrase(gradient, from, to, -chance));
}

function addPauseGradient({ scored, pauses }: Sample, weights: Float32Array, gradient: Float32Array): void {
  let from = -1;
  scored.places.forEach((place, to) => {
    const pause = pauses[wordOf(place)] ?? 0;
    if (pause < SHORTEST_PAUSE) return;
    const error = scored.placeScore(weights, to) + scored.phraseScore(weights, from, to) - Math.log(pause);
    scored.addPhrase(gradient, from, to, error);
    from = to;
  });
}

/** The F-score of the model's breaks inside sentences, at all junctures or at the unpunctuated ones. */
function agreement(samples: Sample[], weights: Float32Array, unpunctuated: boolean): number {
  let both = 0;
  let either = 0;
  for (const { scored, breaks, decoding } of samples) {
    const made = new Set(bestCuts(scored[decoding](weights, 0)).map((at) => wordOf(scored.places[at])));
    const marked = new Set(scored.places.filter(({ juncture }) => isSetOff(juncture.node)).map(wordOf));
    breaks.slice(0, -1).forEach((heard, word) => {
      if (heard === undefined || (unpunctuated && marked.has(word))) return;
      both += Number(heard && made.has(word));
      either += Number(heard) + Number(made.has(word));
    });
  }
  return either === 0 ? 0 : (2 * both) / either;
}

/** The likeliest breaks are too few to match a reader best, so each kind of place gets the bonus that does. */
function addBonuses(weights: Float32Array, features: string[], samples: Sample[]): Float32Array {
  return ["punctuated=yes", "punctuated=no"].reduce((before, name) => {
    const at = FIRST_FEATURE + features.indexOf(name);
    const tried = BONUSES.map((bonus) => before.with(at, before[at] + bonus));
    const scores = tried.map(
      (each) => agreement(samples, each, false) + UNPUNCTUATED_SHARE * agreement(samples, each, true),
    );
    return tried[scores.indexOf(Math.max(...scores))];
  }, weights);
}

/** Moves a model towards some readings. The fewer they are, the nearer it stays to `start`. */
export function fitPhrasing(start: PhrasingModel, readings: Reading[], decoding: Decoding): PhrasingModel {
  const score = scorerFor(start.features);
  const samples = readings
    .filter(({ places }) => places.length > 0)
    .map((reading) => ({ ...reading, decoding, scored: score(reading.places) }));
  return {
    features: start.features,
    breaks: addBonuses(descend(start.breaks, samples, addBreakGradient), start.features, samples),
    pauses: descend(start.pauses, samples, addPauseGradient),
  };
}

/** The file of a phrasing model for one speaker. Each utterance has been through the φ stage. */
export async function adaptPhrasing(
  context: Context,
  examples: { utterance: Utterance; pauses: (number | undefined)[] }[],
): Promise<Uint8Array> {
  const [treeOf, demandsOf, start] = await Promise.all([
    loadTrees(context),
    loadDemands(context),
    loadPhrasingModel(context),
  ]);
  const readings = examples.map(({ utterance, pauses }) => ({
    places: findPlaces(treeOf.junctures(utterance), demandsOf(utterance), utterance.likelihoods),
    breaks: pauses.map((pause) => (pause === undefined ? undefined : pause >= SHORTEST_PAUSE)),
    pauses,
  }));
  return packPhrasing(fitPhrasing(start, readings, "lattice"));
}
