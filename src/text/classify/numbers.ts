import { cardinal, digits, type Expression, joined, phrase, sequence } from "../expression.js";
import { genderAfter, isMeasure, lengthOfRange, precedesPlural, readNumeral, unitAfter } from "./amounts.js";
import type { Classifier, Spot } from "./spot.js";

/** More digits than these with no separator are a code, unless they are round or count something. */
const MOST_PLAIN_DIGITS = 6;
const VULGAR_FRACTION = /^(?:(\d{1,9}) ?)?([¼-¾⅐-⅞])/;
const FRACTION = /^(?:(\d{1,4})[ -])?(\d{1,3})[/⁄](\d{1,4})(?![\d/]|[.,]\d)(st|nd|rd|ths?)?/i;
const COMMON_DENOMINATORS = new Set([2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 20, 32, 64, 100, 1000]);

/** English says "three quarters of a cup" for "3/4 cup". */
function ofOne(spot: Spot, length: number, part: Expression): Expression {
  const around = spot.around(length);
  const noun =
    unitAfter(spot, length)?.meaning.singular ?? (around.precedes("portion") ? around.wordAfter : "");
  if (spot.data.lang !== "en" || !noun || around.after[0] === "-" || spot.follows("determiner")) return part;
  return phrase(/^(?:[aeio]|hour)/.test(noun) ? "of-an" : "of-a", part);
}

/** A mark with decimals: "4.5/5". */
export const rating: Classifier = (spot) => {
  const written = readNumeral(spot.after, spot.data);
  const most =
    written?.numeral.fraction && /^\/(5|10|100)(?![\d/]|[.,]\d)/.exec(spot.after.slice(written.length));
  if (!written || !most) return undefined;
  const parts: Expression[] = [{ kind: "number", numeral: written.numeral }, cardinal(most[1])];
  return { length: written.length + most[0].length, expression: joined(parts, "out-of") };
};

export const fraction: Classifier = (spot) => {
  const vulgar = VULGAR_FRACTION.exec(spot.after);
  const match = vulgar ?? FRACTION.exec(spot.after);
  if (!match || spot.follows("month")) return undefined;
  const { length } = match[0];
  const [numerator, denominator] = vulgar ? vulgar[2].normalize("NFKD").split("⁄") : match.slice(2);
  const whole = match[1];
  const expression: Expression = {
    kind: "fraction",
    whole,
    numerator,
    denominator,
    gender: genderAfter(spot, length),
  };
  const common = COMMON_DENOMINATORS.has(Number(denominator)) && numerator[0] !== "0";
  if (vulgar || match[4] || (whole && common)) {
    return { length, expression: whole || numerator === "1" ? expression : ofOne(spot, length, expression) };
  }
  if (whole || /^0\d/.test(numerator) || denominator[0] === "0" || /^ ?=/.test(spot.after.slice(length)))
    return undefined;
  const parts = [cardinal(numerator), cardinal(denominator)];
  const proper = Number(numerator) < Number(denominator);
  const rates = spot.isNear("rating") || spot.around(length).precedes("rating");
  const isPart = isMeasure(spot, length) || spot.around(length).precedes("of");
  if (Number(numerator) <= Number(denominator) && !isPart && (rates || denominator === "10")) {
    return { length, expression: joined(parts, "out-of") };
  }
  if (proper) return { length, expression: numerator === "1" ? expression : ofOne(spot, length, expression) };
  return Number(denominator) >= 40 ? { length, expression: joined(parts, "over") } : undefined;
};

function englishSuffix(whole: string): string {
  return /(?:^|[^1])[123]$/.test(whole) ? ["st", "nd", "rd"][Number(whole.at(-1)) - 1] : "th";
}

export const ordinal: Classifier = ({ after, data }) => {
  const match = /^(\d{1,3}(?:,\d{3}){1,5}|\d{1,15})(st|nd|rd|th|:[ae]|:de|:te)(?!\p{L})/iu.exec(after);
  if (!match) return undefined;
  const whole = match[1].replaceAll(",", "");
  if (data.lang === "en" ? match[2].toLowerCase() !== englishSuffix(whole) : match[2][0] !== ":")
    return undefined;
  return { length: match[0].length, expression: { kind: "ordinal", digits: whole } };
};

