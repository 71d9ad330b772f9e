import { openNetwork } from "../../src/learning/network/network-model.js";
import { featureNames } from "../../src/learning/templates.js";
import { fitPhrasing, type Reading } from "../../src/phrasing/adapt.js";
import { FIRST_FEATURE, ODDS, packPhrasing, phrasingPath } from "../../src/phrasing/learned-model.js";
import { PLACE_FEATURES } from "../../src/phrasing/places.js";
import type { Pipeline } from "../../src/pipeline.js";
import { createReaders, READERS } from "../../src/readers/readers.js";
import { MOST_TOKENS } from "../../src/utterance/stage.js";
import type { Juncture } from "../../src/utterance/tree/junctures.js";
import type { Likelihoods } from "../../src/utterance/utterance.js";
import { countInto, Vocabulary } from "../network/training.js";
import { analyzeCorpus, type Heard } from "./corpus.js";
import { fitReaders } from "./readers.js";

const FOLDS = 8;
const TEACHER = {
  name: "readers' teacher",
  shape: { embedding: 48, hidden: 32, layers: 2, outputs: 16 },
  epochs: 5,
  dropout: 0.2,
  rarity: 60,
};
const SHIPPED = {
  name: "readers",
  seed: 1,
  shape: { embedding: 48, hidden: 32, layers: 1, outputs: 16 },
  epochs: 6,
  dropout: 0,
  rarity: 20,
};
const USUAL_PAUSE = 250;

function readingOf({ corpus, places, rows }: Heard, odds?: number[]): Reading {
  return {
    places: places.map((place) => ({ ...place, odds: odds?.[place.juncture.node.index] ?? 0 })),
    breaks: rows.map((row) => (row?.boundary === undefined ? undefined : row.boundary === 2)),
    pauses: rows.map((row) =>
      corpus.startsWith("lj") && row?.boundary !== undefined ? Number(row.more[0]) : undefined,
    ),
  };
}

function fitFromNothing(readings: Reading[]): Uint8Array {
  const names = readings.flatMap(({ places }) =>
    places.flatMap((place) => featureNames(PLACE_FEATURES, place)),
  );
  const features = new Vocabulary(countInto(new Map(), names), (_, count) => count >= 20).names;
  const zeros = new Float32Array(FIRST_FEATURE + features.length);
  const pauses = zeros.map((_, at) =>
    features[at - FIRST_FEATURE]?.startsWith("punctuated=") ? Math.log(USUAL_PAUSE) : 0,
  );
  return packPhrasing(
    fitPhrasing({ features, breaks: zeros.with(ODDS, 1), pauses }, readings, "strictLattice"),
  );
}

type Judge = (junctures: Juncture[]) => Likelihoods;

function meanOf(judges: Judge[], { junctures }: Heard): Likelihoods {
  const all = judges.map((judge) => judge(junctures));
  const mean = (name: keyof Likelihoods): number[] =>
    junctures.map((_, at) => all.reduce((sum, each) => sum + each[name][at], 0) / all.length);
  return { break: mean("break"), accent: mean("accent"), strong: mean("strong") };
}

/**
 * Trains the readers' network and both phrasing models on what `pipeline` makes of the corpora; keys are paths.
 * Several deeper networks come first, each without some speakers. Together they teach the one that ships. Alone,
 * each gives the phrasing its odds on text that it never saw, as the shipped one will have to.
 */
export async function fitProsody(pipeline: Pipeline): Promise<Map<string, Uint8Array>> {
  const older = await analyzeCorpus(pipeline, "helsinki/train-older");
  const current = [
    ...(await analyzeCorpus(pipeline, "helsinki/train")),
    ...(await analyzeCorpus(pipeline, "lj/train")),
  ];
  const sources = [...new Set(current.map(({ source }) => source))];
  const foldOf = ({ source }: Heard): number => sources.indexOf(source) % FOLDS;
  const judges: Judge[] = [];
  for (let fold = 0; fold < FOLDS; fold++) {
    const seen = [...older, ...current.filter((heard) => foldOf(heard) !== fold)];
    const bytes = await fitReaders(seen, { ...TEACHER, seed: fold });
    judges.push(createReaders(await openNetwork(bytes, READERS.kind, TEACHER.name, MOST_TOKENS)));
  }
  const unseen = current.map((heard) => readingOf(heard, judges[foldOf(heard)](heard.junctures).break));
  return new Map([
    [READERS.path, await fitReaders([...older, ...current], SHIPPED, (heard) => meanOf(judges, heard))],
    [phrasingPath("en"), fitFromNothing(unseen)],
    [phrasingPath("other"), fitFromNothing(current.map((heard) => readingOf(heard)))],
  ]);
}
