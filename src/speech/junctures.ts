import type { BreakIndex } from "../utterance/sentence.js";
import { toSentence } from "../utterance/to-sentence.js";
import type { Utterance } from "../utterance/utterance.js";
import { type Clip, type ClipFiles, heardSentences, sharedJunctures } from "./clip.js";
import { lastRhyme, normalizeDurations, smoothDurations } from "./duration.js";
import { type PitchTrack, voicedBetween } from "./pitch.js";
import type { HeardWord } from "./recording.js";
import { groupBy, mean, quantile } from "./statistics.js";

/** The place after a word that is not its clip's last: what was predicted there, and what was heard. */
export interface Juncture {
  clip: ClipFiles;
  /** The heard words of its sentence. */
  sentence: readonly HeardWord[];
  /** The index of the word before it among the clip's. */
  index: number;
  word: string;
  next: string;
  punctuation: string;
  pos: string;
  /** Some word depends on the word before it. */
  regent: boolean;
  /** One for each phrasing under comparison. */
  breaks: BreakIndex[];
  heard: HeardWord;
  /** F0 after it over F0 before it, in semitones. */
  reset?: number;
  /** The mean normalized duration of the last rhyme before it. */
  lengthening?: number;
  /** The smoothed normalized duration has a maximum above 0 in that rhyme. */
  peak?: boolean;
}

/** What is kept of a clip once it has been read. */
export interface Measured {
  files: ClipFiles;
  sentences: HeardWord[][];
  junctures: Juncture[];
}

/** The least pause in ms, lengthening in standard deviations and reset in semitones that mark a boundary. */
export interface Thresholds {
  pause: number;
  lengthening: number;
  reset: number;
}

export const THRESHOLDS: Thresholds = { pause: 100, lengthening: 1, reset: 2 };
export const LEAST_BREAK = 3;

/** How many voiced frames on each side of a juncture give its reset. */
const RESET_FRAMES = { least: 3, most: 8 };

export function resetBetween(pitch: PitchTrack, before: HeardWord, after: HeardWord): number | undefined {
  const from = voicedBetween(pitch, before.start, before.end).slice(-RESET_FRAMES.most);
  const to = voicedBetween(pitch, after.start, after.end).slice(0, RESET_FRAMES.most);
  if (Math.min(from.length, to.length) < RESET_FRAMES.least) return undefined;
  return 12 * Math.log2(quantile(to, 0.5) / quantile(from, 0.5));
}

function describeWords(utterance: Utterance): Pick<Juncture, "pos" | "regent">[] {
  const { words } = toSentence(utterance);
  const regents = new Set(words.map((word) => word.regent));
  return words.map(({ pos }, at) => ({ pos, regent: regents.has(at) }));
}

/** `breaks` holds, for each phrasing, the index after each of the clip's words. */
export function measureClip(clip: Clip, breaks: BreakIndex[][], pitch?: PitchTrack): Measured {
  const sentences = heardSentences(clip);
  const sentenceOf = sentences.flatMap((sentence) => sentence.map(() => sentence));
  const syntax = clip.utterances.flatMap(describeWords);
  const junctures = sharedJunctures(clip).map(
    ({ word, heard }): Juncture => ({
      clip: clip.files,
      sentence: sentenceOf[heard],
      index: word,
      word: clip.words[word].spoken,
      next: clip.words[word + 1].spoken,
      punctuation: clip.words[word].punctuation,
      ...syntax[word],
      breaks: breaks.map((indices) => indices[word]),
      heard: clip.heard[heard],
      reset: pitch && resetBetween(pitch, clip.heard[heard], clip.heard[heard + 1]),
    }),
  );
  return { files: clip.files, sentences, junctures };
}

function addLengthening({ sentences, junctures }: Measured): void {
  const phones = sentences.flat().flatMap((word) => word.phones);
  const smooth = smoothDurations(phones);
  const peaks = new Set(
    phones.filter((_, at) => smooth[at] > Math.max(0, smooth[at - 1] ?? 0, smooth[at + 1] ?? 0)),
  );
  for (const juncture of junctures) {
    const rhyme = lastRhyme(juncture.heard);
    if (rhyme.length === 0) continue;
    juncture.lengthening = mean(rhyme.map((phone) => phone.normalized));
    juncture.peak = rhyme.some((phone) => peaks.has(phone));
  }
}

/** Fills in each juncture's lengthening, against its own speaker's durations. */
export function measureLengthening(
  clips: Measured[],
  thresholds: Thresholds,
  unlengthenedOnly: boolean,
): void {
  const lengthened = ({ pause = Infinity, tobi = 0 }: HeardWord): boolean =>
    unlengthenedOnly && (pause >= thresholds.pause || tobi >= LEAST_BREAK);
  for (const own of groupBy(clips, (clip) => clip.files.speaker).values()) {
    const sentences = own.flatMap((clip) => clip.sentences);
    normalizeDurations(sentences, lengthened);
  }
  clips.forEach(addLengthening);
}
