import { cardinal, digits, PAUSE, phrase, sequence } from "../expression.js";
import { isMeasure, precedesPlural } from "./amounts.js";
import type { Classified, Classifier, Spot } from "./spot.js";

const NOT_MORE = "(?![\\p{L}\\d]|[-.,/]\\d)";
const shape = (source: string): RegExp => new RegExp(`^(?:${source})${NOT_MORE}`, "u");

/** Shapes that are telephone, card or identity numbers wherever they stand. */
const SURE = shape(
  [
    "\\+\\d{1,3}(?:[ .-]{0,2}\\(?\\d{1,5}\\)?){2,6}",
    "(?:1[ .-]?)?\\(\\d{2,5}\\)[ .-]?\\d{3,4}[ .-]?\\d{3,4}",
    "(?:1[ .-])?\\d{3}[ ./-]\\d{3}[ .-]\\d{4}(?:-\\d{1,5})?",
    "\\d{4}(?:[ -]\\d{4}){3}",
    "\\d{1,6}(?:-\\d{1,7}){2,6}(?<=[\\d-]{10})",
    "(?:\\d{6}|\\d{8})[-+]\\d{4}",
    "0\\d{1,4}(?: ?[-–/] ?| )\\d{2,8}(?: \\d{2,4}){0,3}(?<=\\d[\\d /–-]{8})",
  ].join("|"),
);
/** Shapes that may also be a range. */
const LIKELY = shape("\\d{3}-\\d{4}|\\d{5}-\\d{4}");
const AFTER_CUE = shape("\\d{2,}(?:[ -]\\d{2,}){0,5}");
const TOLL_FREE = /^(1[ .-]?)?\(?([89]00)\)?[ .-](?=$|\d{3}[ .-]\d{4})/;
const VANITY = /^(?:1-)?8\d\d-(?=\d*-?\p{Lu})/u;

function found(written: string, nought?: "oh"): Classified {
  const { length } = written;
  if (written[0] === "+") return { length, expression: sequence(phrase("plus"), digits(written)) };
  const [prefix, country = "", area] = TOLL_FREE.exec(written) ?? [];
  if (!prefix) return { length, expression: digits(written, nought) };
  return {
    length,
    expression: sequence(digits(country), cardinal(area), PAUSE, digits(written.slice(prefix.length))),
  };
}

const countDigits = (text: string): number => text.replace(/\D/g, "").length;

function isPostcode(spot: Spot): boolean {
  if (spot.data.lang !== "en" || !/^\d{5}\b/.test(spot.after) || precedesPlural(spot, 5)) return false;
  const afterState = spot.recent.previous?.kind === "reading" && /, \p{Lu}[\p{L}.]+,? $/u.test(spot.before);
  return (
    afterState ||
    /\b\p{Lu}{2} $|\p{Ll}, (?:\p{Lu}\p{Ll}+ ){1,2}$/u.test(spot.before) ||
    spot.isIntroducedBy("postcode")
  );
}

/** Numbers that are read digit by digit: telephone numbers, postal codes, PINs. */
export const code: Classifier = (spot) => {
  const { after } = spot;
  if (isPostcode(spot)) return found(/^\d{5}(?:-\d{4}\b)?/.exec(after)?.[0] ?? "", "oh");
  const sure = SURE.exec(after)?.[0];
  if (sure && countDigits(sure) >= 7 && !isMeasure(spot, sure.length)) return found(sure);
  const vanity = VANITY.exec(after)?.[0];
  if (vanity) return found(vanity);
  const likely = LIKELY.exec(after)?.[0];
  const written = likely ?? AFTER_CUE.exec(after)?.[0];
  if (!written || isMeasure(spot, written.length) || precedesPlural(spot, written.length)) return undefined;
  if (likely && !/0-\d+0$/.test(likely) && !spot.follows("label") && !spot.follows("year"))
    return found(likely);
  const count = countDigits(written);
  const isYear = /^(?:19|20)\d\d$/.test(written) && spot.cues("year", spot.wordBefore());
  const cued =
    spot.isIntroducedBy("code") || (spot.isIntroducedBy("telephone") && !/^(?:19|20)\d\d$/.test(written));
  const isLong = /#$/.test(spot.before) && count >= 5;
  return isLong ||
    (cued && count >= (spot.isIntroducedBy("telephone") || spot.follows("extension") ? 3 : 4) && !isYear)
    ? found(written)
    : undefined;
};

/** Letters and digits in turn, as in a hash or a serial number. */
export const serial: Classifier = ({ after, before }) => {
  const written = /[\p{L}\d]$/u.test(before) ? undefined : /^[A-Za-z\d]{6,}(?!\p{L})/u.exec(after)?.[0];
  const turns = written?.match(/\d+|\D+/g) ?? [];
  if (!written || turns.length < 4 || /^\d+(?:x\d+)+\D*$|^\d+h\d+m/i.test(written)) return undefined;
  return { length: written.length, expression: { kind: "spelled", text: written } };
};
