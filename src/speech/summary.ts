import { type Draws, divide, type Estimate, estimate, resample, subtract } from "./bootstrap.js";
import { CUES, type CueName } from "./cues.js";
import { type Juncture, LEAST_BREAK, type Thresholds } from "./junctures.js";
import { mean } from "./statistics.js";

type Test = (juncture: Juncture) => boolean;
type Total = (of: (juncture: Juncture) => number) => Draws;

/** How one phrasing's breaks agree with one cue's boundaries. The figures are percentages. */
export interface Agreement {
  cue: CueName;
  scope: "all" | "unpunctuated";
  junctures: number;
  boundaries: number;
  precision: Estimate;
  recall: Estimate;
  f: Estimate;
  /** Its F less the first phrasing's, on the same resamples. */
  gain?: Estimate;
}

/** The lengthening at some junctures. */
export interface Lengthening {
  junctures: number;
  mean: Estimate;
  /** The percentage of them at which the smoothed curve peaks. */
  peaks: number;
}

export interface PhrasingSummary {
  name: string;
  agreement: Agreement[];
  byBreak: (Lengthening & { index: number })[];
}

export interface Summary {
  /** The cue that disagreements are reckoned against. */
  reference: CueName;
  /** `predicted` and `unpredicted` are by the first phrasing. */
  lengthening: { pause: number; noPause: number; predicted: number; unpredicted: number };
  phrasings: PhrasingSummary[];
  /** The paper's claim, that a boundary follows each regent, under ever stricter control. */
  regents: { among: string; regent: Lengthening; other: Lengthening }[];
}

const BREAK_INDICES = [0, 1, 2, 3, 4];
const CONTENT_TAGS = new Set(["NOUN", "PROPN", "VERB", "ADJ", "ADV", "NUM"]);

function agreements(
  junctures: Juncture[],
  total: Total,
  phrasings: number,
  least: Thresholds,
): Agreement[][] {
  const results = Array.from({ length: phrasings }, (): Agreement[] => []);
  for (const scope of ["all", "unpunctuated"] as const) {
    for (const cue of Object.keys(CUES) as CueName[]) {
      const counted: Test = (at) =>
        CUES[cue](at, least) !== undefined && (scope === "all" || !at.punctuation);
      const count = (test: Test): Draws => total((at) => Number(counted(at) && test(at)));
      const size = junctures.filter(counted).length;
      if (size === 0) continue;
      const marked: Test = (at) => CUES[cue](at, least) === true;
      const boundaries = count(marked);
      let first: Draws | undefined;
      results.forEach((rows, phrasing) => {
        const predicts: Test = (at) => at.breaks[phrasing] >= LEAST_BREAK;
        const predicted = count(predicts);
        const hits = count((at) => marked(at) && predicts(at)).map((hit) => 100 * hit);
        const f = hits.map((hit, draw) => (2 * hit) / (predicted[draw] + boundaries[draw]));
        const [precision, recall] = [predicted, boundaries].map((all) => estimate(divide(hits, all)));
        const gain = first && estimate(subtract(f, first));
        rows.push({
          cue,
          scope,
          junctures: size,
          boundaries: boundaries[0],
          precision,
          recall,
          f: estimate(f),
          gain,
        });
        first ??= f;
      });
    }
  }
  return results;
}

function lengtheningWhere(total: Total, test: Test): Lengthening {
  const over = (of: (juncture: Juncture) => number): Draws =>
    total((at) => (at.lengthening !== undefined && test(at) ? of(at) : 0));
  const count = over(() => 1);
  return {
    junctures: count[0],
    mean: estimate(
      divide(
        over((at) => at.lengthening ?? 0),
        count,
      ),
    ),
    peaks: (100 * over((at) => Number(at.peak))[0]) / count[0],
  };
}

export function summarize(junctures: Juncture[], names: readonly string[], least: Thresholds): Summary {
  const total = resample(junctures, (juncture) => juncture.sentence);
  const meanWhere = (test: Test): number =>
    mean(junctures.filter(test).flatMap((at) => at.lengthening ?? []));
  const paused: Test = (at) => CUES.pause(at, least) === true;
  const fluent: Test = (at) => !paused(at) && !at.punctuation;
  const controls: [string, Test][] = [
    ["all words", () => true],
    ["no pause or punctuation", fluent],
    ["the same, content words", (at) => fluent(at) && CONTENT_TAGS.has(at.pos)],
  ];
  return {
    reference: junctures.some(({ heard }) => heard.tobi !== undefined) ? "tobi" : "observed",
    lengthening: {
      pause: meanWhere(paused),
      noPause: meanWhere((at) => !paused(at)),
      predicted: meanWhere((at) => at.breaks[0] >= LEAST_BREAK),
      unpredicted: meanWhere((at) => at.breaks[0] < LEAST_BREAK),
    },
    phrasings: agreements(junctures, total, names.length, least).map((agreement, phrasing) => ({
      name: names[phrasing],
      agreement,
      byBreak: BREAK_INDICES.map((index) => ({
        index,
        ...lengtheningWhere(total, (at) => at.breaks[phrasing] === index),
      })).filter((row) => row.junctures > 0),
    })),
    regents: controls.map(([among, test]) => ({
      among,
      regent: lengtheningWhere(total, (at) => test(at) && at.regent),
      other: lengtheningWhere(total, (at) => test(at) && !at.regent),
    })),
  };
}
