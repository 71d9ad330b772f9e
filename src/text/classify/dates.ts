import { type DateFields, type Expression, PAUSE, phrase, sequence } from "../expression.js";
import type { LanguageData } from "../language.js";
import { isCapitalized } from "../regular.js";
import { isMeasure, lengthOfRange, precedesPlural } from "./amounts.js";
import type { Classifier, Spot } from "./spot.js";
import { precedesMeridiem } from "./times.js";

const THREE_PARTS = /^(\d{4}|\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d?)(?![-/.]?\d)/;
const NAMED_MONTH = /^(\d\d?)[-/](\p{L}{3,9})[-/](\d{4}|\d\d)(?!\d)/u;
const MONTH_AND_YEAR = /^(\d\d?)\/(19\d\d|20(?!00)\d\d)(?![\d/]|[.,]\d)/;
const TWO_PARTS = /^(\d\d?)\/(\d\d?)(?![\d/]|[.,]\d)/;
const TIME_AFTER = /^[T ](?=\d\d?:\d\d)/;
const DAY = /^(\d\d?)(st|nd|rd|th|:[ae]|\.(?= \p{Ll}))?(?![\p{L}\d]|[.,:/]\d)/iu;
/** The "–5" of "3–5 May" and the " and 5th" of "3rd and 5th May". */
const SECOND_DAY = /^(?: ?[-–] ?| (\p{Ll}+) )\d\d?(?:st|nd|rd|th|:[ae])?(?= )/u;
/** The "May 3 and " of "May 3 and 5". */
const FIRST_DAY = /(\p{L}+)\.? \d\d?(?:st|nd|rd|th)? (\p{L}+) $/u;

const isDay = (day: number): boolean => day >= 1 && day <= 31;

export function isValidDate({ day = 1, month = 1, year = "" }: DateFields): boolean {
  return isDay(day) && month >= 1 && month <= 12 && /^\d{0,4}$/.test(year);
}

/** From 1 to 12 for a month's name or its abbreviation, and otherwise 0. */
export function monthNumber({ cues, members }: LanguageData, word: string): number {
  if (!cues("month", word) && !cues("short-month", word)) return 0;
  return [...members("short-month")].indexOf(word.slice(0, 3).toLowerCase()) + 1;
}

/** English has the month first wherever the number allows. */
function inUsualOrder(spot: Spot, first: number, second: number, year?: string): DateFields {
  const dayFirst = !spot.isEnglish || first > 12;
  return { day: dayFirst ? first : second, month: dayFirst ? second : first, year, dayFirst };
}

function threeParts(spot: Spot, [, first, mark, second, third]: string[]): DateFields | undefined {
  const yearFirst = { year: first, month: Number(second), day: Number(third), dayFirst: !spot.isEnglish };
  if (first.length === 4) return /^(?:1\d|2[01])/.test(first) && third.length <= 2 ? yearFirst : undefined;
  if (third.length === 1 || spot.follows("version")) return undefined;
  if (third.length === 2 && mark !== "/") {
    // "1.2.10" is a version and "4-3-10" a record, but "01.02.10" is a date.
    if ((first + second).length < 4 && !spot.follows("date")) return undefined;
    if (mark === "-" && !spot.isEnglish) return yearFirst;
  }
  return inUsualOrder(spot, Number(first), Number(second), third);
}

/** "4/18" is a date where it is no likely fraction, or where the words around it say so. */
function twoParts(spot: Spot, [{ length }, first, second]: string[]): DateFields | undefined {
  const around = spot.around(length);
  if (isMeasure(spot, length) || around.precedes("of")) return undefined;
  const [over, under] = [Number(first), Number(second)];
  const padded = first[0] === "0" || second[0] === "0";
  const dated = spot.rangeFrom?.kind === "date" || /^ ?[-–]?(?:19|20)\d\d\b/.test(around.after);
  const oddFraction = under > 12 && under % 4 !== 0 && !spot.isNear("rating");
  const commonFraction = over < under && under <= 4;
  const afterWeekday = spot.cues("weekday", spot.wordBefore().replace(/\.?,$/, ""));
  const cued = afterWeekday || spot.follows(commonFraction ? "day-intro" : "date");
  return padded || dated || oddFraction || cued ? inUsualOrder(spot, over, under) : undefined;
}

