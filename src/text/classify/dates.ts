import { cardinal, digits, type Expression, PAUSE, phrase, sequence } from "../expression.js";
import type { LanguageData } from "../language.js";
import { isMeasure, lengthOfRange, precedesPlural } from "./amounts.js";
import type { Classifier, Spot } from "./spot.js";

const THREE_PARTS = /^(\d{4}|\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d?)(?![\d]|[-/.]\d)/;
const NAMED_MONTH = /^(\d\d?)[-/](\p{L}{3,9})[-/](\d{4}|\d\d)(?!\d)/u;
const TWO_PARTS = /^(\d\d?)\/(\d{4}|\d\d?)(?![\d/]|[.,]\d)/;
const DAY = /^(\d\d?)(st|nd|rd|th|:[ae]|\.(?= \p{Ll}))?(?![\p{L}\d]|[.,:/]\d)/iu;
const CLOCK = /^(\d\d?)([:.])([0-5]\d)(?:\2([0-5]\d))?(?:[.,](\d{1,3}))?(?!\d|[:.]\d)/;
const MERIDIEM = /^(?: ?(?:[-–]|to) ?[\d:.]+)? ?[ap]\.?m\b/i;

export const isDay = (day: number): boolean => day >= 1 && day <= 31;
export const isMonth = (month: number): boolean => month >= 1 && month <= 12;

/** From 1 to 12 for a month's name or its abbreviation, and otherwise 0. */
export function monthNumber({ cues, members }: LanguageData, word: string): number {
  if (!cues("month", word) && !cues("short-month", word)) return 0;
  return [...members("short-month")].indexOf(word.slice(0, 3).toLowerCase()) + 1;
}

const needsArticle = (spot: Spot): boolean => !spot.follows("determiner");

function dateAt(
  spot: Spot,
  day: number,
  month: number,
  year: string | undefined,
  dayFirst: boolean,
): Expression | undefined {
  if (!isDay(day) || !isMonth(month)) return undefined;
  return {
    kind: "date",
    day,
    month,
    year,
    dayFirst: dayFirst || spot.data.lang === "sv",
    article: needsArticle(spot),
  };
}

function threePartDate(spot: Spot, [, first, mark, second, third]: string[]): Expression | undefined {
  const [a, b, c] = [first, second, third].map(Number);
  if (first.length === 4)
    return third.length <= 2 && a >= 1000 && a < 2200 ? dateAt(spot, c, b, first, false) : undefined;
  if (third.length === 1 || spot.follows("version")) return undefined;
  // "1.2.10" is a version and "4-3-10" a record, but "01.02.10" is a date.
  if (third.length === 2 && mark !== "/" && (first + second).length < 4 && !spot.follows("date"))
    return undefined;
  if (spot.data.lang === "sv" && mark === "-" && third.length === 2) return dateAt(spot, c, b, first, true);
  return spot.data.lang === "en" && a <= 12
    ? dateAt(spot, b, a, third, false)
    : dateAt(spot, a, b, third, true);
}

function twoPartDate(spot: Spot, [{ length }, first, second]: string[]): Expression | undefined {
  const [a, b] = [Number(first), Number(second)];
  if (second.length === 4) {
    const isDate = isMonth(a) && b > 1900 && b < 2100 && b !== 2000;
    return isDate ? { kind: "date", month: a, year: second, dayFirst: false, article: false } : undefined;
  }
  const around = spot.around(length);
  if (isMeasure(spot, length) || around.precedes("of")) return undefined;
  const cued = spot.follows("date") || spot.cues("weekday", spot.wordBefore().replace(/\.?,$/, ""));
  const isFraction = a < b && b <= 4 && !spot.follows("day-cue") && !spot.follows("day-intro");
  const dated =
    spot.rangeFrom?.kind === "date" ||
    first[0] === "0" ||
    second[0] === "0" ||
    /^ ?[-–]?(?:19|20)\d\d\b/.test(around.after);
  // No one cuts anything into twenty-fifths.
  const isOddFraction = b > 12 && b % 4 !== 0 && !spot.isNear("rating");
  if (!dated && !isOddFraction && (!cued || isFraction)) return undefined;
  return spot.data.lang === "en" && a <= 12
    ? dateAt(spot, b, a, undefined, false)
    : dateAt(spot, a, b, undefined, true);
}

/** A date all in figures, or with the month's name between dashes. */
export const date: Classifier = (spot) => {
  const named = NAMED_MONTH.exec(spot.after);
  const three = THREE_PARTS.exec(spot.after);
  const match = named ?? three ?? TWO_PARTS.exec(spot.after);
  if (!match) return undefined;
  const expression = named
    ? dateAt(spot, Number(named[1]), monthNumber(spot.data, named[2]), named[3], true)
    : (three ? threePartDate : twoPartDate)(spot, match);
  if (!expression) return undefined;
  // Without a word or a pause, the year and the hour would run together.
  const time = /^[T ](?=\d\d?:\d\d)/.exec(spot.after.slice(match[0].length))?.[0];
  if (!time) return { length: match[0].length, expression };
  const link: Expression = time === "T" ? phrase("at") : PAUSE;
  return { length: match[0].length + time.trim().length, expression: sequence(expression, link) };
};

