import type { Numeral } from "../expression.js";
import type { Gender, LanguageData, Unit } from "../language.js";
import type { Found } from "../shorthands.js";
import { Surroundings } from "../surroundings.js";
import type { Spot } from "./spot.js";

// English groups with spaces too, but is only trusted to where a group starts with a nought.
const ENGLISH =
  /^(?=\.?\d)([1-9]\d{0,2}(?:,\d{3}){1,10}(?!\d)|\d\d?(?:,\d\d){1,4},\d{3}(?!\d)|[1-9]\d{0,2}(?: \d{3}){0,4} 0\d\d(?: \d{3}){0,4}(?![\d-])|\d*)(?:\.(\d+))?/;
const SWEDISH =
  /^([1-9]\d{0,2}(?: \d{3}){1,10}(?!\d)|[1-9]\d{0,2}(?:\.\d{3}){1,10}(?!\d)|\d+)(?:[,.](\d+)(?!,?\d))?/;

export interface WrittenNumeral {
  numeral: Numeral;
  length: number;
}

/** The number that starts the text, by the language's separators. */
export function readNumeral(text: string, { lang }: LanguageData): WrittenNumeral | undefined {
  const match = (lang === "en" ? ENGLISH : SWEDISH).exec(text);
  if (!match) return undefined;
  return { numeral: { whole: match[1].replace(/\D/g, ""), fraction: match[2] }, length: match[0].length };
}

/** The length of the number and of the rest of the range that it may open. */
export function lengthOfRange(spot: Spot, length: number): number {
  const link = /^ ?[-–] ?|^ (\p{Ll}+) /u.exec(spot.after.slice(length));
  if (!link || (link[1] && !spot.cues("link", link[1]))) return length;
  const second = readNumeral(spot.after.slice(length + link[0].length), spot.data);
  // Set off by spaces, a much shorter number is no second half: "in 1999 - 20 years on".
  if (!second || (link[0].length > 1 && length - second.length > 1)) return length;
  return length + link[0].length + second.length;
}

/** The unit or currency that follows the first `length` characters. */
export function unitAfter({ passage, at, data }: Spot, length: number): Found<Unit> | undefined {
  const start = at + length + (/[ -]/.test(passage.text.charAt(at + length)) ? 1 : 0);
  return data.units.find(passage.text, start) ?? data.currencies.find(passage.text, start);
}

/** As in "1950-style" and "1800-talet". */
export function opensYearCompound(spot: Spot, length: number): boolean {
  return [...spot.data.members("year-compound")].some((start) => spot.after.startsWith(`-${start}`, length));
}

/** Whether the number, or the range that it opens, has a unit, a per cent sign or a scale word. */
export function isMeasure(spot: Spot, length: number): boolean {
  const end = lengthOfRange(spot, length);
  const around = spot.around(end);
  const hyphenated = /^-\p{Ll}/u.test(around.after) && !opensYearCompound(spot, end);
  if (hyphenated || /^ ?[%‰]/.test(around.after)) return true;
  return around.precedes("scale") || around.precedes("measure") || unitAfter(spot, end) !== undefined;
}

export const countsSomething = (spot: Spot, length: number): boolean =>
  isMeasure(spot, length) || precedesPlural(spot, length);

/** Whether a plural noun follows, as a count would have it. */
export function precedesPlural(spot: Spot, length: number): boolean {
  const word = /^ (\p{Ll}+)/u.exec(spot.after.slice(length))?.[1];
  if (!word || spot.cues("function", word)) return false;
  const token = spot.tokenAfter(length);
  if (token?.upos === "NOUN" && token.feats.Number === "Plur") return true;
  return spot.looksPlural(word) && !["VERB", "AUX", "ADV"].includes(token?.upos ?? "");
}

/**
 * Whether an amount describes the noun after it, as in "a $5 bill", so that its unit is singular.
 * `earlier` matches what of the amount lies before the spot.
 */
export function describesNoun(spot: Spot, earlier: RegExp, length: number): boolean {
  if (!spot.isEnglish) return false;
  const start = spot.at - (earlier.exec(spot.before)?.[0].length ?? 0);
  const around = new Surroundings(spot.text, start, spot.at + length, spot.cues);
  if (!around.precedesNoun) return false;
  if (around.after.startsWith("-")) return true;
  if (around.precedes("adverbial")) return false;
  const [last, lastButOne] = [around.wordBefore(), around.wordBefore(1)];
  if (/^an?$/i.test(last)) return true;
  const tagAfter = spot.tokenAfter(length)?.upos ?? "";
  if (["VERB", "AUX", "ADV", "ADP"].includes(tagAfter)) return false;
  if (around.follows("determiner") || last.endsWith("'s")) return true;
  // "200 g flour" is an amount of flour, but "$10 bills" are no amount of bills.
  if (tagAfter === "NOUN" && /^\p{Sc}/u.test(spot.after)) return true;
  // One adjective may come between: "a new $5 million plant", but not "the lamp costs $5 online".
  if (!/^[\p{L}-]+$/u.test(last) || spot.cues("function", last) || spot.cues("count", last)) return false;
  const tagBefore = spot.passage.tokenAt(start - 2)?.upos;
  return spot.cues("determiner", lastButOne) && (tagBefore === "ADJ" || tagAfter === "NOUN");
}

/** The gender that a Swedish "1" takes from what it counts. Alone it is neuter. */
export function genderAfter(spot: Spot, length: number): Gender {
  const unit = unitAfter(spot, length);
  if (unit) return unit.meaning.gender;
  const around = spot.around(length);
  if (/^ ?%/.test(around.after)) return "common";
  const counts = /^ \p{Ll}/u.test(around.after) && !around.precedes("function") && !around.follows("label");
  if (!counts) return "neuter";
  // A compound has the gender of its last part. The tagger's guess is no better than "common".
  const noun = around.wordAfter;
  const isNeuter = [...spot.data.members("neuter")].some((word) =>
    word.length > 3 ? noun.endsWith(word) : noun === word,
  );
  return isNeuter ? "neuter" : "common";
}
