import { type Expression, spelled } from "../expression.js";
import { hasVowel, isAllCapitals, isCapitalized } from "../regular.js";
import { dictionaryReading, judgeCapitals } from "./capitals.js";
import type { Classified, Classifier, Spot } from "./spot.js";

const WORD = /^[\p{L}\p{M}]+(?:'(?![sS](?!\p{L}))[\p{L}\p{M}]+)*/u;
/** The first part of "iPhone", "YouTube", "HTMLParser" or "CDs". */
const CAMEL_PART = /^(?:\p{Lu}{2,}(?=s$)|\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+)/u;
const AFTER_VARIABLE = /^(?:\)|\.(?!\.)| ?[=+/^²≤≥]|[$}]| ?[*<>][ \d]|-\p{L}\b)/u;
const STAMMER = /^([b-df-hj-np-tv-z]{1,3})-(?=(?:\1-){0,8}(\1[a-z']+))/i;
/** "As", "Is" and "Us" are words. */
const PLURAL_OF_LETTER = /^[B-DF-HJ-NP-TV-Z]s$/;
const WORD_FOLLOWS = /^ ["'(*_<[\p{Sc}]*[\p{L}\d]/u;

const asWord = (text: string): Expression => ({ kind: "word", text });

export const abbreviation: Classifier = ({ data, passage, at, before, after }) => {
  if (/\p{L}$/u.test(before) && /^\p{L}/u.test(after)) return undefined;
  const found = data.abbreviations.find(passage.text, at);
  if (!found) return undefined;
  const { reading } = found.meaning;
  return {
    length: found.length,
    expression: reading ? { kind: "reading", text: reading } : { kind: "mark", text: "" },
  };
};

/** In "W-what?" the false start is no letter's name. No engine can say half a word, so it is said whole. */
export const stammer: Classifier = (spot) => {
  const [written, , whole] = STAMMER.exec(spot.after) ?? [];
  if (!written || spot.isInsideWord || /[A-Z]/.test(whole) || spot.cues("after-letter", whole))
    return undefined;
  const opens = /^(?:.*")?$/.test(spot.before);
  const isSpeech = opens || (spot.isInQuotes('"') && !isCapitalized(written));
  return isSpeech ? { length: written.length, expression: { kind: "reading", text: whole } } : undefined;
};

export const dottedLetters: Classifier = ({ after }) => {
  const written = /^\p{L}(?:\.\p{L})+(?!\p{L}{2}|[^\P{L}s])/u.exec(after)?.[0];
  return written ? { length: written.length, expression: spelled(written.replaceAll(".", "")) } : undefined;
};

/** Tells "a", "I" and the Swedish "i" from the letters in "plan A", "I-95" and "a = 2". */
function isOneLetterWord(spot: Spot, letter: string): boolean {
  const around = spot.around(1);
  const inCode = /^[\d&+]|^'s\b|^-\d/.test(around.after) || /[\d&]$/.test(spot.before);
  if (!spot.cues("one-letter", letter) || inCode) return false;
  if (letter === "I" && spot.isEnglish) return !/^\/|^\. \p{Lu}/u.test(around.after);
  if (!isCapitalized(letter))
    return !AFTER_VARIABLE.test(around.after) && (spot.isEnglish || around.after[0] !== "-");
  if (!WORD_FOLLOWS.test(around.after) || spot.follows("lettered")) return false;
  if (spot.isEnglish && around.precedes("function")) return false;
  // In mid-sentence only a title gives the word a capital.
  const inTitle = isCapitalized(around.wordAfter) && isCapitalized(spot.wordBefore());
  return inTitle || !/[\p{Ll},] $/u.test(spot.before);
}

function wordExpression(spot: Spot, written: string): Expression {
  const lower = written.toLowerCase();
  if (!/^\p{sc=Latin}/u.test(written)) return asWord(written);
  if (written.length === 1) {
    if (!isOneLetterWord(spot, written)) return spelled(written);
    return asWord(isAllCapitals(spot.around(1).wordAfter) && written !== "I" ? lower : written);
  }
  if (written.includes("'")) return asWord(isAllCapitals(written) ? lower : written);
  if (isAllCapitals(written)) {
    const kind = judgeCapitals(spot, written);
    return kind === "letters" ? spelled(written) : asWord(kind === "word" ? lower : written);
  }
  // "hmm" and "grrr" are noises, not initialisms.
  const isNoise = spot.cues("unspelled", lower) || /(.)\1\1/.test(lower);
  const unsayable = /^[a-z]{2,8}$/.test(lower) && !hasVowel(lower) && !isNoise;
  return unsayable || spot.cues("letters", lower) ? spelled(written) : asWord(written);
}

/** Whether a word with capitals inside is one word all the same: "McKay", "LiDAR", "sHoUtInG", "THe". */
function staysWhole(spot: Spot, written: string, part: string): boolean {
  if (written.includes("'") || spot.cues("acronym", written) || spot.cues("name-prefix", part)) return true;
  if (spot.cues("function", written) && written.length > 2) return true;
  const hasShortEnding = isAllCapitals(part) && written.length - part.length < 3;
  const known = dictionaryReading(spot.passage.dictionary, written.toLowerCase()) === "word";
  return (known && written.length > 4 && !hasShortEnding) || /(?:\p{Ll}\p{Lu}.?){3}/u.test(written);
}

/** The part of a word in mixed case that is read on its own. */
function firstPart(spot: Spot, written: string): string {
  if (PLURAL_OF_LETTER.test(written)) return written[0];
  if (!/.\p{Lu}/u.test(written) || isAllCapitals(written)) return written;
  const part = CAMEL_PART.exec(written)?.[0] ?? written;
  return staysWhole(spot, written, part) ? written : part;
}

/** "e-mail" and "re-elect" are one word, and so is a word that a line's end has split. */
function acrossHyphen(spot: Spot, first: string): Classified | undefined {
  const match = /^-( ?)(\p{Ll}{2,}(?:'s)?)(?!\p{L})/u.exec(spot.after.slice(first.length));
  if (!match) return undefined;
  const [{ length }, gap, second] = match;
  const { dictionary } = spot.passage;
  const split = gap && !spot.cues("conjunction", second) && !spot.cues("function", second);
  const whole = split && (dictionary?.has((first + second).toLowerCase()) ?? !isAllCapitals(first));
  if (!whole && (gap || !spot.cues("bound-prefix", first))) return undefined;
  return { length: first.length + length, expression: asWord(whole ? first + second : `${first}-${second}`) };
}

/** Whether an apostrophe after a word belongs to it, as in "the dogs' bowls" and "goin'". */
function keepsApostrophe(spot: Spot, written: string): boolean {
  const follows = /^'(?![\p{L}\d'])/u.test(spot.after.slice(written.length));
  return follows && /(?:s|in)$/.test(written) && !spot.isInQuotes("'");
}

export const word: Classifier = (spot) => {
  const whole = WORD.exec(spot.after)?.[0];
  if (!whole) return undefined;
  const hyphenated = acrossHyphen(spot, whole);
  if (hyphenated) return hyphenated;
  const written = firstPart(spot, whole);
  const isPart = written !== whole && written.length === 1;
  const expression = isPart ? spelled(written) : wordExpression(spot, written);
  if (expression.kind === "word" && keepsApostrophe(spot, written)) {
    return { length: written.length + 1, expression };
  }
  return { length: written.length, expression };
};

/** Digits and numerals of other scripts stay as they are, to draw a warning. */
export const foreignNumber: Classifier = ({ after }) => {
  const written = /^\p{N}+/u.exec(after)?.[0];
  return written ? { length: written.length, expression: asWord(written) } : undefined;
};
