import { isVowel } from "../utterance/ipa.js";
import type { SpokenWord } from "../utterance/sentence.js";
import { readRows } from "../utterance/table.js";
import type { Syllable } from "../utterance/utterance.js";
import { lazy } from "./lazy.js";
import { nearestPhones } from "./near-phones.js";
import { TABLES } from "./tables.generated.js";

export interface PronouncedWord {
  word: SpokenWord;
  syllables: readonly Syllable[];
}

/** A phone in its place. */
interface Slot {
  phone: string;
  part: "onset" | "vowel" | "coda";
  word: PronouncedWord;
  syllable: number;
}

const CONTENT_TAGS = new Set(["ADJ", "ADV", "INTJ", "NOUN", "NUM", "PROPN", "VERB", "X"]);
const STRESSES = ["unstressed", "stressed", "half-stressed"];
const MOST_SYLLABLES = 4;
const SILENCE = "pause";

/** Of a vowel that is written long. The statistics are English, where none is. */
const LONG = 1.35;
const LEAST_MS = 25;

export const isContentWord = ({ pos }: SpokenWord): boolean => CONTENT_TAGS.has(pos);

/** The number in each row of models/en/durations.tsv, by the row's condition. */
const table = lazy(
  () => new Map(readRows(TABLES.durations).map(({ cells }) => [cells[0], Number(cells[1])])),
);

function slotsOf(word: PronouncedWord): Slot[] {
  return word.syllables.flatMap(({ phones }, syllable) => {
    const nucleus = phones.findIndex(isVowel);
    return phones.map((phone, at): Slot => {
      const part = at === nucleus ? "vowel" : at < nucleus ? "onset" : "coda";
      return { phone, part, word, syllable };
    });
  });
}

function endingOf({ break: index, pause }: SpokenWord, last: boolean): string {
  if (last) return "sentence";
  if (index >= 3 || pause > 0) return "phrase";
  return index === 2 ? "φ phrase" : "word";
}

/** Conditions of the syllable and the word: stress, accent, and the lengthening before a boundary. */
function prosodicConditions(
  { phone, part, word: { word, syllables }, syllable }: Slot,
  last: boolean,
): string[] {
  const { stress, phones } = syllables[syllable];
  const fromEnd = syllables.length - 1 - syllable;
  const ending = endingOf(word, last);
  const place = fromEnd > 1 ? "early in" : fromEnd === 1 ? "next to last in" : "last in";
  const conditions = [
    `${part} ${STRESSES[stress]}`,
    `${part} in a syllable ${place} a ${ending}`,
    `${part} in a word of length ${Math.min(syllables.length, MOST_SYLLABLES)}`,
    `${part} in a syllable ${isVowel(phones[phones.length - 1]) ? "open" : "closed"}`,
    `${part} in a ${isContentWord(word) ? "content" : "function"} word`,
    `${phone} as ${part}, ${STRESSES[stress]}`,
    `tag ${word.pos}`,
  ];
  if (fromEnd === 0) conditions.push(`${phone} in the last syllable of a ${ending}`);
  if (syllable === 0) conditions.push(`${part} in a word's first syllable`);
  if (stress === 1) conditions.push(`${part} of prominence ${word.prominence}`);
  if (stress === 1 && word.nuclear) conditions.push(`${part} nuclear`);
  return conditions;
}

function neighbourConditions(slot: Slot, side: "after" | "before", other: Slot | undefined): string[] {
  const first = side === "after" ? other : slot;
  const silent = !other || (other.word !== slot.word && (first?.word.word.pause ?? 0) > 0);
  const name = silent ? SILENCE : other.phone;
  const kind = silent ? SILENCE : other.part === "vowel" ? "vowel" : "consonant";
  const edge = other?.word === slot.word ? "" : ", at a word's edge";
  return [`${slot.part} ${side} ${name}`, `${slot.phone} ${side} a ${kind}${edge}`];
}

/** For each phone of a sentence, the conditions that it meets. The first is the phone itself. */
export function conditionsOf(words: readonly PronouncedWord[]): string[][] {
  const slots = words.flatMap(slotsOf);
  return slots.map((slot, at) => [
    slot.phone,
    ...prosodicConditions(slot, slot.word === words.at(-1)),
    ...neighbourConditions(slot, "after", slots[at - 1]),
    ...neighbourConditions(slot, "before", slots[at + 1]),
  ]);
}

/** The duration of each phone of a sentence, in ms: its own, times the factor of each condition that it meets. */
export function phoneDurations(words: readonly PronouncedWord[], numbers = table()): number[] {
  const known = (phone: string): string => nearestPhones(phone, numbers)[0] ?? "h";
  const inEnglish = words.map(({ word, syllables }) => ({
    word,
    syllables: syllables.map(({ phones, stress }) => ({ phones: phones.map(known), stress })),
  }));
  const phones = words.flatMap(({ syllables }) => syllables.flatMap((syllable) => syllable.phones));
  return conditionsOf(inEnglish).map((conditions, at) => {
    const ms = conditions.reduce((product, condition) => product * (numbers.get(condition) ?? 1), 1);
    return Math.max(LEAST_MS, phones[at].includes("ː") ? ms * LONG : ms);
  });
}
