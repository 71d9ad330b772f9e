import { digits, type Expression } from "../expression.js";
import { isCapitalized } from "../regular.js";
import { countsSomething, isMeasure, lengthOfRange, precedesPlural } from "./amounts.js";
import type { Spot } from "./spot.js";

/** More digits than these with no separator are a code, unless they are round or count something. */
const MOST_PLAIN_DIGITS = 6;
const SIGN_BEFORE = /(?:^| )[-−+]$|[#§] ?$/;
const OPERATOR_AFTER = /^ ?[-/] ?\d+ ?=|^ ?[+*×=x] ?\d/;
const STREET_NAME = /^\p{Lu}?((?: (?:\p{Lu}[\p{L}.']*|\d+(?:st|nd|rd|th))){1,4})/u;
/** The letter of "1080p" and "221B". K, L and M more often scale or measure. */
const LETTER_AFTER = /^(?:[pi]|[A-JN-Z])(?!\p{L})/u;

/** Before a plural noun: "the 2019 results" are a year's, but "sold 2019 units" and "1500 people" count. */
function datesPlural(spot: Spot, value: number): boolean {
  if (spot.follows("year")) return value >= 1700 || isCapitalized(spot.wordBefore());
  if (value % 100 === 0) return false;
  if (spot.follows("determiner") || spot.wordBefore().endsWith("'s")) return true;
  const afterVerb = spot.passage.tokenAt(spot.at - 2)?.upos === "VERB";
  return (
    value >= 1900 && !afterVerb && !spot.follows("count") && !spot.around(4).precedes("irregular-plural")
  );
}

function isYear(spot: Spot, whole: string): boolean {
  const { length } = whole;
  const value = Number(whole);
  const end = lengthOfRange(spot, length);
  if (spot.around(end).precedes("era") || spot.follows("era")) return length === 3 || length === 4;
  if (length !== 4 || value > 2100 || spot.follows("label") || SIGN_BEFORE.test(spot.before)) return false;
  if (spot.follows("month") || spot.follows("short-month") || spot.recent.previous?.kind === "day")
    return true;
  if (isMeasure(spot, length)) return false;
  if (spot.rangeFrom) return spot.rangeFrom.kind === "year";
  if (precedesPlural(spot, end)) return datesPlural(spot, value);
  if (spot.follows("year")) return true;
  if (value === 1000 || value === 2100 || OPERATOR_AFTER.test(spot.rest(length))) return false;
  return !(value % 100 === 0 && value < 1800 && spot.follows("count"));
}

function isHouseNumber(spot: Spot, length: number): boolean {
  const names = (STREET_NAME.exec(spot.rest(length))?.[1] ?? "").replaceAll(".", "").trim().split(" ");
  return spot.cues("named-street", names[0]) || names.slice(1).some((word) => spot.cues("street", word));
}

/** Whether the digits are part of a name, such as "A380", "1080p", "Room 214" or "1428 Elm Street". */
function isInName(spot: Spot, length: number): boolean {
  const kind = spot.recent.previous?.kind;
  if (/\p{L}-?$/u.test(spot.before) && (kind === "spelled" || kind === "word")) return true;
  if (isHouseNumber(spot, length) || spot.follows("paired")) return true;
  if (length === 4 && /§ ?$/.test(spot.before)) return true;
  const isResolution = /^x\d{3}/.test(spot.rest(length)) || /\d{3}x$/.test(spot.before);
  if (length > 2 && isResolution) return true;
  if (spot.follows("label") && /^\p{L}/u.test(spot.rest(length))) return true;
  if (length < 3 || !LETTER_AFTER.test(spot.rest(length))) return false;
  // Few prices reach 360p, the least of the screen sizes.
  return spot.after[length] === "p" ? Number(spot.after.slice(0, length)) >= 360 : !isMeasure(spot, length);
}

/** As in "the Atari 2600". */
function isModel(spot: Spot, length: number): boolean {
  const afterName = spot.isName(spot.wordBefore()) && spot.wordBefore(1) !== "" && !spot.follows("label");
  return length === 4 && afterName && !countsSomething(spot, length);
}

/** What digits with no separator are, where they are no plain count. */
export function classifyWhole(spot: Spot, whole: string): Expression | undefined {
  const { length } = whole;
  const isShortYear = length === 2 && (spot.rangeFrom?.kind === "year" || spot.before.endsWith("'"));
  if (/^0\d/.test(whole)) return isShortYear ? { kind: "year", digits: whole } : digits(whole);
  if (spot.cues("after-ordinal", /^ ?(§+|\p{L}+)/u.exec(spot.rest(length))?.[1] ?? "")) {
    return { kind: "ordinal", digits: whole };
  }
  if (isInName(spot, length)) return length > 4 ? digits(whole) : { kind: "pairs", digits: whole };
  if (isYear(spot, whole)) return { kind: "year", digits: whole };
  if (isModel(spot, length)) return { kind: "pairs", digits: whole };
  const isCode = length > MOST_PLAIN_DIGITS && !whole.endsWith("000") && !countsSomething(spot, length);
  return isCode ? digits(whole) : undefined;
}
