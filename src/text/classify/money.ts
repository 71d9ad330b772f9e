import { type Expression, type Numeral, phrase, sequence } from "../expression.js";
import type { Currency } from "../language.js";
import { describesNoun, readNumeral } from "./amounts.js";
import { isFormulaSign } from "./formulas.js";
import type { Classifier, Spot } from "./spot.js";

/** What may stand between a currency and its amount: the stop of "Rs.", a space, a minus sign. */
const BEFORE_AMOUNT = /^(?:\. | )?([-−])?(?=\.?\d)/;
/** What of an amount may stand before its currency sign. */
const BEFORE_SIGN = /(?:US |[-−~])$/;
/** The Swedish "199:-" and "49:50 kr". */
const AFTER_COLON = /^:(?:[-–]|(\d\d)(?= ?kr))/;

// Each `end` is counted from the spot.

function currencyAt(spot: Spot, start: number): { currency: Currency; end: number } | undefined {
  const found = spot.data.currencies.find(spot.text, spot.at + start);
  return found && { currency: found.meaning, end: start + found.length };
}

/** A scale word, or its short form. A single small letter counts only where it touches the number. */
function scaleAt(spot: Spot, start: number): { scale?: Expression; end: number } {
  const [written = "", gap, word = ""] = /^([ -]?)(\p{L}+)(?![\p{L}\d'])/u.exec(spot.rest(start)) ?? [];
  const [lower, end] = [word.toLowerCase(), start + written.length];
  if (spot.cues("scale", word)) return { scale: { kind: "word", text: lower }, end };
  const fits = spot.cues("short-scale", word) && (!gap || word.length > 1 || /[MBK]/.test(word));
  return fits ? { scale: phrase(`scale ${lower}`), end } : { end: start };
}

/** The second half of "$5–10" and "$5 to $10 million". That of "$5–$10" is an amount of its own. */
function secondHalfAt(spot: Spot, start: number): { upTo?: Numeral; end: number } {
  const link = /^(?:[-–]| to )\p{Sc}?/u.exec(spot.rest(start))?.[0];
  const second = link ? readNumeral(spot.rest(start + link.length), spot.data) : undefined;
  if (!link || !second) return { end: start };
  const end = start + link.length + second.length;
  return link.length === 1 || scaleAt(spot, end).scale ? { upTo: second.numeral, end } : { end: start };
}

/** "$5 USD" and "$5 million dollars" name the currency twice, and it is said once. */
function repeatedAt(spot: Spot, start: number, currency: Currency): { currency: Currency; end: number } {
  const name = spot.around(start).wordAfter;
  if (name === currency.plural || name === currency.singular)
    return { currency, end: start + 1 + name.length };
  const code = /^ \p{Lu}{3}/u.test(spot.rest(start)) ? currencyAt(spot, start + 1) : undefined;
  return code ?? { currency, end: start };
}

/** An amount after its currency: "$85", "USD 2.7 million". */
export const money: Classifier = (spot) => {
  const sign = currencyAt(spot, 0);
  const gap = sign && BEFORE_AMOUNT.exec(spot.rest(sign.end));
  // In "5 € 10 €" each sign goes with the number before it.
  if (!sign || !gap || (gap[0] === " " && /\d ?$/.test(spot.before))) return undefined;
  const start = sign.end + gap[0].length;
  const amount = readNumeral(spot.rest(start), spot.data);
  if (!amount) return undefined;
  const { upTo, end: rangeEnd } = secondHalfAt(spot, start + amount.length);
  const { scale, end: scaleEnd } = scaleAt(spot, rangeEnd);
  const { currency, end: length } = repeatedAt(spot, scaleEnd, sign.currency);
  const singular = describesNoun(spot, BEFORE_SIGN, length);
  const expression: Expression = { kind: "money", amount: amount.numeral, upTo, scale, currency, singular };
  return { length, expression: gap[1] ? sequence(phrase("minus"), expression) : expression };
};

/** An amount with hundredths before its currency: "19,90 kr". Without them the currency is read as a unit. */
export const price: Classifier = (spot) => {
  const written = readNumeral(spot.after, spot.data);
  if (!written) return undefined;
  const colon = spot.isEnglish ? null : AFTER_COLON.exec(spot.rest(written.length));
  const amount = { whole: written.numeral.whole, fraction: colon?.[1] ?? written.numeral.fraction };
  if (!colon && amount.fraction?.length !== 2) return undefined;
  const end = written.length + (colon?.[0].length ?? 0);
  const sign = currencyAt(spot, end + (spot.after[end] === " " ? 1 : 0));
  const currency = sign?.currency ?? (colon && spot.data.currencies.find("kr", 0)?.meaning);
  if (!currency || (sign && /^\d/.test(spot.rest(sign.end)))) return undefined;
  if (isFormulaSign(spot.text, spot.at + end)) return undefined;
  return { length: sign?.end ?? end, expression: { kind: "money", amount, currency, singular: false } };
};

/** A currency's sign with no amount: "prices in €". */
export const loneCurrency: Classifier = (spot) => {
  const alone = /^\p{Sc}(?![\p{L}\p{Sc}])/u.test(spot.after) && /[^\p{L}\p{Sc}]$/u.test(spot.before);
  const sign = alone ? currencyAt(spot, 0) : undefined;
  const plural = !spot.follows("determiner");
  return sign && { length: sign.end, expression: { kind: "unit", unit: sign.currency, plural } };
};
