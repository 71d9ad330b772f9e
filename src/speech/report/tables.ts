import type { Estimate } from "../bootstrap.js";
import type { Comparison } from "../comparison.js";
import type { Agreement, Lengthening } from "../summary.js";

/** The same table goes into the text and the HTML report. */
export interface Table {
  title: string;
  note: string;
  head: string[];
  /** How many columns at the left hold names, not figures. */
  names: number;
  rows: string[][];
}

export function figure(value: number | undefined, digits: number): string {
  return value !== undefined && Number.isFinite(value)
    ? value.toFixed(digits).replace(/^-(?=[0.]+$)/, "")
    : "n/a";
}

export function withInterval({ value, low, high }: Estimate, digits: number): string {
  return (
    figure(value, digits) +
    (Number.isFinite(value) ? ` [${figure(low, digits)}, ${figure(high, digits)}]` : "")
  );
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export function overview(comparison: Comparison): string[] {
  const { clips, speakers, junctures, withSound, withoutTranscript, skipped, lengthening } = comparison;
  const [pause, noPause, predicted, unpredicted] = Object.values(lengthening).map((value) =>
    figure(value, 2),
  );
  const bare = `${counted(withoutTranscript, "clip")} had no transcript, and so no punctuation to predict from.`;
  return [
    `${counted(clips, "clip")} of ${counted(speakers, "speaker")}, ${withSound} with sound; ` +
      `${counted(junctures, "juncture")}; ${counted(skipped.length, "clip")} skipped.`,
    ...(withoutTranscript > 0 ? [bare] : []),
    ...(hasDurations(comparison)
      ? [
          `Lengthening is ${pause} before a pause and ${noPause} elsewhere; ` +
            `${predicted} before a predicted break and ${unpredicted} elsewhere.`,
        ]
      : ["No phones were found, so lengthening is not measured. --phone-tier names their tier."]),
  ];
}

const hasDurations = ({ phrasings }: Comparison): boolean => phrasings[0].byBreak.length > 0;

function agreementTable({ phrasings, thresholds }: Comparison, scope: Agreement["scope"]): Table {
  const several = phrasings.length > 1;
  const rows = phrasings[0].agreement.flatMap((first, row) =>
    (first.scope === scope ? phrasings : []).map(({ name, agreement }, at) => {
      const { cue, boundaries, precision, recall, f, gain } = agreement[row];
      const scores = [precision, recall, f].map((score) => withInterval(score, 1));
      const difference = several ? [gain ? withInterval(gain, 1) : ""] : [];
      return [at === 0 ? cue : "", name, at === 0 ? String(boundaries) : "", ...scores, ...difference];
    }),
  );
  const { pause, lengthening, reset } = thresholds;
  const cues =
    `In percent, with 95% intervals. A pause is ${pause} ms, lengthening ${lengthening} SD, a reset ${reset} semitones.\n` +
    "Observed is a pause, or both the others, or twice that lengthening.";
  return {
    title: scope === "all" ? "Agreement with each cue" : "Agreement where there is no punctuation",
    note: scope === "all" ? cues : "",
    head: [
      "cue",
      "phrasing",
      "boundaries",
      "precision",
      "recall",
      "F",
      ...(several ? ["F less the first's"] : []),
    ],
    names: 2,
    rows,
  };
}

export function agreementTables(comparison: Comparison): Table[] {
  return [agreementTable(comparison, "all"), agreementTable(comparison, "unpunctuated")];
}

const LENGTHENING_HEAD = ["junctures", "lengthening", "peaks %"];

const lengtheningCells = ({ junctures, mean, peaks }: Lengthening): string[] => [
  String(junctures),
  withInterval(mean, 2),
  figure(peaks, 0),
];

export function lengtheningTables(comparison: Comparison): Table[] {
  const byBreak: Table = {
    title: "Lengthening by predicted break index",
    note: "The last rhyme's normalized duration, and how often the smoothed curve peaks there.",
    head: ["phrasing", "index", ...LENGTHENING_HEAD],
    names: 1,
    rows: comparison.phrasings.flatMap(({ name, byBreak }) =>
      byBreak.map((row, at) => [at === 0 ? name : "", String(row.index), ...lengtheningCells(row)]),
    ),
  };
  const byRegent: Table = {
    title: "Lengthening after regents",
    note: "A regent is a word on which another depends.",
    head: ["among", "word", ...LENGTHENING_HEAD],
    names: 2,
    rows: comparison.regents.flatMap(({ among, regent, other }) => [
      [among, "regent", ...lengtheningCells(regent)],
      ["", "other", ...lengtheningCells(other)],
    ]),
  };
  return hasDurations(comparison) ? [byBreak, byRegent] : [];
}
