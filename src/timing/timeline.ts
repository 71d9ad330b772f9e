import { isVowel, readIpa, type Stress } from "../utterance/ipa.js";
import type { Sentence, SpokenWord } from "../utterance/sentence.js";
import type { Syllable } from "../utterance/utterance.js";
import { deliveryOf, openingPause, USUAL_PAUSES } from "./delivery.js";
import { phoneDurations } from "./durations.js";

/** In whole ms from the start of the sentence. */
export interface Stretch {
  start: number;
  end: number;
}

export interface TimedPhone extends Stretch {
  phone: string;
}

export interface TimedSyllable extends Stretch {
  stress: Stress;
  phones: TimedPhone[];
  nucleus: TimedPhone;
}

export interface TimedWord extends Stretch {
  word: SpokenWord;
  /** None where the word has no pronunciation; it then takes its time in silence. */
  syllables: TimedSyllable[];
  /** How far its pitch is moved from the usual. */
  semitones: number;
}

export interface Timeline {
  words: TimedWord[];
  /** With the silence at both ends. */
  duration: number;
}

/** The silence before a sentence, which is taken from the pause after it. Diphone voices need some. */
const LEAD_IN = 50;
/** In ms. */
const UNPRONOUNCED = 200;
const LONGEST_PAUSE = 600_000;

/** The syllable that carries the word's accent. */
export function stressedSyllable({ syllables }: TimedWord): TimedSyllable | undefined {
  return (
    syllables.find(({ stress }) => stress === 1) ?? syllables.find(({ stress }) => stress) ?? syllables[0]
  );
}

/** Lays a sentence's phones and pauses out in time. `pronounce` may keep the phones to an engine's set. */
export function timeSentence(
  sentence: Sentence,
  pronounce = (word: SpokenWord): Syllable[] => readIpa(word.ipa, sentence.lang),
): Timeline {
  const pronounced = sentence.words.map((word) => ({ word, syllables: pronounce(word) }));
  const durations = phoneDurations(pronounced);
  let next = 0;
  let now = Math.min(openingPause(sentence), LONGEST_PAUSE) + (pronounced.length > 0 ? LEAD_IN : 0);
  const timeSyllable = ({ phones: names, stress }: Syllable, rate: number): TimedSyllable => {
    const start = now;
    const phones = names.map((phone) => {
      const start = now;
      now += Math.round(durations[next++] / rate);
      return { phone, start, end: now };
    });
    return {
      start,
      end: now,
      stress,
      phones,
      nucleus: phones.find(({ phone }) => isVowel(phone)) ?? phones[0],
    };
  };
  const words = pronounced.map(({ word, syllables }, index): TimedWord => {
    const { rate, semitones } = deliveryOf(sentence, word);
    const start = now;
    const timed = syllables.map((syllable) => timeSyllable(syllable, rate));
    const end = timed.length > 0 ? now : now + UNPRONOUNCED;
    const last = index === pronounced.length - 1;
    const pause = last ? Math.max(LEAD_IN, (word.pause || USUAL_PAUSES[4]) - LEAD_IN) : word.pause;
    now = end + Math.round(Math.min(pause, LONGEST_PAUSE));
    return { word, start, end, syllables: timed, semitones };
  });
  return { words, duration: now };
}

/** The words that have sounds. A phrase that ends in a word with none gives its break and tone to the last that has. */
export function soundingWords({ words }: Timeline): TimedWord[] {
  const sounding: TimedWord[] = [];
  for (const timed of words) {
    const last = sounding.at(-1);
    if (timed.syllables.length > 0) sounding.push(timed);
    else if (last && timed.word.break > last.word.break) {
      const { break: index, tone } = timed.word;
      sounding[sounding.length - 1] = { ...last, word: { ...last.word, break: index, tone } };
    }
  }
  return sounding;
}
