import { readFileSync } from "node:fs";
import { createHost } from "../../src/node/host.js";
import { loadPipeline } from "../../src/pipeline.js";
import { loadSegmenter } from "../../src/text/segmenter.js";
import { settle } from "../../src/utterance/options.js";
import { readRows } from "../../src/utterance/table.js";

export function cases(name) {
  const table = readFileSync(new URL(`${name}.tsv`, import.meta.url), "utf8");
  return readRows(table).map(({ cells }) => cells.map((cell) => cell.replaceAll("\\n", "\n")));
}

export const segmenterFor = (lang) => loadSegmenter({ ...createHost(), settings: settle({ lang }) });

export function sentenceSpans(segmenter, text) {
  const spans = [];
  for (
    let span = segmenter.nextSentence(text, 0, true);
    span;
    span = segmenter.nextSentence(text, span.end, true)
  ) {
    spans.push(span);
  }
  return spans;
}

/** Runs the pipeline as far as the spoken words. */
export async function readerFor(options) {
  const pipeline = await loadPipeline(createHost(), { input: "text", ...options }, "words");
  return (text) => {
    const warnings = [];
    const { reader, run } = pipeline.open((warning) => warnings.push(warning));
    const utterances = [...reader.push(text), ...reader.end()];
    run(utterances);
    const words = utterances.flatMap((utterance) => utterance.words);
    const said = words.map(({ spoken, letter }) => (letter ? spoken : spoken.toLowerCase())).join(" ");
    return { utterances, words, warnings, said };
  };
}
