import { addressLength } from "../addresses.js";
import { cardinal, digits, type Expression, phrase, sequence } from "../expression.js";
import { isAllCapitals, isCapitalized } from "../regular.js";
import { dictionaryReading, hasVowel, judgeCapitals } from "./capitals.js";
import type { Classified, Classifier, Spot } from "./spot.js";

const WORD = /^[\p{L}\p{M}]+(?:'(?![sS](?!\p{L}))[\p{L}\p{M}]+)*/u;
/** The first part of "iPhone", "YouTube", "HTMLParser" or "CDs". */
const CAMEL_PART = /^(?:\p{Lu}{2,}(?=s$)|\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+)/u;

const spelled = (text: string): Expression => ({ kind: "spelled", text });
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

export const dottedLetters: Classifier = ({ after }) => {
  const written = /^\p{L}(?:\.\p{L})+(?!\p{L}{2}|[^\P{L}s])/u.exec(after)?.[0];
  return written ? { length: written.length, expression: spelled(written.replaceAll(".", "")) } : undefined;
};

function isOneLetterWord(spot: Spot, letter: string): boolean {
  if (!spot.cues("one-letter", letter)) return false;
  const rest = spot.after.slice(1);
  if (/^[\d&+]|^'s\b/.test(rest) || /[\d&]$/.test(spot.before) || (/^\)/.test(rest) && letter !== "I"))
    return false;
  if (!isCapitalized(letter)) return !/^(?:\.| ?[=+*/^²]|-\p{L}\b)/u.test(rest) || spot.data.lang === "sv";
  if (letter === "I" && spot.data.lang === "en") return !/^-\d|^\/|^\. \p{Lu}/u.test(rest);
  if (!/^ ["'(\p{Sc}]?[\p{L}\d]/u.test(rest) || spot.follows("lettered")) return false;
  const around = spot.around(1);
  if (spot.data.lang === "en" && around.precedes("function")) return false;
  return (
    !/[\p{Ll},] $/u.test(spot.before) || (isCapitalized(around.wordAfter) && isCapitalized(spot.wordBefore()))
  );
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
  const unsayable =
    /^[a-z]{2,8}$/.test(lower) &&
    !hasVowel(lower) &&
    !/(.)\1\1/.test(lower) &&
    !spot.cues("unspelled", lower);
  return unsayable || spot.cues("letters", lower) ? spelled(written) : asWord(written);
}

/** The part of a word in mixed case that is read on its own. */
function firstPart(spot: Spot, written: string): string {
  if (!/^.+\p{Lu}/u.test(written) || isAllCapitals(written) || written.includes("'")) return written;
  if (spot.cues("acronym", written)) return written;
  const part = CAMEL_PART.exec(written)?.[0] ?? written;
  if (isAllCapitals(part) && written.length - part.length < 3) return part;
  const known =
    written.length > 4 && dictionaryReading(spot.passage.dictionary, written.toLowerCase()) === "word";
  const alternates =
    /(?:\p{Ll}\p{Lu}.?){3}/u.test(written) ||
    (/^\p{Lu}{2}\p{Ll}+$/u.test(written) && spot.cues("function", written));
  return known || alternates || spot.cues("name-prefix", part) ? written : part;
}

/** "e-mail" and "re-elect" are one word, and so is a word that a line's end has split. */
function acrossHyphen(spot: Spot, first: string): Classified | undefined {
  const match = /^-( ?)(\p{Ll}{2,}(?:'s)?)(?!\p{L})/u.exec(spot.after.slice(first.length));
  if (!match) return undefined;
  const [{ length }, gap, second] = match;
  const { dictionary } = spot.passage;
  const split = gap && !spot.cues("conjunction", second) && !spot.cues("link", second);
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

function addressPart(spot: Spot, part: string, afterDot: boolean): Expression {
  if (/^\d/.test(part)) {
    if (/^(?:19|20)\d\d$/.test(part)) return { kind: "year", digits: part };
    return /^[1-9]\d?$/.test(part) ? cardinal(part) : digits(part);
  }
  if (!/^\p{L}/u.test(part)) return phrase(`mark ${part}`);
  const lower = part.toLowerCase();
  const { cues } = spot;
  const isShortWord = !afterDot && (cues("function", lower) || cues("short-word", lower));
  const isLetters =
    /^[a-z]+$/.test(lower) &&
    !cues("unspelled-domain", lower) &&
    (lower.length === 1 ||
      (lower.length === 2 && !isShortWord) ||
      !hasVowel(lower) ||
      cues("letters", lower) ||
      dictionaryReading(spot.passage.dictionary, lower) === "letters");
  return isLetters ? spelled(part) : asWord(lower);
}

/** A URL, e-mail address, file name or path, with every mark said. */
export const address: Classifier = (spot) => {
  const opens = !/[\p{L}\d]$/u.test(spot.before) && /^\S{0,80}?[.@:/]\S/.test(spot.after);
  const extension = /(?:^| )$/.test(spot.before) ? /^\.([a-z\d]{2,4})\b/.exec(spot.after) : null;
  const bare = extension && spot.cues("domain", extension[1]) ? extension[0].length : 0;
  const length = bare || (opens ? addressLength(spot.passage.text, spot.at, spot.cues) : 0);
  if (length === 0) return undefined;
  const parts =
    spot.after
      .slice(0, length)
      .replace(/\/$/, "")
      .match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{Lt}\p{M}]+|\d+|./gu) ?? [];
  return {
    length,
    expression: sequence(...parts.map((part, at) => addressPart(spot, part, parts[at - 1] === "."))),
  };
};

/** Digits and numerals of other scripts stay as they are, to draw a warning. */
export const foreignNumber: Classifier = ({ after }) => {
  const written = /^\p{N}+/u.exec(after)?.[0];
  return written ? { length: written.length, expression: asWord(written) } : undefined;
};
