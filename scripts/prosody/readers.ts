import { packModel } from "../../src/learning/model-file.js";
import type { NetworkHeader } from "../../src/learning/network/network-model.js";
import { seededRandom, shuffled } from "../../src/learning/random.js";
import { sigmoid } from "../../src/learning/softmax.js";
import { featureNames } from "../../src/learning/templates.js";
import { READER_FEATURES } from "../../src/readers/features.js";
import { OUTPUT, READERS } from "../../src/readers/readers.js";
import type { TableWord } from "../../src/speech/labelled.js";
import { MOST_TOKENS } from "../../src/utterance/stage.js";
import { describeJunctures } from "../../src/utterance/tree/junctures.js";
import { type Example, Learner } from "../network/learner.js";
import { countInto, train, Vocabulary } from "../network/training.js";
import type { Heard } from "./corpus.js";

/** Labels that are learned only for what they teach the layers below. */
const EXTRA = {
  olderBoundary: 4,
  olderAccent: 5,
  olderStrong: 6,
  realProminence: 7,
  realBoundary: 8,
  anyPause: 9,
  weakBoundary: 10,
};

/** A yes or no is learned as log odds, a number by least squares. */
type Target = [output: number, value: boolean | number];

function targetsOf(corpus: Heard["corpus"], { prominence, boundary, more }: TableWord): Target[] {
  const older = corpus === "helsinki/train-older";
  const targets: Target[] = [];
  if (prominence !== undefined) {
    targets.push([older ? EXTRA.olderAccent : OUTPUT.accent, prominence > 0]);
    if (prominence > 0) targets.push([older ? EXTRA.olderStrong : OUTPUT.strong, prominence > 1]);
    if (!older) targets.push([EXTRA.realProminence, Math.min(Number(more[0]), 3)]);
  }
  if (boundary === undefined) return targets;
  if (older) return [...targets, [EXTRA.olderBoundary, boundary === 2]];
  if (corpus.startsWith("lj"))
    return [
      [OUTPUT.pause, boundary === 2],
      [EXTRA.anyPause, boundary > 0],
    ];
  return [
    ...targets,
    [OUTPUT.boundary, boundary === 2],
    [EXTRA.weakBoundary, boundary > 0],
    [EXTRA.realBoundary, Number(more[1])],
  ];
}

export const READERS_RECIPE = {
  name: "readers",
  seed: 1,
  shape: { embedding: 48, hidden: 32, layers: 2, outputs: 32 },
  epochs: 10,
  rate: 0.003,
  batch: 600,
  dropout: 0.2,
  featureDropout: 0.1,
  rarity: 5,
  /** The share of the older, larger corpus that each epoch takes. */
  olderShare: 0.6,
};

/** Trains one network on the labels of all the speech corpora, and gives its model file. */
export async function fitReaders(sentences: Heard[], recipe = READERS_RECIPE): Promise<Uint8Array> {
  const { shape } = recipe;
  const random = seededRandom(recipe.seed);
  const usable = sentences.filter(({ nodes }) => nodes.length <= MOST_TOKENS);
  const namesOf = ({ nodes }: Heard): string[][] =>
    describeJunctures(nodes).map((juncture) => featureNames(READER_FEATURES, juncture));
  const counts = new Map<string, number>();
  for (const heard of usable) countInto(counts, namesOf(heard).flat());
  const vocabulary = new Vocabulary(counts, (_, count) => count >= 8);
  const example = (heard: Heard): Example => {
    const targets = heard.rows.map((row) =>
      row ? targetsOf(heard.corpus, row).filter(([, value]) => !Number.isNaN(value)) : [],
    );
    return {
      sequence: namesOf(heard).map(vocabulary.rowsOf),
      correct(outputs, gradient) {
        targets.forEach((ofWord, word) => {
          for (const [output, value] of ofWord) {
            const at = word * shape.outputs + output;
            gradient[at] = (typeof value === "boolean" ? sigmoid(outputs[at]) : outputs[at]) - Number(value);
          }
        });
      },
    };
  };
  const older = usable.filter(({ corpus }) => corpus === "helsinki/train-older").map(example);
  const current = usable.filter(({ corpus }) => corpus !== "helsinki/train-older").map(example);
  const examples = (): Example[] => [
    ...current,
    ...shuffled(older, random).slice(0, older.length * recipe.olderShare),
  ];
  const learner = await Learner.create(shape, vocabulary.names.length, random);
  const noise = {
    dropout: recipe.dropout,
    featureDropout: vocabulary.dropout(recipe.featureDropout, recipe.rarity),
  };
  train(learner, { ...recipe, noise, examples }, random);
  const header: NetworkHeader = { shape, features: vocabulary.names };
  return packModel(READERS.kind, header, learner.quantized());
}