/** Decades and other numbers in the plural: "the 1980s", "her 20s", "two 747s". */
export const plural: Classifier = (spot) => {
  const match = spot.data.lang === "en" ? /^([1-9]\d{0,3}|00)('?)s(?!\p{L})/u.exec(spot.after) : null;
  if (!match) return undefined;
  const [{ length }, whole, apostrophe] = match;
  const isDecade = whole.endsWith("0") && whole.length % 2 === 0;
  const seconds =
    !apostrophe &&
    whole.length < 4 &&
    !/\p{Lu}-?$/u.test(spot.before) &&
    (spot.follows("span") || (!isDecade && whole.length < 3));
  if (seconds) return undefined;
  if (apostrophe && whole.length === 4 && !isDecade) return undefined;
  const of: Expression =
    whole.length === 3 ? { kind: "pairs", digits: whole } : { kind: "year", digits: whole };
  return { length, expression: { kind: "plural", of } };
};

/** A Swedish compound that starts with a number: "1800-talet", "30-åring". */
export const compound: Classifier = ({ after, data, cues }) => {
  const match =
    data.lang === "sv" ? /^([1-9]\d{0,5})(?:-(\p{Ll}{2,})|(-)(?= \p{Ll}+ \d))/u.exec(after) : null;
  if (!match) return undefined;
  const [{ length }, whole, rest = ""] = match;
  const isCentury = whole.length === 4 && (rest === "" || cues("century", rest.slice(0, 3)));
  const first: Expression = isCentury ? { kind: "year", digits: whole } : cardinal(whole);
  return { length, expression: { kind: "compound", first, rest } };
};

const part = (text: string): Expression => (/^0\d|\d{5}/.test(text) ? digits(text) : cardinal(text));

/** Version and section numbers, and IP addresses. */
export const version: Classifier = (spot) => {
  const written = /^\d+(?:\.(?:\d+|x\b)){1,9}/.exec(spot.after)?.[0];
  if (!written) return undefined;
  const { length } = written;
  const parts = written.split(".");
  const grouped =
    /^[1-9]\d{0,2}(?:\.\d{3})+$/.test(written) && (spot.data.lang === "sv" || written.endsWith(".000.000"));
  if (grouped) return spot.data.lang === "sv" ? undefined : { length, expression: cardinal(parts.join("")) };
  if (/^(?:\d{1,3}\.){3}\d{1,3}$/.test(written) && parts[0].length > 1) {
    return {
      length,
      expression: joined(
        parts.map((group) => digits(group)),
        "dot",
      ),
    };
  }
  const named = spot.follows("version") || /\bv$/i.test(spot.before);
  const isDecimal = spot.data.lang === "en" ? !named : isMeasure(spot, length);
  if (parts.length === 2 && parts[1] !== "x" && isDecimal) return undefined;
  const read = parts.map((text): Expression => (text === "x" ? { kind: "spelled", text } : part(text)));
  return { length, expression: joined(read, "version") };
};

function isYear(spot: Spot, whole: string): boolean {
  const { length } = whole;
  const value = Number(whole);
  if (spot.around(lengthOfRange(spot, length)).precedes("era") || spot.follows("era"))
    return length >= 3 && length <= 4;
  if (length !== 4 || value > 2199 || spot.follows("label") || /(?:^| )[-−+]$|[#§] ?$/.test(spot.before))
    return false;
  if (spot.follows("month") || spot.follows("short-month") || spot.recent.previous?.kind === "day")
    return true;
  if (isMeasure(spot, length)) return false;
  if (spot.rangeFrom) return spot.rangeFrom.kind === "year";
  const counts = precedesPlural(spot, lengthOfRange(spot, length));
  const round = value % 100 === 0;
  if (spot.follows("year")) return value < 2100 || round;
  if (value >= 2100 || value === 1000 || /^ ?[-+*×/=x] ?\d+ ?=|^ ?[+*×=x] ?\d/.test(spot.after.slice(length)))
    return false;
  if (!counts) return !(round && value < 1800 && spot.follows("count"));
  // "The 2019 results" are a year's, but "sold 2019 units" and "1500 people" count.
  const afterVerb = spot.passage.tokenAt(spot.at - 2)?.upos === "VERB";
  if (spot.follows("determiner") || spot.wordBefore().endsWith("'s")) return !round;
  return (
    value >= 1900 &&
    !round &&
    !afterVerb &&
    !spot.follows("count") &&
    !spot.around(length).precedes("irregular-plural")
  );
}

function isHouseNumber(spot: Spot, length: number): boolean {
  const words =
    /^\p{Lu}?((?: (?:\p{Lu}[\p{L}.']*|\d+(?:st|nd|rd|th))){1,4})/u.exec(spot.after.slice(length))?.[1] ?? "";
  const names = words.replaceAll(".", "").trim().split(" ");
  return names.some((word, at) => spot.cues("street", word) && (at > 0 || word.length > 7));
}

/** Whether the digits are part of a name, such as "A380", "1080p", "Room 214" or "1428 Elm Street". */
function isInName(spot: Spot, length: number): boolean {
  const kind = spot.recent.previous?.kind;
  if (/\p{L}-?$/u.test(spot.before) && (kind === "spelled" || kind === "word")) return true;
  if (isHouseNumber(spot, length) || spot.follows("paired") || (length === 4 && /§ ?$/.test(spot.before)))
    return true;
  if (/^\p{L}$/u.test(spot.after.charAt(length)) && spot.follows("label")) return true;
  return (
    length > 2 && /^(?:[pi]|[A-JN-Z])(?!\p{L})/u.test(spot.after.slice(length)) && !isMeasure(spot, length)
  );
}

function wholeNumber(spot: Spot, whole: string): Expression | undefined {
  const { length } = whole;
  if (/^0\d/.test(whole)) {
    return length === 2 && spot.rangeFrom?.kind === "year" ? { kind: "year", digits: whole } : digits(whole);
  }
  if (spot.data.lang === "sv" && /^ ?(?:§(?!§)|kap\b)/.test(spot.after.slice(length)))
    return { kind: "ordinal", digits: whole };
  if (isInName(spot, length)) return length > 4 ? digits(whole) : { kind: "pairs", digits: whole };
  if (isYear(spot, whole)) return { kind: "year", digits: whole };
  const isModel =
    length === 4 && spot.isName(spot.wordBefore()) && spot.wordBefore(1) !== "" && !spot.follows("label");
  if (isModel && !isMeasure(spot, length) && !precedesPlural(spot, length))
    return { kind: "pairs", digits: whole };
  const isCode = length > MOST_PLAIN_DIGITS && !whole.endsWith("000") && !precedesPlural(spot, length);
  return isCode && !isMeasure(spot, length) ? digits(whole) : undefined;
}

const superscriptToDigits = (text: string): string => text.normalize("NFKD").replace(/\D/g, "");

function exponentOf(written: string): Expression {
  const size = cardinal(superscriptToDigits(written));
  return /^[-−⁻]/.test(written) ? sequence(phrase("minus"), size) : size;
}

export const number: Classifier = (spot) => {
  const written = readNumeral(spot.after, spot.data);
  if (!written) return undefined;
  const { numeral, length } = written;
  const plain: Expression = { kind: "number", numeral };
  if (spot.data.lang === "sv" && numeral.whole.endsWith("1")) plain.gender = genderAfter(spot, length);
  const power = /^(?:[eE]([-+−]?\d{1,3})(?![\p{L}\d])|(⁻[⁰¹²³⁴-⁹]+|[⁰¹²³⁴-⁹]{2,3}|[⁴-⁹]))/u.exec(
    spot.after.slice(length),
  );
  if (power) {
    const raised = phrase(power[1] ? "exponent" : "power", exponentOf(power[1] ?? power[2]));
    return { length: length + power[0].length, expression: sequence(plain, raised) };
  }
  return {
    length,
    expression: (length === numeral.whole.length && wholeNumber(spot, numeral.whole)) || plain,
  };
};

/** Digits in other shapes: H₂O, ①, a footnote's ¹. */
export const otherDigits: Classifier = ({ after }) => {
  const written = /^[⁰¹²³⁴-⁹₀-₉]{1,9}|^[①-⑳]/.exec(after)?.[0];
  return written ? { length: written.length, expression: cardinal(superscriptToDigits(written)) } : undefined;
};
