import { cardinal, digits, type Expression, joined, phrase, sequence, spelled } from "../expression.js";
import { genderAfter, isMeasure, opensYearCompound, readNumeral } from "./amounts.js";
import type { Classifier, Spot } from "./spot.js";
import { classifyWhole } from "./whole-numbers.js";

const ORDINAL = /^(\d{1,3}(?:,\d{3}){1,5}|\d{1,15})(st|nd|rd|th|:[ae]|:de|:te)(?!\p{L})/iu;
const PLURAL = /^([1-9]\d{0,3}|00)('?)s(?!\p{L})/u;
/** With the rest of its word, or with that left to a later compound as in "1700- och 1800-talet". */
const COMPOUND = /^([1-9]\d{0,5})-(?:(\p{Ll}{2,})|(?= \p{Ll}+ \d))/u;
const DOTTED = /^\d+(?:\.(?:\d+|x\b)){1,9}/;
const DOTTED_THOUSANDS = /^[1-9]\d{0,2}(?:\.\d{3})+$/;
const IP_ADDRESS = /^\d{2,3}(?:\.\d{1,3}){3}$/;
/** A power of ten, or raised digits other than the ² and ³ that have words of their own. */
const POWER = /^(?:[eE]([-+−]?\d{1,3})(?![\p{L}\d])|(⁻[⁰¹²³⁴-⁹]+|[⁰¹²³⁴-⁹]{2,3}|[⁴-⁹]))/u;

function englishSuffix(whole: string): string {
  return /(?:^|[^1])[123]$/.test(whole) ? ["st", "nd", "rd"][Number(whole.at(-1)) - 1] : "th";
}

export const ordinal: Classifier = (spot) => {
  const [written, number = "", suffix = ""] = ORDINAL.exec(spot.after) ?? [];
  const whole = number.replaceAll(",", "");
  const fits = spot.isEnglish ? suffix.toLowerCase() === englishSuffix(whole) : suffix[0] === ":";
  return written && fits
    ? { length: written.length, expression: { kind: "ordinal", digits: whole } }
    : undefined;
};

/** Decades and other numbers in the plural: "the 1980s", "her 20s", "two 747s". */
export const plural: Classifier = (spot) => {
  const match = spot.isEnglish ? PLURAL.exec(spot.after) : null;
  if (!match) return undefined;
  const [{ length }, whole, apostrophe] = match;
  const isDecade = whole.endsWith("0") && whole.length % 2 === 0;
  const isPossessive = apostrophe && whole.length === 4 && !isDecade;
  const mayBeSeconds = !apostrophe && whole.length < 4 && !/\p{Lu}-?$/u.test(spot.before);
  const isTimed = spot.follows("span") || /\dm(?:in)? ?$/.test(spot.before);
  const isSeconds = mayBeSeconds && (isTimed || (!isDecade && whole.length < 3));
  if (isPossessive || isSeconds) return undefined;
  const of: Expression = { kind: whole.length === 3 ? "pairs" : "year", digits: whole };
  return { length, expression: { kind: "plural", of } };
};

/** A Swedish compound that starts with a number: "1800-talet", "30-åring". */
export const compound: Classifier = (spot) => {
  const match = spot.isEnglish || spot.isInsideWord ? null : COMPOUND.exec(spot.after);
  if (!match) return undefined;
  const [{ length }, whole, rest = ""] = match;
  const isYear = whole.length === 4 && (rest === "" || opensYearCompound(spot, whole.length));
  const first: Expression = isYear ? { kind: "year", digits: whole } : cardinal(whole);
  return { length, expression: { kind: "compound", first, rest } };
};

function versionPart(text: string): Expression {
  if (text === "x") return spelled(text);
  return /^0\d|\d{5}/.test(text) ? digits(text) : cardinal(text);
}

/** Whether one dot between digits is a decimal mark. Swedish has a comma for that, except in measures. */
function hasDecimalDot(spot: Spot, written: string): boolean {
  if (!/^\d+\.\d+$/.test(written)) return false;
  return spot.isEnglish
    ? !spot.follows("version") && !/\bv$/i.test(spot.before)
    : isMeasure(spot, written.length);
}

/** Version and section numbers, IP addresses, and thousands parted by dots. */
export const dottedNumber: Classifier = (spot) => {
  const written = DOTTED.exec(spot.after)?.[0];
  if (!written) return undefined;
  const { length } = written;
  const parts = written.split(".");
  if (DOTTED_THOUSANDS.test(written) && !spot.isEnglish) return undefined;
  if (/^\d+(?:\.\d{3})*\.000\.000$/.test(written)) return { length, expression: cardinal(parts.join("")) };
  if (hasDecimalDot(spot, written)) return undefined;
  const isAddress = IP_ADDRESS.test(written);
  const read = parts.map((part) => (isAddress ? digits(part) : versionPart(part)));
  return { length, expression: joined(read, isAddress ? "dot" : "version") };
};

const plainDigits = (text: string): string => text.normalize("NFKD").replace(/\D/g, "");

function exponentOf(written: string): Expression {
  const size = cardinal(plainDigits(written));
  return /^[-−⁻]/.test(written) ? sequence(phrase("minus"), size) : size;
}

export const number: Classifier = (spot) => {
  const written = readNumeral(spot.after, spot.data);
  if (!written) return undefined;
  const { numeral, length } = written;
  const gender = !spot.isEnglish && numeral.whole.endsWith("1") ? genderAfter(spot, length) : undefined;
  const plain: Expression = { kind: "number", numeral, gender };
  const power = POWER.exec(spot.rest(length));
  if (power) {
    const raised = phrase(power[1] ? "exponent" : "power", exponentOf(power[1] ?? power[2]));
    return { length: length + power[0].length, expression: sequence(plain, raised) };
  }
  const special = length === numeral.whole.length ? classifyWhole(spot, numeral.whole) : undefined;
  return { length, expression: special ?? plain };
};

/** Digits in other shapes: H₂O, ①, a footnote's ¹. */
export const otherDigits: Classifier = ({ after }) => {
  const written = /^[⁰¹²³⁴-⁹₀-₉]{1,9}|^[①-⑳]/.exec(after)?.[0];
  return written ? { length: written.length, expression: cardinal(plainDigits(written)) } : undefined;
};
