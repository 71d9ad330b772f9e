import { cardinal, isOne, phrase } from "../expression.js";
import { describesNoun, precedesPlural } from "./amounts.js";
import type { Classified, Classifier, Spot } from "./spot.js";

/** The number or range before a unit. */
const AMOUNT_BEFORE = /[-−]?[\d¼-¾⅐-⅞][\d¼-¾⅐-⅞.,/–-]*(?: [\d/]+)?[ -]?$/;
const DIGIT_BEFORE = /[\d¼-¾⅐-⅞⁰-⁹¹²³][ -]?$/;
const RAISED = /^(?:\^?[23](?![\d\p{L}]|[.,]\d)|[²³])/u;
const STOP_IN_SENTENCE = /^\.(?: [\p{Ll}(]|,)/u;
const FEET_AND_INCHES = /^(\d)' ?(1[01]|\d)(?:"|''|(?![\p{L}\d]))/u;
/** The kinds that a unit may follow. A year or the number in a name takes none. */
const COUNTS = ["number", "fraction", "sequence", "phrase"];

export const height: Classifier = (spot) => {
  const match = spot.isEnglish ? FEET_AND_INCHES.exec(spot.after) : null;
  if (!match) return undefined;
  return { length: match[0].length, expression: phrase("height", cardinal(match[1]), cardinal(match[2])) };
};

function agreesAsPlural(spot: Spot, length: number): boolean {
  const { previous, rangeFrom } = spot.recent;
  const isPart = (previous?.kind === "fraction" && !previous.whole) || previous?.kind === "phrase";
  const isSingle = previous?.kind === "number" && isOne(previous.numeral) && !rangeFrom;
  return !(isPart || isSingle || spot.before.endsWith("-") || describesNoun(spot, AMOUNT_BEFORE, length));
}

/** "M&Ms", "d.o.b." and "3 t-shirts" only start like units. */
function runsOn(spot: Spot, length: number): boolean {
  const rest = spot.rest(length);
  return /^(?:&|\.\p{L})/u.test(rest) || (length === 1 && /^-\p{L}/u.test(rest) && /\d $/.test(spot.before));
}

function unitAt(spot: Spot, isPlural: (length: number) => boolean): Classified | undefined {
  const { data, text, at } = spot;
  const found = data.units.find(text, at) ?? data.currencies.find(text, at);
  if (!found || runsOn(spot, found.length)) return undefined;
  const unit = found.meaning;
  const rest = spot.rest(found.length);
  const raised = spot.cues("length", unit.singular) ? RAISED.exec(rest)?.[0] : undefined;
  const power = raised === undefined ? undefined : /[2²]/.test(raised) ? "square" : "cubic";
  const length = found.length + (raised?.length ?? (STOP_IN_SENTENCE.test(rest) ? 1 : 0));
  return { length, expression: { kind: "unit", unit, plural: isPlural(length), power } };
}

/** "3bn", "5m people" and "1.2M" have a scale word, though a single letter could be a unit. */
function shortScale(spot: Spot): Classified | undefined {
  const written = spot.isEnglish ? /^(?:[mMB]n?|bn)(?!\.?\p{L}|\d)/u.exec(spot.after)?.[0] : undefined;
  if (!written) return undefined;
  const { length } = written;
  const countsThings = /\d$/.test(spot.before) && precedesPlural(spot, length);
  const isScale = length === 2 || countsThings || (written !== "m" && /\.\d+$/.test(spot.before));
  return isScale ? { length, expression: phrase(`scale ${written.toLowerCase()}`) } : undefined;
}

/** A unit or currency after a number or "per". */
export const unit: Classifier = (spot) => {
  const { previous } = spot.recent;
  const lastPhrase = previous?.kind === "phrase" ? previous.name : "";
  if (lastPhrase === "per" || spot.follows("per")) return unitAt(spot, () => false);
  if (previous && COUNTS.includes(previous.kind) && DIGIT_BEFORE.test(spot.before)) {
    return shortScale(spot) ?? unitAt(spot, (length) => agreesAsPlural(spot, length));
  }
  const afterWord = spot.before.endsWith(" ") && (spot.follows("number-word") || spot.follows("square"));
  // After a number in words, a single letter is seldom a unit.
  const isClear = /^(?:\p{L}[\p{L}²³]|[°\p{Sc}])/u.test(spot.after);
  return (afterWord || lastPhrase.startsWith("scale")) && isClear ? unitAt(spot, () => true) : undefined;
};
