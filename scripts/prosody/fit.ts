import { openNetwork } from "../../src/learning/network/network-model.js";
import { featureNames } from "../../src/learning/templates.js";
import { fitPhrasing, type Reading } from "../../src/phrasing/adapt.js";
import {
  FIRST_FEATURE,
  ODDS,
  PLACE_FEATURES,
  packPhrasing,
  phrasingPath,
} from "../../src/phrasing/learned-model.js";
import type { Pipeline } from "../../src/pipeline.js";
import { createReaders, READERS } from "../../src/readers/readers.js";
import { MOST_TOKENS } from "../../src/utterance/stage.js";
import { countInto, Vocabulary } from "../network/training.js";
import { analyzeCorpus, type Heard } from "./corpus.js";
import { fitReaders } from "./readers.js";

const FOLDS = 2;
const USUAL_PAUSE = 250;

export function readingOf({ corpus, places, rows }: Heard, odds?: number[]): Reading {
  return {
    places: places.map((place) => ({ ...place, odds: odds?.[place.juncture.node.index] ?? 0 })),
    breaks: rows.map((row) => (row?.boundary === undefined ? undefined : row.boundary === 2)),
    pauses: rows.map((row) =>
      corpus.startsWith("lj") && row?.boundary !== undefined ? Number(row.more[0]) : undefined,
    ),
  };
}

export function fitFromNothing(readings: Reading[]): Uint8Array {
  const names = readings.flatMap(({ places }) =>
    places.flatMap((place) => featureNames(PLACE_FEATURES, place)),
  );
  const features = new Vocabulary(countInto(new Map(), names), (_, count) => count >= 20).names;
  const zeros = new Float32Array(FIRST_FEATURE + features.length);
  const pauses = zeros.map((_, at) =>
    features[at - FIRST_FEATURE]?.startsWith("punctuated=") ? Math.log(USUAL_PAUSE) : 0,
  );
  return packPhrasing(fitPhrasing({ features, breaks: zeros.with(ODDS, 1), pauses }, readings));
}

/** The network is too sure of its own training text, so each sentence gets its odds from one that never saw it. */
export async function withUnseenOdds(current: Heard[], older: Heard[]): Promise<Reading[]> {
  const sources = [...new Set(current.map(({ source }) => source))];
  const readings: Reading[] = [];
  for (let fold = 0; fold < FOLDS; fold++) {
    const withheld = ({ source }: Heard): boolean => sources.indexOf(source) % FOLDS === fold;
    const bytes = await fitReaders([...older, ...current.filter((heard) => !withheld(heard))]);
    const likelihoodsOf = createReaders(await openNetwork(bytes, READERS.kind, "withheld", MOST_TOKENS));
    for (const heard of current.filter(withheld))
      readings.push(readingOf(heard, likelihoodsOf(heard.nodes).break));
  }
  return readings;
}

/** Trains the readers' network and both phrasing models on what `pipeline` makes of the corpora. Keys are paths. */
export async function fitProsody(pipeline: Pipeline): Promise<Map<string, Uint8Array>> {
  const older = await analyzeCorpus(pipeline, "helsinki/train-older");
  const current = [
    ...(await analyzeCorpus(pipeline, "helsinki/train")),
    ...(await analyzeCorpus(pipeline, "lj/train")),
  ];
  return new Map([
    [READERS.path, await fitReaders([...older, ...current])],
    [phrasingPath("en"), fitFromNothing(await withUnseenOdds(current, older))],
    [phrasingPath("other"), fitFromNothing(current.map((heard) => readingOf(heard)))],
  ]);
}
