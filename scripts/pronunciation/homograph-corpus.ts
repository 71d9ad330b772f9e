import { createHost } from "../../src/node/host.js";
import { analyzeUtterances, loadPipeline } from "../../src/pipeline.js";
import type { Homograph } from "../../src/pronunciation/homographs.js";
import { Surroundings } from "../../src/pronunciation/surroundings.js";

export interface Occurrence {
  homograph: Homograph;
  around: Surroundings;
  /** The index of the right reading. */
  reading: number;
}

/** IPA less the habits in which transcribers differ, with the stress mark on its vowel. */
function plain(ipa: string): string {
  return ipa
    .replace(/[ːˌ\d]/g, "")
    .replace(/[ɝɚ]/g, "əɹ")
    .replace(/[ʌɪ](?<![aeɔ].)/g, "ə")
    .replace(/['ˈ]([^aeiouæɑɔəɛʊ]*)/, "$1''");
}

function distance(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, column) => column);
  for (const symbol of one) {
    const above = row;
    row = [above[0] + 1];
    for (let at = 0; at < other.length; at++) {
      row.push(Math.min(above[at + 1] + 1, row[at] + 1, above[at] + Number(symbol !== other[at])));
    }
  }
  return row[other.length];
}

/** Which of our readings is the corpus's `right` one; undefined where its pair is not ours. */
function matchReading({ readings }: Homograph, right: string, wrong: string): number | undefined {
  const [first, second] = readings.map(
    (reading) => distance(plain(reading), plain(right)) - distance(plain(reading), plain(wrong)),
  );
  return first === second ? undefined : Number(second < first);
}

/** Reads rows of the text before, a homograph, the text after, the right IPA and the wrong one. */
export async function readOccurrences(
  corpus: string,
  find: (word: string) => Homograph | undefined,
): Promise<Occurrence[]> {
  const pipeline = await loadPipeline(createHost(), { input: "lines" }, "markup");
  return corpus.split("\n").flatMap((row) => {
    const [before, word = "", after, right, wrong] = row.split("\t");
    const homograph = find(word.toLowerCase());
    const reading = homograph && matchReading(homograph, right, wrong);
    if (!homograph || reading === undefined) return [];
    const [utterance] = analyzeUtterances(pipeline, before + word + after);
    const index = utterance.words.findIndex(
      ({ start, spoken }) => start === before.length && spoken === word,
    );
    return index < 0 ? [] : [{ homograph, around: new Surroundings(utterance, index), reading }];
  });
}