function namesMonth(spot: Spot, word: string, rest: string): boolean {
  if (monthNumber(spot.data, word) === 0) return false;
  return !spot.cues("doubtful-month", word) || /^\p{Lu}/u.test(word) || /^\.?,? \d{4}\b/.test(rest);
}

/** The number of a day beside a month's name: "July 4", "4th July", "den 3–5 maj". */
export const day: Classifier = (spot) => {
  const match = DAY.exec(spot.after);
  if (!match || !isDay(Number(match[1]))) return undefined;
  const { length } = match[0];
  const found = (article: boolean, beforeMonth: boolean) => ({
    length,
    expression: { kind: "day", day: Number(match[1]), article, beforeMonth } satisfies Expression,
  });
  const rest = spot.after.slice(length);
  const monthBefore = /(\p{L}+)\.?[ -]?$/u.exec(spot.before)?.[1] ?? "";
  const opensRange = /^(?: ?[-–] ?| (\p{Ll}+) )\d\d?(?:st|nd|rd|th|:[ae])?(?= )/u.exec(rest);
  const skipped =
    opensRange && (!opensRange[1] || spot.cues("link", opensRange[1])) ? opensRange[0].length : 0;
  const [, next = "", further = ""] = /^[ -](\p{L}+)(.{0,8})/u.exec(rest.slice(skipped)) ?? [];
  const counts = !match[2] && (isMeasure(spot, length) || precedesPlural(spot, lengthOfRange(spot, length)));
  const inRun =
    spot.rangeFrom?.kind === "day" || (spot.recent.previous?.kind === "day" && /, $/.test(spot.before));
  if (
    spot.data.lang === "en" &&
    namesMonth(spot, monthBefore, rest) &&
    !(counts && spot.cues("year", spot.wordBefore(1)))
  ) {
    return found(false, false);
  }
  if (namesMonth(spot, next, further) && !spot.follows("label") && !/^\.? \d\d?\b(?![:.]\d)/.test(further)) {
    const article = spot.data.lang === "en" && needsArticle(spot);
    return found(article, skipped === 0);
  }
  if (counts || MERIDIEM.test(rest)) return undefined;
  const run = /(\p{L}+)\.? \d\d?(?:st|nd|rd|th)? (\p{L}+) $/u.exec(spot.before);
  const linked = spot.data.lang === "en" && run && namesMonth(spot, run[1], "") && spot.cues("link", run[2]);
  const cued = spot.data.lang === "sv" && spot.follows("day-cue") && !/^ \p{Ll}+(?:iga|a) /u.test(rest);
  return inRun || linked || cued ? found(false, false) : undefined;
};

function isDottedTime(spot: Spot, match: RegExpExecArray): boolean {
  const { length } = match[0];
  if (spot.data.lang === "en")
    return MERIDIEM.test(spot.after.slice(length)) || spot.rangeFrom?.kind === "time";
  return (
    spot.follows("time") || (!isMeasure(spot, length) && !spot.follows("version") && !spot.follows("label"))
  );
}

export const time: Classifier = (spot) => {
  const match = CLOCK.exec(spot.after);
  if (!match || (match[2] === "." && !isDottedTime(spot, match))) return undefined;
  const { length } = match[0];
  const [hour, minute, second] = [match[1], match[3], match[4]].map(Number);
  const around = spot.around(length);
  if (spot.follows("book")) return { length, expression: sequence(cardinal(match[1]), cardinal(match[3])) };
  const meridiem = MERIDIEM.test(around.after);
  const onClock =
    meridiem || around.precedes("zone") || spot.follows("time") || /\dT$|\d{4} $|-\d\d $/.test(spot.before);
  const fraction = match[5];
  if (match[4] && (!onClock || fraction)) {
    return {
      length,
      expression: {
        kind: "duration",
        hours: hour,
        minutes: minute,
        seconds: { whole: String(second), fraction },
      },
    };
  }
  if (fraction)
    return {
      length,
      expression: { kind: "duration", minutes: hour, seconds: { whole: String(minute), fraction } },
    };
  if (spot.isIntroducedBy("ratio") || around.precedes("ratio")) return undefined;
  if (hour > 24)
    return {
      length,
      expression: sequence(cardinal(match[1]), minute < 10 ? digits(match[3], "oh") : cardinal(match[3])),
    };
  return {
    length,
    expression: { kind: "time", hour, minute, second: match[4] ? second : undefined, meridiem },
  };
};

/** An hour with a leading nought and no minutes: "kl. 08", "09 am". */
export const hour: Classifier = (spot) => {
  const written = /^0\d(?![\d.:,]\d|\d)/.exec(spot.after)?.[0];
  const isHour = written && MERIDIEM.test(spot.after.slice(2));
  return isHour ? { length: 2, expression: cardinal(written) } : undefined;
};
