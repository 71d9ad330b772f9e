import { soundingWords, stressedSyllable, type TimedWord, timeSentence } from "../timing/timeline.js";
import { readAccent, readEdge } from "../timing/tobi.js";
import type { Sentence } from "../utterance/sentence.js";
import { cutToFit } from "./cut.js";
import { phoneSet, syllablesIn, symbolOf } from "./phone-sets.js";
import { TABLES } from "./tables.generated.js";
import type { Writer } from "./writer.js";

/** Defines `caesura_say` and `caesura_save`, and describes the data that they take. */
export const FESTIVAL_PROGRAM = TABLES.festival;

/** Festival's ToBI rules recurse over an utterance, so a longer sentence goes in parts. */
const MOST_WORDS = 60;
/** In ms. */
const LEAST_PAUSE = 30;

/** A Scheme string. Festival knows only ASCII, and uses a word's name for nothing here. */
const quoted = (text: string): string => `"${text.replace(/[^ -~]/g, "?").replace(/["\\]/g, "\\$&")}"`;

/** The nearest accent that Festival has a rule for. */
function festivalAccent(label: string): string {
  const { leading, starred, trailing } = readAccent(label);
  const high = starred.step < 0 ? "!H*" : "H*";
  if (starred.level === "L")
    return trailing[0]?.level === "H" ? "L*+H" : leading[0]?.level === "H" ? "H+!H*" : "L*";
  if (leading.length === 0) return high;
  return leading.at(-1)?.level === "L" ? `L+${high}` : "H+!H*";
}

function festivalTone(label: string | null): string | undefined {
  const { phrase, boundary } = readEdge(label);
  if (boundary) return `${(phrase ?? boundary).level}-${boundary.level}%`;
  return phrase && `${phrase.level}-`;
}

function writeWord(timed: TimedWord, pause: number, last: boolean): string {
  const { word, syllables, semitones } = timed;
  const set = phoneSet("en", ["festival"]);
  const label = (name: string | undefined): string => (name ? `"${name}"` : "nil");
  const accented = word.accent && stressedSyllable(timed);
  const written = syllables.map((syllable) => {
    const { stress, phones } = syllable;
    const accent = word.accent && syllable === accented ? festivalAccent(word.accent) : undefined;
    const sounds = phones.map(({ phone, start, end }) => `(${symbolOf(phone, stress, set)} ${end - start})`);
    return `(${Math.min(stress, 1)} ${label(accent)} ${sounds.join(" ")})`;
  });
  const index = last ? 4 : word.break;
  const pitch = Number((2 ** (semitones / 12)).toFixed(3));
  return `(${quoted(word.spoken)} ${index} ${label(festivalTone(word.tone))} ${pause} ${pitch} ${written.join(" ")})`;
}

/** A sentence as utterances for `caesura_say`, with the phones and durations of `timeSentence`. */
export function festivalUtterances(sentence: Sentence): string[] {
  const set = phoneSet("en", ["festival"]);
  const timeline = timeSentence(sentence, (word) => syllablesIn(word, sentence.lang, set));
  const { duration } = timeline;
  const said = soundingWords(timeline);
  if (said.length === 0) return duration > 0 ? [`(${duration})`] : [];
  const items = said.map((timed, at) => ({ timed, pause: (said[at + 1]?.start ?? duration) - timed.end }));
  const parts = cutToFit(
    items,
    MOST_WORDS,
    () => 1,
    ({ timed }) => timed.word.break,
  );
  return parts.map((part, index) => {
    const last = part[part.length - 1];
    // Two parts share the pause between them, since an utterance needs one at both ends.
    last.pause = Math.max(LEAST_PAUSE, last.pause - (index < parts.length - 1 ? LEAST_PAUSE : 0));
    const written = part.map((item) => writeWord(item.timed, item.pause, item === last));
    return `(${[index === 0 ? said[0].start : LEAST_PAUSE, ...written].join("\n  ")})`;
  });
}

/** A script for `festival -b`, which saves the speech as a WAV file. */
export function festivalWriter(): Writer {
  let started = false;
  return {
    push(sentence) {
      const calls = festivalUtterances(sentence).map((utterance) => `(caesura_say '${utterance})\n`);
      const program = started || calls.length === 0 ? "" : `${FESTIVAL_PROGRAM}\n`;
      started ||= calls.length > 0;
      return program + calls.join("");
    },
    end: () => (started ? "(caesura_save caesura_file)\n" : ""),
  };
}
