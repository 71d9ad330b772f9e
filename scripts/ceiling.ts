// How many of readers' breaks fall on a φ boundary or a punctuation mark, and how often each kind of juncture is one.
import { percent } from "../src/grammar-tools/print.js";
import { createHost } from "../src/node/host.js";
import { loadDemands } from "../src/phrasing/demands.js";
import { analyzeUtterances, loadPipeline } from "../src/pipeline.js";
import { readPassages } from "../src/speech/labelled.js";
import { readCorpus } from "./corpora.js";

const pipeline = await loadPipeline(createHost(), { input: "text" }, "phi");
const demandsOf = await loadDemands(pipeline.context);

/** For each juncture inside a passage, its kind and whether the reader broke there. */
function* juncturesOf(corpus: string): Generator<[kind: string, broke: boolean]> {
  for (const { text, words } of readPassages(readCorpus(`${corpus}.tsv.gz`), corpus)) {
    const spoken = analyzeUtterances(pipeline, text).flatMap((utterance) =>
      demandsOf(utterance).map(({ kind }, at) => ({ kind, start: utterance.words[at].start })),
    );
    for (const { end, boundary } of words.slice(0, -1)) {
      if (boundary === undefined || text[end] === "-") continue;
      yield [spoken.findLast(({ start }) => start < end)?.kind ?? "joined", boundary === 2];
    }
  }
}

for (const corpus of ["lj/train", "helsinki/train"]) {
  const junctures = [...juncturesOf(corpus)];
  const breaks = junctures.filter(([, broke]) => broke);
  const allowed = (among: typeof junctures): number => among.filter(([kind]) => kind !== "joined").length;
  console.log(
    `${corpus}: ${percent(allowed(breaks), breaks.length)} of ${breaks.length} breaks fall where one may`,
  );
  console.log(`  and those are ${percent(allowed(junctures), junctures.length)} of all junctures`);
  for (const name of new Set(junctures.map(([kind]) => kind).sort())) {
    const count = (among: typeof junctures): number => among.filter(([kind]) => kind === name).length;
    console.log(`  ${name}: a break at ${percent(count(breaks), count(junctures))} of ${count(junctures)}`);
  }
}