const SHAPES: [RegExp, (spot: Spot, match: string[]) => DateFields | undefined][] = [
  [THREE_PARTS, threeParts],
  [TWO_PARTS, twoParts],
  [MONTH_AND_YEAR, (_, [, month, year]) => ({ month: Number(month), year, dayFirst: false })],
  [
    NAMED_MONTH,
    ({ data }, [, day, month, year]) => ({
      day: Number(day),
      month: monthNumber(data, month),
      year,
      dayFirst: true,
    }),
  ],
];

/** A date all in figures, or with the month's name between dashes. */
export const date: Classifier = (spot) => {
  for (const [shape, read] of SHAPES) {
    const match = shape.exec(spot.after);
    const fields = match && read(spot, match);
    if (!match || !fields || !isValidDate(fields)) continue;
    const { length } = match[0];
    const expression: Expression = { kind: "date", ...fields, article: !spot.follows("determiner") };
    // Without a word or a pause, the year and the hour would run together.
    const link = TIME_AFTER.exec(spot.rest(length))?.[0];
    if (link === "T") return { length: length + 1, expression: sequence(expression, phrase("at")) };
    return { length, expression: link ? sequence(expression, PAUSE) : expression };
  }
  return undefined;
};

function namesMonth(spot: Spot, word: string, rest = ""): boolean {
  if (monthNumber(spot.data, word) === 0) return false;
  return !spot.cues("doubtful-month", word) || isCapitalized(word) || /^\.?,? \d{4}\b/.test(rest);
}

function followsMonth(spot: Spot, length: number, counts: boolean): boolean {
  const word = /(\p{L}+)\.?[ -]?$/u.exec(spot.before)?.[1] ?? "";
  // In "In May 5 people came" the number is no day.
  const monthStandsAlone = counts && spot.cues("year", spot.wordBefore(1));
  return spot.isEnglish && namesMonth(spot, word, spot.rest(length)) && !monthStandsAlone;
}

function precedesMonth(spot: Spot, length: number): boolean {
  const [, word = "", further = ""] = /^[ -](\p{L}+)(.{0,8})/u.exec(spot.rest(length)) ?? [];
  const hasOwnDay = /^\.? \d\d?\b(?![:.]\d)/.test(further);
  return namesMonth(spot, word, further) && !hasOwnDay && !spot.follows("label");
}

/** Whether a day has come just before: "May 3–5", "May 3, 5", "May 3 and 5". */
function continuesDays(spot: Spot): boolean {
  if (spot.rangeFrom?.kind === "day") return true;
  if (spot.recent.previous?.kind === "day") return spot.before.endsWith(", ");
  const [, month = "", link = ""] = FIRST_DAY.exec(spot.before) ?? [];
  return spot.isEnglish && namesMonth(spot, month) && spot.cues("link", link);
}

/** The number of a day beside a month's name: "July 4", "4th July", "den 3–5 maj". */
export const day: Classifier = (spot) => {
  const match = DAY.exec(spot.after);
  if (!match || !isDay(Number(match[1]))) return undefined;
  const [{ length }, number, suffix] = match;
  const bare: Expression = { kind: "day", day: Number(number), article: false, beforeMonth: false };
  const counts = !suffix && (isMeasure(spot, length) || precedesPlural(spot, lengthOfRange(spot, length)));
  if (followsMonth(spot, length, counts)) return { length, expression: bare };
  const [second = "", link] = SECOND_DAY.exec(spot.rest(length)) ?? [];
  const skipped = !link || spot.cues("link", link) ? second.length : 0;
  if (precedesMonth(spot, length + skipped)) {
    const article = spot.isEnglish && !spot.follows("determiner");
    return { length, expression: { ...bare, article, beforeMonth: skipped === 0 } };
  }
  if (counts || precedesMeridiem(spot, length)) return undefined;
  // Swedish "den 25" is a day, but not before an adjective or a noun.
  const cued = spot.follows("day-article") && !spot.around(length).precedesNoun;
  return cued || continuesDays(spot) ? { length, expression: bare } : undefined;
};
