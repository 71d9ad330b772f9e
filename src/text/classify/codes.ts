import { cardinal, digits, PAUSE, phrase, sequence, spelled } from "../expression.js";
import { countsSomething, isMeasure, precedesPlural } from "./amounts.js";
import type { Classified, Classifier, Spot } from "./spot.js";

const anyOf = (...shapes: RegExp[]): RegExp =>
  new RegExp(`^(?:${shapes.map(({ source }) => source).join("|")})(?![\\p{L}\\d]|[-.,/]\\d)`, "u");

/** Shapes that are telephone, card or identity numbers wherever they stand. */
const SURE = anyOf(
  /\+\d{1,3}(?:[ .-]{0,2}\(?\d{1,5}\)?){2,6}/, // +44 20 7946 0958
  /(?:1[ .-]?)?\(\d{2,5}\)[ .-]?\d{3,4}[ .-]?\d{3,4}/, // (415) 555-0132
  /(?:1[ .-])?\d{3}[ ./-]\d{3}[ .-]\d{4}(?:-\d{1,5})?/, // 415-555-0132
  /\d{4}(?:[ -]\d{4}){3}/, // a card
  /\d{1,6}(?:-\d{1,7}){2,6}(?<=[\d-]{10})/, // an ISBN
  /(?:\d{6}|\d{8})[-+]\d{4}/, // a Swedish personal number
  /0\d{1,4}(?: ?[-–/] ?| )\d{2,8}(?: \d{2,4}){0,3}(?<=\d[\d /–-]{8})/, // 070-123 45 67
);
const FEWEST_SURE_DIGITS = 7;
/** A local telephone number or a long postcode, unless it is a range. */
const LIKELY = anyOf(/\d{3}-\d{4}/, /\d{5}-\d{4}/);
const AFTER_CUE = anyOf(/\d{2,}(?:[ -]\d{2,}){0,5}/);
const TOLL_FREE = /^(1[ .-]?)?\(?([89]00)\)?[ .-](?=$|\d{3}[ .-]\d{4})/;
/** The start of "1-800-FLOWERS". */
const VANITY = /^(?:1-)?8\d\d-(?=\d*-?\p{Lu})/u;
const HEXADECIMAL = /^(?:0x[\da-f]{2,}|#(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{6}|#([a-f])\1{2}(?:\1{3})?)(?!\w)/i;
const POSTCODE = /^\d{5}(?:-\d{4})?\b/;
/** "TX ", or "Austin, Texas ". */
const STATE_BEFORE = /\b\p{Lu}{2} $|\p{Ll}, (?:\p{Lu}[\p{L}.]+ ){1,2}$/u;

function inDigits(written: string): Classified {
  const { length } = written;
  if (written[0] === "+") return { length, expression: sequence(phrase("plus"), digits(written)) };
  const [prefix, country = "", area] = TOLL_FREE.exec(written) ?? [];
  if (!prefix) return { length, expression: digits(written) };
  const rest = digits(written.slice(prefix.length));
  return { length, expression: sequence(digits(country), cardinal(area), PAUSE, rest) };
}

const countDigits = (text: string): number => text.replace(/\D/g, "").length;

export const postcode: Classifier = (spot) => {
  const written = spot.isEnglish ? POSTCODE.exec(spot.after)?.[0] : undefined;
  if (!written || precedesPlural(spot, written.length)) return undefined;
  const cued = STATE_BEFORE.test(spot.before) || spot.isIntroducedBy("postcode");
  return cued ? { length: written.length, expression: digits(written, "oh") } : undefined;
};

/** A telephone, card or identity number that its shape gives away. */
export const shapedCode: Classifier = (spot) => {
  const sure = SURE.exec(spot.after)?.[0];
  if (sure && countDigits(sure) >= FEWEST_SURE_DIGITS && !isMeasure(spot, sure.length)) return inDigits(sure);
  const written = VANITY.exec(spot.after)?.[0] ?? LIKELY.exec(spot.after)?.[0];
  if (!written || countsSomething(spot, written.length)) return undefined;
  const isRange = /0-\d+0$/.test(written) || spot.follows("label") || spot.follows("year");
  return isRange ? undefined : inDigits(written);
};

function isCued(spot: Spot, written: string): boolean {
  const count = countDigits(written);
  if (count >= 3 && spot.isIntroducedBy("secret") && !spot.follows("year")) return true;
  // "The order was 1500" and "a reference to 1984" have the cue by chance.
  if (/00$|^(?:1[5-9]|20)\d\d$/.test(written) && count <= 6) return false;
  if (spot.isIntroducedBy("telephone")) return count >= (spot.follows("telephone") ? 3 : 5);
  return (count >= 4 && spot.isIntroducedBy("code")) || (count >= 5 && spot.before.endsWith("#"));
}

/** A number that the words before it show to be a code: "my PIN is 4821". */
export const cuedCode: Classifier = (spot) => {
  const written = AFTER_CUE.exec(spot.after)?.[0];
  const isCode = written && isCued(spot, written) && !countsSomething(spot, written.length);
  return isCode ? inDigits(written) : undefined;
};

/** Letters and digits in turn, as in a hash or a serial number; not so "2x4x8" and "1h30m". */
export const serial: Classifier = (spot) => {
  const written = spot.isInsideWord ? undefined : /^[A-Za-z\d]{6,}(?!\p{L})/u.exec(spot.after)?.[0];
  if (!written || !/\d\D+\d+\D|\D\d+\D+\d/.test(written) || /^\d+(?:x\d+)+\D*$|^\d+h\d+m/i.test(written))
    return undefined;
  return { length: written.length, expression: spelled(written) };
};

/** A number such as "0x1F", or a colour such as "#ff5733". */
export const hexadecimal: Classifier = (spot) => {
  const written = HEXADECIMAL.exec(spot.after)?.[0];
  return written && !spot.isInsideWord ? { length: written.length, expression: spelled(written) } : undefined;
};
