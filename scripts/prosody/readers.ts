import { packModel } from "../../src/learning/model-file.js";
import type { Shape } from "../../src/learning/network/network.js";
import type { NetworkHeader } from "../../src/learning/network/network-model.js";
import { seededRandom } from "../../src/learning/random.js";
import { sigmoid } from "../../src/learning/softmax.js";
import { featureNames } from "../../src/learning/templates.js";
import { READER_FEATURES } from "../../src/readers/features.js";
import { OUTPUT, READERS } from "../../src/readers/readers.js";
import type { TableWord } from "../../src/speech/labelled.js";
import { MOST_TOKENS } from "../../src/utterance/stage.js";
import type { Likelihoods } from "../../src/utterance/utterance.js";
import { type Example, Learner } from "../network/learner.js";
import { countInto, train, Vocabulary } from "../network/training.js";
import type { Heard } from "./corpus.js";

/** Labels that are learned only for what they teach the layers below. */
const EXTRA = {
  boundary: 3,
  weakBoundary: 4,
  realBoundary: 5,
  realProminence: 6,
  pause: 7,
  anyPause: 8,
  olderBoundary: 9,
  olderAccent: 10,
  olderStrong: 11,
  olderLevel: 12,
  firstCut: 13,
};
/** Real-valued prominence is also learned as being above each of these. The corpus's accents begin at 0.4. */
const CUTS = [0.05, 0.2, 0.8];
/** What one label of each kind counts for, where a label that ships counts 1. */
const WEIGHT = { extra: 0.5, cut: 0.7 };

/** A yes or no is learned as log odds, a number by least squares. */
type Target = [output: number, value: boolean | number];

function targetsOf(corpus: Heard["corpus"], { prominence, boundary, more }: TableWord): Target[] {
  const older = corpus === "helsinki/train-older";
  const targets: Target[] = [];
  if (prominence !== undefined) {
    targets.push([older ? EXTRA.olderAccent : OUTPUT.accent, prominence > 0]);
    if (prominence > 0) targets.push([older ? EXTRA.olderStrong : OUTPUT.strong, prominence > 1]);
    const real = Number(more[0]);
    if (older) targets.push([EXTRA.olderLevel, prominence]);
    else if (!Number.isNaN(real)) {
      targets.push([EXTRA.realProminence, Math.min(real, 3)]);
      targets.push(...CUTS.map((cut, at): Target => [EXTRA.firstCut + at, real > cut]));
    }
  }
  if (boundary === undefined) return targets;
  if (older) return [...targets, [EXTRA.olderBoundary, boundary === 2]];
  targets.push([OUTPUT.break, boundary === 2]);
  if (corpus.startsWith("lj"))
    return [...targets, [EXTRA.pause, boundary === 2], [EXTRA.anyPause, boundary > 0]];
  return [
    ...targets,
    [EXTRA.boundary, boundary === 2],
    [EXTRA.weakBoundary, boundary > 0],
    [EXTRA.realBoundary, Number(more[1])],
  ];
}

const weightOf = (output: number): number =>
  output >= EXTRA.firstCut ? WEIGHT.cut : output >= EXTRA.boundary ? WEIGHT.extra : 1;

export interface ReadersRecipe {
  name: string;
  seed: number;
  shape: Shape;
  epochs: number;
  dropout: number;
  /** A feature seen this often is dropped half of the time. */
  rarity: number;
}

const RATE = 0.003;
const BATCH = 600;
const FEATURE_DROPOUT = 0.1;
const LEAST_COUNT = 30;
/** What other networks teach counts as this many labels. */
const TAUGHT_WEIGHT = 4;

/**
 * Trains one network on the labels of all the speech corpora, and gives its model file. Where `taught`
 * gives other networks' likelihoods, the outputs that ship learn from those, which are far less noisy than labels.
 */
export async function fitReaders(
  sentences: Heard[],
  recipe: ReadersRecipe,
  taught?: (heard: Heard) => Likelihoods,
): Promise<Uint8Array> {
  const { shape } = recipe;
  const random = seededRandom(recipe.seed);
  const usable = sentences.filter(({ junctures }) => junctures.length <= MOST_TOKENS);
  const namesOf = ({ junctures }: Heard): string[][] =>
    junctures.map((juncture) => featureNames(READER_FEATURES, juncture));
  const counts = new Map<string, number>();
  for (const heard of usable) countInto(counts, namesOf(heard).flat());
  const vocabulary = new Vocabulary(counts, (_, count) => count >= LEAST_COUNT);
  const examples = usable.map((heard): Example => {
    const targets = heard.rows.map((row) =>
      row ? targetsOf(heard.corpus, row).filter(([, value]) => !Number.isNaN(value)) : [],
    );
    const soft = taught?.(heard);
    return {
      sequence: namesOf(heard).map(vocabulary.rowsOf),
      correct(outputs, gradient) {
        targets.forEach((ofWord, word) => {
          const row = word * shape.outputs;
          const towards = (output: number, chance: number, weight = 1): void => {
            gradient[row + output] += weight * (sigmoid(outputs[row + output]) - chance);
          };
          for (const [output, value] of ofWord) {
            const weight = weightOf(output);
            if (typeof value === "boolean") towards(output, Number(value), weight);
            else gradient[row + output] = weight * (outputs[row + output] - value);
          }
          if (!soft) return;
          towards(OUTPUT.break, sigmoid(soft.break[word]), TAUGHT_WEIGHT);
          towards(OUTPUT.accent, soft.accent[word], TAUGHT_WEIGHT);
          towards(OUTPUT.strong, soft.strong[word], TAUGHT_WEIGHT);
        });
      },
    };
  });
  const learner = await Learner.create(shape, vocabulary.names.length, random);
  const noise = {
    dropout: recipe.dropout,
    featureDropout: vocabulary.dropout(FEATURE_DROPOUT, recipe.rarity),
  };
  train(learner, { ...recipe, rate: RATE, batch: BATCH, noise, examples: () => examples }, random);
  const header: NetworkHeader = { shape };
  return packModel(READERS.kind, header, { ...learner.quantized(), features: vocabulary.hashes });
}
