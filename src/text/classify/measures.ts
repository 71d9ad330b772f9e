import { cardinal, type Expression, isOne, type Numeral, phrase, sequence } from "../expression.js";
import type { Currency } from "../language.js";
import { describesNoun, precedesPlural, readNumeral } from "./amounts.js";
import type { Classified, Classifier, Spot } from "./spot.js";

/** What `before` ends with where a unit follows it: a number or a range. */
const AMOUNT_BEFORE = /[-−]?[\d¼-¾⅐-⅞][\d¼-¾⅐-⅞.,/–-]*(?: [\d/]+)?[ -]?$/;

const COUNTS = new Set<Expression["kind"]>(["number", "fraction", "sequence", "phrase"]);

interface Scale {
  length: number;
  scale?: Expression;
}

/** The scale word, or its short form, that starts `text`. */
function readScale({ cues }: Spot, text: string): Scale {
  const [written = "", gap, word = ""] = /^([ -]?)(\p{L}+)(?![\p{L}\d'])/u.exec(text) ?? [];
  const { length } = written;
  if (cues("scale", word)) return { length, scale: { kind: "word", text: word.toLowerCase() } };
  const fits = cues("short-scale", word) && (!gap || word.length > 1 || /[MBK]/.test(word));
  return fits ? { length, scale: phrase(`scale ${word.toLowerCase()}`) } : { length: 0 };
}

function currencyAt(spot: Spot, offset: number): { currency: Currency; end: number } | undefined {
  const found = spot.data.currencies.find(spot.passage.text, spot.at + offset);
  return found && { currency: found.meaning, end: offset + found.length };
}

/** The second half of "$5–10 million". That of "$5–$10" is an amount of its own. */
function readUpTo(spot: Spot, offset: number): { upTo?: Numeral; end: number } {
  const link = /^(?:[-–]| to )(\p{Sc}?)/u.exec(spot.after.slice(offset));
  const second = link && readNumeral(spot.after.slice(offset + link[0].length), spot.data);
  if (!link || !second) return { end: offset };
  const end = offset + link[0].length + second.length;
  const joins =
    readScale(spot, spot.after.slice(end)).scale !== undefined || (!link[1] && link[0].length === 1);
  return joins ? { upTo: second.numeral, end } : { end: offset };
}

/** An amount after its currency: "$85", "USD 2.7 million". */
export const money: Classifier = (spot) => {
  const sign = currencyAt(spot, 0);
  if (!sign || (/\d ?$/.test(spot.before) && spot.after[sign.end] === " ")) return undefined;
  const [gap, minus] = /^\.? ?(?=[-−]?\d)([-−]?)|^/.exec(
    spot.after.slice(sign.end).replace(/^\.(?=\d)/, "#"),
  ) ?? [""];
  const amount = readNumeral(spot.after.slice(sign.end + gap.length), spot.data);
  if (!amount) return undefined;
  const { upTo, end } = readUpTo(spot, sign.end + gap.length + amount.length);
  const { scale, length: scaleLength } = readScale(spot, spot.after.slice(end));
  let { currency } = sign;
  let length = end + scaleLength;
  // "$5 USD" and "$5 million dollars" name the currency twice.
  const code = /^ \p{Lu}{3}/u.test(spot.after.slice(length)) ? currencyAt(spot, length + 1) : undefined;
  const name = spot.around(length).wordAfter;
  if (code) [currency, length] = [code.currency, code.end];
  else if (name === currency.plural || name === currency.singular) length += 1 + name.length;
  const singular = describesNoun(spot, /(?:US |[-−~])$/, length);
  const expression: Expression = { kind: "money", amount: amount.numeral, upTo, scale, currency, singular };
  return { length, expression: minus ? sequence(phrase("minus"), expression) : expression };
};

/** An amount with hundredths before its currency, "19,90 kr", and the Swedish "199:-" and "49:50 kr". */
export const price: Classifier = (spot) => {
  const written = readNumeral(spot.after, spot.data);
  if (!written) return undefined;
  const colon =
    spot.data.lang === "sv" ? /^:(?:[-–]|(\d\d)(?= ?kr))/.exec(spot.after.slice(written.length)) : null;
  const amount = { whole: written.numeral.whole, fraction: colon?.[1] ?? written.numeral.fraction };
  const end = written.length + (colon?.[0].length ?? 0);
  const sign = currencyAt(spot, end + (spot.after[end] === " " ? 1 : 0));
  const currency = sign?.currency ?? (colon ? spot.data.currencies.find("kr", 0)?.meaning : undefined);
  if (!currency || (!colon && amount.fraction?.length !== 2)) return undefined;
  if (sign && /^ ?\d/.test(spot.after.slice(sign.end))) return undefined;
  return { length: sign?.end ?? end, expression: { kind: "money", amount, currency, singular: false } };
};

/** Feet and inches: 5'10". */
export const height: Classifier = ({ after, data }) => {
  const match = data.lang === "en" ? /^(\d)' ?(1[01]|\d)(?:"|''|(?![\p{L}\d]))/u.exec(after) : null;
  return match
    ? { length: match[0].length, expression: phrase("height", cardinal(match[1]), cardinal(match[2])) }
    : undefined;
};

function isPlural(spot: Spot, length: number): boolean {
  const { previous, rangeFrom } = spot.recent;
  if ((previous?.kind === "fraction" && !previous.whole) || previous?.kind === "phrase") return false;
  if (previous?.kind === "number" && isOne(previous.numeral) && !rangeFrom) return false;
  if (spot.before.endsWith("-")) return false;
  return !describesNoun(spot, AMOUNT_BEFORE, length);
}

function unitAt(spot: Spot, plural: (length: number) => boolean): Classified | undefined {
  const { passage, at, data } = spot;
  const found = data.units.find(passage.text, at) ?? data.currencies.find(passage.text, at);
  if (!found) return undefined;
  const rest = spot.after.slice(found.length);
  const raised = /^(?:\^?[23](?![\d\p{L}]|[.,]\d)|[²³])/u.exec(rest)?.[0] ?? "";
  const takesPower = spot.cues("length", found.meaning.singular);
  const power = !raised || !takesPower ? undefined : /[2²]/.test(raised) ? "square" : "cubic";
  const ownsStop = /^\.(?: [\p{Ll}(]|,)/u.test(rest);
  const length = found.length + (power ? raised.length : ownsStop ? 1 : 0);
  // "M&Ms", "T-shirts" and "d.o.b." start like units.
  if (
    /^(?:&|\.\p{L})/u.test(rest) ||
    (found.length === 1 && /^-\p{L}/u.test(rest) && /\d $/.test(spot.before))
  )
    return undefined;
  return { length, expression: { kind: "unit", unit: found.meaning, plural: plural(length), power } };
}

/** "5m people" and "3bn" have a scale word and "50p" is a price, though each could be a unit. */
function shortScale(spot: Spot): Classified | undefined {
  const written = /^(?:[mMB]n?|bn|p)(?!\.?\p{L}|\d)/u.exec(spot.after)?.[0];
  if (!written || spot.data.lang !== "en") return undefined;
  const { length } = written;
  const glued = /\d$/.test(spot.before);
  if (written === "p")
    return glued
      ? {
          length,
          expression: { kind: "reading", text: /(?<![\d.])1$/.test(spot.before) ? "penny" : "pence" },
        }
      : undefined;
  const isScale =
    length === 2 ||
    (glued && (precedesPlural(spot, length) || (written !== "m" && /\.\d+$/.test(spot.before))));
  return isScale ? { length, expression: phrase(`scale ${written.toLowerCase()}`) } : undefined;
}

/** A unit or currency after a number or "per". */
export const unit: Classifier = (spot) => {
  const { previous } = spot.recent;
  if ((previous?.kind === "phrase" && previous.name === "per") || spot.follows("per"))
    return unitAt(spot, () => false);
  const counted =
    previous !== undefined && COUNTS.has(previous.kind) && /[\d¼-¾⅐-⅞⁰-⁹¹²³][ -]?$/.test(spot.before);
  if (counted) return shortScale(spot) ?? unitAt(spot, (length) => isPlural(spot, length));
  const inWords = spot.before.endsWith(" ") && (spot.follows("number-word") || spot.follows("square"));
  const scaled = previous?.kind === "phrase" && previous.name.startsWith("scale");
  return (inWords || scaled) && /^(?:\p{L}[\p{L}²³]|[°\p{Sc}])/u.test(spot.after)
    ? unitAt(spot, () => true)
    : undefined;
};

/** A currency's sign with no amount: "prices in €". */
export const loneCurrency: Classifier = (spot) => {
  const sign =
    /^\p{Sc}(?!\p{L})/u.test(spot.after) && !/[\p{L}\p{Sc}]$/u.test(spot.before)
      ? currencyAt(spot, 0)
      : undefined;
  if (!sign || spot.before === "" || spot.after[1] === spot.after[0]) return undefined;
  return {
    length: sign.end,
    expression: { kind: "unit", unit: sign.currency, plural: !spot.follows("determiner") },
  };
};
