import { cardinal, digits, type Expression, sequence } from "../expression.js";
import { isMeasure } from "./amounts.js";
import type { Classifier, Spot } from "./spot.js";

const CLOCK = /^(\d\d?)([:.])([0-5]\d)(?:\2([0-5]\d))?(?:[.,](\d{1,3}))?(?!\d|[:.]\d)/;
/** Also past the second half of a range: "9:00–11:30 a.m." */
const MERIDIEM = /^(?: ?(?:[-–]|to) ?[\d:.]+)? ?[ap]\.?m\b/i;
const DATE_BEFORE = /\dT$|\d{4} $|-\d\d $/;

export const precedesMeridiem = (spot: Spot, length: number): boolean => MERIDIEM.test(spot.rest(length));

/** English writes "9.30" for a time only with "am" or "pm"; in Swedish it is the usual way. */
function isDottedTime(spot: Spot, length: number): boolean {
  if (spot.isEnglish) return precedesMeridiem(spot, length) || spot.rangeFrom?.kind === "time";
  return (
    spot.follows("time") || !(isMeasure(spot, length) || spot.follows("version") || spot.follows("label"))
  );
}

/** Whether three fields are a time of day, as against how long something took. */
function isOnClock(spot: Spot, length: number): boolean {
  const zoned = precedesMeridiem(spot, length) || spot.around(length).precedes("zone");
  return zoned || spot.follows("time") || DATE_BEFORE.test(spot.before);
}

/** From minutes and seconds, with hours before them or not. */
export function durationOf(fields: string[], fraction?: string): Expression {
  const [seconds, minutes, hours] = fields.map(Number).reverse();
  return { kind: "duration", hours, minutes, seconds: { whole: String(seconds), fraction } };
}

/** Digits parted by colons: a time of day or a duration. */
export const time: Classifier = (spot) => {
  const match = CLOCK.exec(spot.after);
  if (!match || (match[2] === "." && !isDottedTime(spot, match[0].length))) return undefined;
  const [{ length }, hour, , minute, second, fraction] = match;
  if (fraction || (second && !isOnClock(spot, length))) {
    return { length, expression: durationOf([hour, minute, second].filter(Boolean), fraction) };
  }
  const afterRatio = spot.isIntroducedBy("ratio") || (spot.follows("of") && spot.isNear("ratio"));
  if (afterRatio || spot.around(length).precedes("ratio")) return undefined;
  if (!second && Number(hour) > 24) {
    return {
      length,
      expression: sequence(cardinal(hour), minute[0] === "0" ? digits(minute, "oh") : cardinal(minute)),
    };
  }
  const fields = { hour: Number(hour), minute: Number(minute), second: Number(second ?? 0) };
  return { length, expression: { kind: "time", ...fields, meridiem: precedesMeridiem(spot, length) } };
};

/** The nought of "09 am" is not said. */
export const paddedHour: Classifier = (spot) =>
  /^0\d/.test(spot.after) && precedesMeridiem(spot, 2)
    ? { length: 2, expression: cardinal(spot.after[1]) }
    : undefined;

/** As news agencies write it: "0142 GMT". */
export const paddedTime: Classifier = (spot) => {
  const match = /^0(\d)([0-5]\d) /.exec(spot.after);
  if (!match || !spot.around(4).precedes("zone")) return undefined;
  const fields = { hour: Number(match[1]), minute: Number(match[2]), second: 0 };
  return { length: 4, expression: { kind: "time", ...fields, meridiem: false } };
};

/** A chapter and verse: "Psalm 23:1". */
export const verse: Classifier = (spot) => {
  const match = /^(\d{1,3}):(\d{1,3})(?!\d)/.exec(spot.after);
  if (!match || !spot.follows("book")) return undefined;
  return { length: match[0].length, expression: sequence(cardinal(match[1]), cardinal(match[2])) };
};
