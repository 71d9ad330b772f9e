import { editDistance } from "../../src/grammar-tools/spelling.js";
import type { Example } from "../../src/learning/linear.js";
import { createHost } from "../../src/node/host.js";
import { analyzeUtterances, loadPipeline } from "../../src/pipeline.js";
import { homographFeatures } from "../../src/pronunciation/english/homograph-model.js";
import type { Homograph } from "../../src/pronunciation/homographs.js";
import { Surroundings } from "../../src/pronunciation/surroundings.js";
import { readRows } from "../../src/utterance/table.js";

type Find = (word: string) => Homograph | undefined;

export interface Labelled {
  text: string;
  start: number;
  homograph: Homograph;
  /** The index of the right reading. */
  reading: number;
}

/** IPA less the habits in which transcribers differ, with the stress mark on its vowel. */
function plain(ipa: string): string {
  return ipa
    .replace(/[ːˌ\d]/g, "")
    .replace(/[ɝɚ]/g, "əɹ")
    .replaceAll("ʌ", "ə")
    .replaceAll("ʤ", "dʒ")
    .replaceAll("ʧ", "tʃ")
    .replace(/['ˈ]([^aeiouæɑɔəɛɪʊ]*)/, "$1'");
}

/** Below 0 where `ipa` is nearer to `right` than to any reading in `wrong`. */
function leaning(ipa: string, right: string, wrong: string): number {
  const from = (other: string): number => editDistance(plain(ipa), plain(other));
  return from(right) - Math.min(...wrong.split(" ").map(from));
}

/** Which of our readings is the corpus's `right` one; undefined where its pair is not ours. */
function matchReading({ readings }: Homograph, right: string, wrong: string): number | undefined {
  const [first, second] = readings.map((reading) => leaning(reading, right, wrong));
  return first === second ? undefined : Number(second < first);
}

/** Reads rows of the text before, a homograph, the text after, the right IPA and the wrong one. */
export function readCorpusRows(corpus: string, find: Find): Labelled[] {
  return corpus.split("\n").flatMap((row) => {
    const [before, word = "", after, right, wrong] = row.split("\t");
    const homograph = find(word.toLowerCase());
    const reading = homograph && matchReading(homograph, right, wrong);
    if (!homograph || reading === undefined) return [];
    return [{ text: before + word + after, start: before.length, homograph, reading }];
  });
}

const NUMBERED = /(\w+)\/([12])/g;

/** Reads lines such as "We live/2 here." */
export function readSentences(sentences: string, find: Find): Labelled[] {
  return readRows(sentences).flatMap(({ cells: [line] }) =>
    [...line.matchAll(NUMBERED)].map(({ index, 1: word, 2: number }) => {
      const homograph = find(word.toLowerCase());
      if (!homograph) throw new Error(`"${word}" is no homograph, in: ${line}`);
      const start = line.slice(0, index).replace(NUMBERED, "$1").length;
      return { text: line.replace(NUMBERED, "$1"), start, homograph, reading: Number(number) - 1 };
    }),
  );
}

/** Tags and parses each sentence, as the pipeline does before it pronounces. */
export async function toExamples(labelled: readonly Labelled[]): Promise<Example[]> {
  const pipeline = await loadPipeline(createHost(), { input: "lines" }, "markup");
  return labelled.flatMap(({ text, start, homograph, reading }) => {
    const [utterance] = analyzeUtterances(pipeline, text);
    const index = utterance.words.findIndex((word) => word.start === start);
    if (index < 0) return [];
    return [
      { features: homographFeatures(homograph, new Surroundings(utterance, index)), positive: reading === 1 },
    ];
  });
}

/** The percentage of a corpus's rows in which the pipeline's IPA is nearer to the right one than to the wrong. */
export async function measureHomographs(corpus: string): Promise<Record<string, number>> {
  const pipeline = await loadPipeline(createHost(), { input: "lines" }, "pronunciation");
  const rows = corpus.trimEnd().split("\n").slice(1);
  const correct = rows.filter((row) => {
    const [before, word, after, right, wrong] = row.split("\t");
    const [{ words }] = analyzeUtterances(pipeline, before + word + after);
    return leaning(words.find(({ end }) => end > before.length)?.ipa ?? "", right, wrong) < 0;
  });
  return { sentences: rows.length, right: Math.round((1000 * correct.length) / rows.length) / 10 };
}
