import { BREAK_STRENGTHS, readTime } from "../utterance/markup-values.js";
import type { Markup, Sentence, Span } from "../utterance/sentence.js";

/** How the author and the discourse want a word said, against the usual. */
export interface Delivery {
  /** 2 is twice as fast. */
  rate: number;
  semitones: number;
}

const RATES = new Map(Object.entries({ "x-slow": 0.6, slow: 0.8, fast: 1.25, "x-fast": 1.6 }));
const PITCHES = new Map(Object.entries({ "x-low": -4, low: -2, high: 2, "x-high": 4 }));
const RATE_RANGE = { least: 0.25, most: 4 };
const MOST_SEMITONES = 12;

/** In ms, by break index, for a break that has no length of its own. */
export const USUAL_PAUSES = [0, 0, 0, 150, 450];

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

export const covers = (markup: Span, word: Span): boolean =>
  markup.start < markup.end && word.start < markup.end && word.end > markup.start;

/** An SSML rate as a factor. A percentage with a sign is a change; without one it is the factor. */
export function readRate(rate = ""): number | undefined {
  const [, sign, amount, percent] = /^([-+]?)(\d{1,4}(?:\.\d+)?)(%?)$/.exec(rate) ?? [];
  if (amount === undefined) return RATES.get(rate);
  const share = Number(sign + amount) / (percent ? 100 : 1);
  return sign ? 1 + share : share;
}

/** A relative SSML pitch, in semitones. */
export function readPitch(pitch = ""): number | undefined {
  const [, amount, unit] = /^([-+]?\d{1,4}(?:\.\d+)?)(st|%)$/.exec(pitch) ?? [];
  if (amount === undefined) return PITCHES.get(pitch);
  return unit === "st" ? Number(amount) : 12 * Math.log2(Math.max(0.5, 1 + Number(amount) / 100));
}

export function deliveryOf({ markup = [], register = 0 }: Sentence, word: Span): Delivery {
  let [rate, semitones] = [1, register];
  for (const { attributes } of markup.filter((mark) => mark.element === "prosody" && covers(mark, word))) {
    rate *= readRate(attributes.rate) ?? 1;
    semitones += readPitch(attributes.pitch) ?? 0;
  }
  return {
    rate: clamp(rate, RATE_RANGE.least, RATE_RANGE.most),
    semitones: clamp(semitones, -MOST_SEMITONES, MOST_SEMITONES),
  };
}

function lengthOf({ attributes }: Markup): number {
  return readTime(attributes.time) ?? USUAL_PAUSES[BREAK_STRENGTHS.get(attributes.strength) ?? 3];
}

/** The author's breaks before the first word, in ms. The later ones are in the words' `pause`. */
export function openingPause({ markup = [], words }: Sentence): number {
  const opening = markup.filter(({ element, start }) => element === "break" && !(words[0]?.start < start));
  return opening.reduce((sum, mark) => sum + lengthOf(mark), 0);
}
