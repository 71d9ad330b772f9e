import type { SpokenWord } from "../../utterance/sentence.js";
import { toSentence } from "../../utterance/to-sentence.js";
import { isTwoSided } from "../align.js";
import { type ClipFiles, readClip } from "../clip.js";
import { type Comparison, type ComparisonTools, readSound } from "../comparison.js";
import { CUES, strength } from "../cues.js";
import { type Juncture, LEAST_BREAK, type Measured } from "../junctures.js";
import type { PitchTrack } from "../pitch.js";
import type { Phone } from "../recording.js";
import { groupBy } from "../statistics.js";
import type { Interval } from "../textgrid.js";
import type { Sound } from "../wav.js";

export type Disagreement = "missed" | "extra";

/** The stretch of a clip around a juncture, with all that its figure shows. Times are the clip's. */
export interface Excerpt {
  juncture: Juncture;
  kind: Disagreement;
  start: number;
  end: number;
  /** A `regent` counts from the first of these words, and may lie outside them. */
  words: SpokenWord[];
  /** The index among `words` of the one before the juncture. */
  focus: number;
  /** When each of `words` is said; undefined for one that was not. */
  times: (Omit<Interval, "text"> | undefined)[];
  phones: Phone[];
  pitch?: PitchTrack;
  /** From `start` to `end`. */
  sound?: Sound;
}

const WORDS_EACH_SIDE = 6;
/** In seconds. */
const MARGIN = 0.05;
/** Where the worst have no recording, so many of the worst that have one are added. */
const AUDIBLE_EXTRAS = 2;

/** The junctures of one kind at which the first phrasing is furthest from the cues, one a clip. */
export function worstOf(junctures: Juncture[], comparison: Comparison, kind: Disagreement, count: number) {
  const { reference, thresholds } = comparison;
  const missed = kind === "missed";
  const badness = (at: Juncture): number => (missed ? 1 : -1) * strength(at, thresholds);
  const wrong = junctures
    .filter((at) => CUES[reference](at, thresholds) === missed && at.breaks[0] >= LEAST_BREAK !== missed)
    .sort((a, b) => badness(b) - badness(a));
  const byClip = Array.from(groupBy(wrong, (at) => at.clip).values(), ([worst]) => worst);
  // A corpus of a few long recordings would otherwise show next to nothing.
  const ranked = [...new Set([...byClip, ...wrong])];
  const audible = ranked.filter((at) => at.clip.sound).slice(0, Math.min(count, AUDIBLE_EXTRAS));
  return [...new Set([...ranked.slice(0, count), ...audible])];
}

/** Reads the juncture's clip again, since a corpus's analyses and sounds are too large to keep. */
export async function readExcerpt(
  juncture: Juncture,
  kind: Disagreement,
  measured: ReadonlyMap<ClipFiles, Measured>,
  tools: ComparisonTools,
): Promise<Excerpt> {
  const clip = await readClip(juncture.clip, tools);
  const first = Math.max(0, juncture.index + 1 - WORDS_EACH_SIDE);
  const last = juncture.index + 1 + WORDS_EACH_SIDE;
  let offset = -first;
  const words = clip.utterances.flatMap((utterance) => {
    const shift = offset;
    offset += utterance.words.length;
    return toSentence(utterance).words.map((word) => ({
      ...word,
      regent: word.regent === null ? null : word.regent + shift,
    }));
  });
  const times = clip.links
    .flatMap((link) => {
      const count = link.words[1] - link.words[0];
      if (!isTwoSided(link)) return new Array<undefined>(count).fill(undefined);
      // Words that the tier has as one share its time evenly.
      const { start } = clip.heard[link.heard[0]];
      const share = (clip.heard[link.heard[1] - 1].end - start) / count;
      return Array.from({ length: count }, (_, at) => ({
        start: start + at * share,
        end: start + (at + 1) * share,
      }));
    })
    .slice(first, last);
  const start = Math.max(0, (times.find(Boolean)?.start ?? 0) - MARGIN);
  const end = (times.findLast(Boolean)?.end ?? 0) + MARGIN;
  const phones = (measured.get(juncture.clip)?.sentences.flat() ?? []).flatMap((word) => word.phones);
  const { sound, pitch } = (await readSound(clip, tools)) ?? {};
  return {
    juncture,
    kind,
    start,
    end,
    words: words.slice(first, last),
    focus: juncture.index - first,
    times,
    phones,
    pitch,
    sound: sound && { rate: sound.rate, samples: sound.samples.slice(start * sound.rate, end * sound.rate) },
  };
}
