import { readRows } from "../utterance/table.js";
import { clamp } from "./delivery.js";
import { lazy } from "./lazy.js";
import { TABLES } from "./tables.generated.js";
import {
  soundingWords,
  stressedSyllable,
  type TimedSyllable,
  type TimedWord,
  type Timeline,
} from "./timeline.js";
import { readAccent, readEdge, type Tone } from "./tobi.js";

/** The contour runs straight from one target to the next. */
export interface Target {
  /** In ms from the start of the sentence. */
  time: number;
  hertz: number;
  /** It stands for a tone, and is not just a start or a valley. */
  tonal: boolean;
}

/** A target before declination, with its height in semitones above the baseline. */
interface Point {
  time: number;
  height: number;
  tonal: boolean;
}

/** A male voice's baseline at the start of a phrase. */
const BASELINE_HERTZ = 95;
/** In ms: from a starred tone to its neighbour, and the least between any two targets. */
const TONE_SPACING = 130;
const LEAST_SPACING = 20;
/** Two highs further apart than this, in ms, have a valley between them. */
const VALLEY_SPACING = 300;
/** Where the star lies in its vowel. It comes early where the syllable must carry the edge tones too. */
const ALIGNMENT = { usual: 0.6, crowded: 0.25 };

const heights = lazy(
  () => new Map(readRows(TABLES.toneTargets).map(({ cells }) => [cells[0], Number(cells[1])])),
);
const height = (name: string): number => heights().get(name) ?? 0;

/** The runs of words that each end in a break of `level` or more. */
function phrasesOf(words: readonly TimedWord[], level: number): TimedWord[][] {
  const phrases: TimedWord[][] = [[]];
  for (const timed of words) {
    phrases[phrases.length - 1].push(timed);
    if (timed.word.break >= level) phrases.push([]);
  }
  return phrases.filter((phrase) => phrase.length > 0);
}

/** Gives the heights of one phrase's tones in turn, since a step moves every later high. */
function createScaler(): (tone: Tone, suffix: string, boost?: number) => number {
  let steps = 0;
  return ({ level, step }, suffix, boost = 0) => {
    if (level === "L") return height(level + suffix);
    steps += step;
    return Math.max(height("valley"), height(level + suffix) + boost + Math.min(steps, 2) * height("step"));
  };
}

type Scaler = ReturnType<typeof createScaler>;

function accentPoints(timed: TimedWord, lastSyllable: TimedSyllable | undefined, scale: Scaler): Point[] {
  const syllable = stressedSyllable(timed);
  if (!timed.word.accent || !syllable) return [];
  const { leading, starred, trailing } = readAccent(timed.word.accent);
  const { start, end } = syllable.nucleus;
  const star = start + (end - start) * (syllable === lastSyllable ? ALIGNMENT.crowded : ALIGNMENT.usual);
  const boost = timed.word.prominence === 2 ? height("strong") : 0;
  return [...leading, starred, ...trailing].map((tone, index) => ({
    time: star + (index - leading.length) * TONE_SPACING,
    height: scale(tone, index === leading.length ? "*" : "", boost),
    tonal: true,
  }));
}

function edgePoints(last: TimedWord, after: number, scale: Scaler): Point[] {
  const { phrase, boundary } = readEdge(last.word.tone);
  const points: Point[] = [];
  const add = (time: number, height: number): number => points.push({ time, height, tonal: true });
  if (phrase) {
    const level = scale(phrase, "-");
    const reached = Math.min(after + 1.5 * TONE_SPACING, (after + last.end) / 2);
    // The phrase accent holds until the boundary tone takes over, in the last syllable.
    const held = boundary ? last.end - TONE_SPACING : last.end;
    add(reached, level);
    if (held > reached + LEAST_SPACING) points.push({ time: held, height: level, tonal: false });
  }
  if (boundary) add(last.end, phrase?.level === "H" ? height(`H-${boundary.level}%`) : scale(boundary, "%"));
  return points;
}

function withValleys(points: readonly Point[]): Point[] {
  const valley = height("valley");
  return points.flatMap((point, index) => {
    const before = points[index - 1];
    if (!before || point.time - before.time < VALLEY_SPACING) return point;
    if (Math.min(before.height, point.height) <= valley) return point;
    return [{ time: point.time - VALLEY_SPACING / 2, height: valley, tonal: false }, point];
  });
}

/** Moves crowded points apart, so that they keep their order inside the phrase. */
function spread(points: Point[], start: number, end: number): void {
  const gap = Math.min(LEAST_SPACING, (end - start) / points.length);
  points.forEach((point, index) => {
    point.time = Math.max(point.time, index === 0 ? start : points[index - 1].time + gap);
  });
  for (let index = points.length - 1, latest = end; index >= 0; index--) {
    points[index].time = Math.min(points[index].time, latest);
    latest = points[index].time - gap;
  }
}

function phrasePoints(words: readonly TimedWord[]): Point[] {
  const [{ start }, last] = [words[0], words[words.length - 1]];
  const scale = createScaler();
  const accents = words.flatMap((word) => accentPoints(word, last.syllables.at(-1), scale));
  const points = withValleys([{ time: start, height: height("start"), tonal: false }, ...accents]);
  points.push(...edgePoints(last, Math.min(points[points.length - 1].time, last.end), scale));
  const final = points[points.length - 1];
  if (final.time < last.end) points.push({ ...final, time: last.end, tonal: false });
  spread(points, start, last.end);
  return points;
}

/** The F0 targets of each minor phrase. The baseline declines through a major phrase, and is then reset. */
export function f0Targets(timeline: Timeline): Target[][] {
  return phrasesOf(soundingWords(timeline), 4).flatMap((major) =>
    phrasesOf(major, 3).map((minor) => {
      let at = 0;
      return phrasePoints(minor).map(({ time, height: above, tonal }) => {
        while (at + 1 < minor.length && minor[at + 1].start <= time) at++;
        const baseline = clamp((-height("declination") * (time - major[0].start)) / 1000, height("floor"), 0);
        return { time, hertz: BASELINE_HERTZ * 2 ** ((baseline + above + minor[at].semitones) / 12), tonal };
      });
    }),
  );
}
