// Fits models/en/durations.tsv to chapter LJ001 of the LJ Speech alignments, and measures it on the other chapters.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { groupBy } from "../../src/grammar/group.js";
import { type FrontEnd, load } from "../../src/index.js";
import { mean } from "../../src/speech/statistics.js";
import { type Interval, readTextGrid } from "../../src/speech/textgrid.js";
import { conditionsOf, type PronouncedWord, phoneDurations } from "../../src/timing/durations.js";
import { arpabetSyllables } from "../../src/utterance/arpabet.js";
import { corporaFolder } from "../corpora.js";
import { withFolder } from "../report.js";

const TRAINING_CHAPTER = "LJ001";
/** In seconds. A shorter silence is the closure of a stop. */
const LEAST_PAUSE = 0.1;
/** Pulls each factor towards 1, as this many phones of the usual length would. */
const PRIOR = 25;
const ROUNDS = 60;
/** A factor nearer to 1 than this is not kept. */
const NEGLIGIBLE = 0.01;

interface Clip {
  training: boolean;
  /** As Caesura predicts them from the text, with the aligner's phones. */
  predicted: PronouncedWord[];
  /** The same with the reader's own pauses. */
  paused: PronouncedWord[];
  /** Of each phone, in ms. */
  durations: number[];
}

const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, "");

/** Undefined where the aligner's words are not Caesura's, or one of them has no phones. */
function readClip(front: FrontEnd, path: string, training: boolean): Clip | undefined {
  const [spoken, phones] = readTextGrid(readFileSync(`${path}.TextGrid`, "utf8")).tiers.map(({ items }) =>
    items.filter(({ text }) => !["", "sp", "sil"].includes(text)),
  );
  const words = front.analyze(readFileSync(`${path}.txt`, "utf8")).flatMap((sentence) => sentence.words);
  const same =
    words.length === spoken.length &&
    words.every((word, at) => letters(word.spoken) === letters(spoken[at].text));
  if (!same || phones.some(({ text }) => text === "spn")) return undefined;
  const phonesOf = ({ start, end }: Interval): string[] =>
    phones.filter((phone) => phone.start >= start && phone.start < end).map(({ text }) => text);
  const predicted = words.map((word, at) => ({ word, syllables: arpabetSyllables(phonesOf(spoken[at])) }));
  const paused = predicted.map(({ word, syllables }, at): PronouncedWord => {
    const silence = (spoken[at + 1]?.start ?? spoken[at].end) - spoken[at].end;
    const pause = silence >= LEAST_PAUSE ? silence * 1000 : 0;
    return { word: { ...word, pause, break: word.break >= 3 && pause === 0 ? 2 : word.break }, syllables };
  });
  return { training, predicted, paused, durations: phones.map(({ start, end }) => (end - start) * 1000) };
}

async function readClips(): Promise<Clip[]> {
  const front = await load({ input: "lines" });
  return withFolder((folder) => {
    execFileSync("tar", ["-xf", join(corporaFolder(), "lj/textgrids.tar.xz"), "-C", folder]);
    const names = readdirSync(folder)
      .sort()
      .flatMap((name) => /^(.+)\.TextGrid$/.exec(name)?.[1] ?? []);
    const clips = names.flatMap(
      (name) => readClip(front, join(folder, name), name.startsWith(TRAINING_CHAPTER)) ?? [],
    );
    console.log(
      `${clips.length} of ${names.length} clips have the same words in the text and the alignment.`,
    );
    return clips;
  });
}

/**
 * A product of factors for the mean duration, by iterative scaling: each factor in turn is set so that the
 * phones that meet its condition take the time that they really did.
 */
function fitFactors(rows: readonly string[][], durations: readonly number[]): Map<string, number> {
  const members = groupBy(rows.keys(), (row) => rows[row]);
  const phones = new Set(rows.map(([phone]) => phone));
  const usual = mean(durations);
  const numbers = new Map<string, number>();
  const predicted = durations.map(() => 1);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [condition, met] of members) {
      if (round === 0 && !phones.has(condition)) continue;
      const old = numbers.get(condition) ?? 1;
      const prior = phones.has(condition) ? 0 : PRIOR * usual;
      const real = met.reduce((sum, row) => sum + durations[row], prior);
      const factor = real / met.reduce((sum, row) => sum + predicted[row] / old, prior);
      for (const row of met) predicted[row] *= factor / old;
      numbers.set(condition, factor);
    }
  }
  const kept = [...numbers].filter(([, number]) => Math.abs(number - 1) >= NEGLIGIBLE);
  kept.sort(([a], [b]) => Number(phones.has(b)) - Number(phones.has(a)) || (a < b ? -1 : 1));
  return new Map(kept.map(([condition, number]) => [condition, Number(number.toPrecision(3))]));
}

function describeFit(predicted: readonly number[], real: readonly number[]): string {
  const [a, b] = [predicted, real].map((values) => {
    const centre = mean(values);
    return values.map((value) => value - centre);
  });
  const product = (x: number[], y: number[]): number => mean(x.map((value, at) => value * y[at]));
  const error = Math.sqrt(mean(predicted.map((ms, at) => (ms - real[at]) ** 2)));
  return `r = ${(product(a, b) / Math.sqrt(product(a, a) * product(b, b))).toFixed(3)}, RMS error ${error.toFixed(1)} ms`;
}

const HEADER = `# Phone durations, fitted to chapter LJ001 of LJ Speech by scripts/train/durations.ts.
# First each phone's own duration in ms, then the factor that applies where a condition holds.
`;

const clips = await readClips();
const [training, others] = [true, false].map((wanted) => clips.filter((clip) => clip.training === wanted));
const rows = training.flatMap((clip) => conditionsOf(clip.paused));
const durations = training.flatMap((clip) => clip.durations);
const numbers = fitFactors(rows, durations);
const table = [...numbers].map((row) => `${row.join("\t")}\n`).join("");
writeFileSync(new URL("../../models/en/durations.tsv", import.meta.url), HEADER + table);

const real = others.flatMap((clip) => clip.durations);
const means = fitFactors(
  rows.map(([phone]) => [phone]),
  durations,
);
console.log(
  `${numbers.size} rows from ${durations.length} phones; measured on ${real.length} phones of other chapters:`,
);
for (const [name, words, model] of [
  ["each phone's mean", "predicted", means],
  ["from the text", "predicted", numbers],
  ["given the reader's pauses", "paused", numbers],
] as const) {
  console.log(
    `  ${name}: ${describeFit(
      others.flatMap((clip) => phoneDurations(clip[words], model)),
      real,
    )}`,
  );
}
