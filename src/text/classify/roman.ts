import { cardinal, type Expression, phrase } from "../expression.js";
import { isCapitalized } from "../regular.js";
import type { Classifier, Spot } from "./spot.js";

const WELL_FORMED = /^(?=.)M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;
const CANDIDATE = /^(?:[IVXLCDM]{1,15}|[ivx]{1,6})(?![\p{L}\d&]|\.\p{L}|-\p{Ll})/u;
const VALUES: Record<string, number> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };
/** Numerals from here up have L, C, D or M, and are mostly other things: XL, CD, DC, MD. */
const LEAST_DOUBTFUL = 40;
/** Without a name before them, these too are more often something else. */
const DOUBTFUL = /^(?:IV|VI|XI|X+)$/;

export function romanValue(text: string): number | undefined {
  if (!WELL_FORMED.test(text)) return undefined;
  const values = [...text].map((letter) => VALUES[letter]);
  return values.reduce((sum, value, at) => sum + (value < values[at + 1] ? -value : value), 0);
}

const isHeaded = (spot: Spot): boolean =>
  spot.follows("heading") || (spot.recent.previous?.kind === "reading" && spot.follows("short-heading"));

/** Whether the English "I" is the pronoun, as in "the part I like" and "I told Henry I knew". */
function isPronoun(spot: Spot): boolean {
  const around = spot.around(1);
  if (/^'(?!s\b)/.test(around.after) || around.precedes("after-i")) return true;
  if (!isCapitalized(spot.wordBefore()) && !spot.follows("grading")) return /^ \p{L}|^'/u.test(around.after);
  if (!/^ \p{Ll}/u.test(around.after) || around.precedes("preposition") || isHeaded(spot)) return false;
  const beforeName = spot.wordBefore(1);
  return /^\p{Ll}+$/u.test(beforeName) && !spot.cues("function", beforeName);
}

function isLetter(spot: Spot, letter: string): boolean {
  const isInitial = /^\. \p{Lu}/u.test(spot.rest(1)) && !isHeaded(spot);
  return !/[IVX]/.test(letter) || isInitial || (letter === "I" && spot.isEnglish && isPronoun(spot));
}

/** "Henry V", "Pope Sylvester II", "Sancho III of Navarre", "John Smith III". */
function isRegnal(spot: Spot, length: number): boolean {
  if (!spot.before.endsWith(" ") || !isCapitalized(spot.wordBefore())) return false;
  if (spot.follows("ruler") || spot.cues("ruler-title", spot.wordBefore(1))) return true;
  const isHeir = spot.cues("ruler", spot.wordBefore(1)) || /^\p{Lu}$/u.test(spot.wordBefore(1));
  const isTitled = spot.cues("ruler-title", spot.wordBefore(2)) || /^ of \p{Lu}/u.test(spot.rest(length));
  return length > 1 && (isHeir || isTitled);
}

function regnal(spot: Spot, value: number): Expression {
  // Swedish has masculine forms of "first" and "second".
  if (!spot.isEnglish && value <= 2 && !spot.follows("queen")) return phrase(`king ${value}`);
  return phrase("regnal", { kind: "ordinal", digits: String(value) });
}

function numeralAs(spot: Spot, written: string, value: number): Expression | undefined {
  const { length } = written;
  const counted = cardinal(String(value));
  const labelsItem = /(?:^|\()$/.test(spot.before) && /^[.)]/.test(spot.rest(length));
  if (labelsItem && value < LEAST_DOUBTFUL && (length > 1 || written === "i")) return counted;
  if (!isCapitalized(written)) return length > 1 && isHeaded(spot) ? counted : undefined;
  if (length === 1 && isLetter(spot, written)) return undefined;
  const small = value < LEAST_DOUBTFUL;
  if (isHeaded(spot) && (small || !spot.follows("lettered"))) return counted;
  if (small && isRegnal(spot, length)) return regnal(spot, value);
  if (length === 1) return undefined;
  if (value > 1000 && length >= 4) return { kind: "year", digits: String(value) };
  const afterName = spot.isName(spot.wordBefore()) && spot.wordBefore(1) !== "";
  return small && (afterName || !DOUBTFUL.test(written)) ? counted : undefined;
}

export const roman: Classifier = (spot) => {
  const written = CANDIDATE.exec(spot.after)?.[0];
  const value = written && !spot.isInsideWord ? romanValue(written.toUpperCase()) : undefined;
  const expression = written && value ? numeralAs(spot, written, value) : undefined;
  return written && expression ? { length: written.length, expression } : undefined;
};
