import { cardinal, type Expression, joined, phrase } from "../expression.js";
import { genderAfter, isMeasure, readNumeral, unitAfter } from "./amounts.js";
import type { Classified, Classifier, Spot } from "./spot.js";

const VULGAR = /^(?:(\d{1,9}) ?)?([¼-¾⅐-⅞])/;
const SLASHED = /^(?:(\d{1,4})[ -])?(0|[1-9]\d{0,2})[/⁄]([1-9]\d{0,3})(?![\d/]|[.,]\d)(st|nd|rd|ths?)?/i;
const OUT_OF = /^\/(5|10|100|4(?=\.0))(?:\.0)?(?![\d/]|[.,]\d)/;
/** Only these follow a whole number; "5 3/17" is something else. */
const COMMON_DENOMINATORS = new Set([2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 20, 32, 64, 100, 1000]);
/** From here up, a larger number over a smaller is a reading such as a blood pressure. */
const LEAST_READING = 40;

/** English says "three quarters of a cup" for "3/4 cup". */
function ofOne(spot: Spot, length: number, part: Expression): Expression {
  const around = spot.around(length);
  if (!spot.isEnglish || around.after[0] === "-" || spot.follows("determiner")) return part;
  const noun = around.precedes("portion") ? around.wordAfter : unitAfter(spot, length)?.meaning.singular;
  return noun ? phrase(/^(?:[aeio]|hour)/.test(noun) ? "of-an" : "of-a", part) : part;
}

function asFraction(
  spot: Spot,
  length: number,
  [numerator, denominator]: string[],
  whole?: string,
): Classified {
  const gender = genderAfter(spot, length);
  const part: Expression = { kind: "fraction", whole, numerator, denominator, gender };
  return { length, expression: whole || numerator === "1" ? part : ofOne(spot, length, part) };
}

export const vulgarFraction: Classifier = (spot) => {
  const match = VULGAR.exec(spot.after);
  return match
    ? asFraction(spot, match[0].length, match[2].normalize("NFKD").split("⁄"), match[1])
    : undefined;
};

function isRating(spot: Spot, length: number, denominator: string): boolean {
  const around = spot.around(length);
  if (isMeasure(spot, length) || around.precedes("of")) return false;
  return denominator === "10" || spot.isNear("rating") || around.precedes("rating");
}

/** Two numbers with a slash: a fraction, "8/10" or "120/80". */
export const fraction: Classifier = (spot) => {
  const match = SLASHED.exec(spot.after);
  if (!match || spot.follows("month") || /\d\/$/.test(spot.before)) return undefined;
  const [{ length }, whole, numerator, denominator, suffix] = match;
  const parts = [numerator, denominator];
  const [over, under] = parts.map(Number);
  if (suffix || (whole && COMMON_DENOMINATORS.has(under))) return asFraction(spot, length, parts, whole);
  if (whole || /^ ?=/.test(spot.rest(length))) return undefined;
  const linkedBy = (name: string): Classified => ({ length, expression: joined(parts.map(cardinal), name) });
  if (over <= under && isRating(spot, length, denominator)) return linkedBy("out-of");
  if (over < under) return asFraction(spot, length, parts);
  return under >= LEAST_READING ? linkedBy("over") : undefined;
};

/** A rating with decimals: "4.5/5". */
export const rating: Classifier = (spot) => {
  const written = readNumeral(spot.after, spot.data);
  const most = written?.numeral.fraction ? OUT_OF.exec(spot.rest(written.length)) : null;
  if (!written || !most) return undefined;
  const parts: Expression[] = [{ kind: "number", numeral: written.numeral }, cardinal(most[1])];
  return { length: written.length + most[0].length, expression: joined(parts, "out-of") };
};
