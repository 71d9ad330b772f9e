import { cardinal, phrase } from "../expression.js";
import { isCapitalized } from "../regular.js";
import type { Classifier, Spot } from "./spot.js";

const ROMAN = /^(?=.)M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})$/;
const VALUES: Record<string, number> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };

export function romanValue(text: string): number | undefined {
  if (!ROMAN.test(text)) return undefined;
  const values = [...text].map((letter) => VALUES[letter]);
  return values.reduce((sum, value, at) => sum + (value < values[at + 1] ? -value : value), 0);
}

/** Whether the English "I" after a name or a heading word is the pronoun, as in "I told Henry I knew". */
function isPronoun(spot: Spot): boolean {
  const around = spot.around(1);
  if (/^'(?!s\b)/.test(around.after) || around.precedes("after-i")) return true;
  if (!/^ \p{Ll}/u.test(around.after) || around.precedes("preposition") || spot.follows("heading"))
    return false;
  const earlier = spot.wordBefore(1);
  return /^\p{Ll}+$/u.test(earlier) && !spot.cues("function", earlier);
}

function namesRuler(spot: Spot): boolean {
  const isTitled = [1, 2].some((back) => spot.cues("ruler-title", spot.wordBefore(back)));
  const isHeir = spot.cues("ruler", spot.wordBefore(1)) || /^\p{Lu}$/u.test(spot.wordBefore(1));
  return (
    isCapitalized(spot.wordBefore()) &&
    (spot.follows("ruler") || isTitled || isHeir || /^\w+ of \p{Lu}/u.test(spot.after))
  );
}

export const roman: Classifier = (spot) => {
  const written = /^(?:[IVXLCDM]{1,15}|[ivx]{1,6})(?![\p{L}\d&]|\.\p{L}|-\p{Ll})/u.exec(spot.after)?.[0];
  const value = written && !/[\p{L}\d]$/u.test(spot.before) ? romanValue(written.toUpperCase()) : undefined;
  if (!written || !value) return undefined;
  const { length } = written;
  const counted = { length, expression: cardinal(String(value)) };
  const rest = spot.after.slice(length);
  const inList = /(?:^|\()$/.test(spot.before) && /^[.)]/.test(rest) && /^[ivx]+$/i.test(written);
  if (inList && (length > 1 || written === "i")) return counted;
  const headed =
    spot.follows("heading") || (spot.recent.previous?.kind === "reading" && spot.follows("short-heading"));
  if (!isCapitalized(written)) return headed && length > 1 ? counted : undefined;
  const small = value < 40;
  if (length === 1) {
    const isInitial = /^\. \p{Lu}/u.test(rest) && !headed;
    const capitalCue =
      isCapitalized(spot.wordBefore()) ||
      !/^ \p{L}|^'/u.test(rest) ||
      spot.data.lang !== "en" ||
      spot.follows("grading");
    if (
      !small ||
      isInitial ||
      (written === "I" && (!capitalCue || (spot.data.lang === "en" && isPronoun(spot))))
    )
      return undefined;
  }
  if (headed && (small || !spot.follows("lettered"))) return counted;
  if (
    small &&
    spot.before.endsWith(" ") &&
    namesRuler(spot) &&
    (length > 1 || spot.follows("ruler") || spot.cues("ruler-title", spot.wordBefore(1)))
  ) {
    // Swedish has masculine forms of "first" and "second".
    const masculine = spot.data.lang === "sv" && value <= 2 && !spot.follows("queen");
    return {
      length,
      expression: phrase(masculine ? `king ${value}` : "regnal", { kind: "ordinal", digits: String(value) }),
    };
  }
  if (length === 1) return undefined;
  if (value > 1000 && length >= 4) return { length, expression: { kind: "year", digits: String(value) } };
  // Without a name before them, IV, VI, XI and XXX are more often something else.
  const plain = small && !/^(?:IV|VI|XI|X+)$/.test(written);
  return plain ||
    (small && spot.isName(spot.wordBefore()) && spot.wordBefore(1) !== "") ||
    spot.rangeFrom?.kind === "number"
    ? counted
    : undefined;
};
