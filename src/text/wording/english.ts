import { toCardinal, toOrdinal } from "n2words/en-US";
import type { NumberNames } from "./number-names.js";

const cardinal = (digits: string): string => toCardinal(BigInt(digits)).replaceAll("-", " ");
const ordinal = (digits: string): string =>
  BigInt(digits) === 0n ? "zeroth" : toOrdinal(BigInt(digits)).replaceAll("-", " ");
const lastPair = (digits: string): string =>
  digits[0] === "0" ? `oh ${cardinal(digits)}` : cardinal(digits);

function pairs(digits: string): string {
  if (digits.length < 3 || digits.endsWith("000")) return cardinal(digits);
  const last = digits.slice(-2);
  return `${cardinal(digits.slice(0, -2))} ${last === "00" ? "hundred" : lastPair(last)}`;
}

const plural = (name: string): string => `${name.replace(/y$/, "ie").replace(/x$/, "xe")}s`;

export const englishNumbers: NumberNames = {
  cardinal,
  ordinal,
  pairs,
  plural,
  year(digits) {
    if (digits === "00") return cardinal("2000");
    if (digits.length === 2) return lastPair(digits);
    return /^\d00\d$/.test(digits) ? cardinal(digits) : pairs(digits);
  },
  decimals: (digits) => [...digits].map(cardinal).join(" "),
  fraction(numerator, denominator, mixed) {
    const one = numerator === "1";
    const part =
      denominator === "2"
        ? "half"
        : denominator === "4"
          ? "quarter"
          : ordinal(denominator).replace(/^one (?=\w+$)/, "");
    const count = one && mixed ? (part.startsWith("e") ? "an" : "a") : cardinal(numerator);
    return `${count} ${one ? part : part === "half" ? "halves" : `${part}s`}`;
  },
  compound: (name, rest) => `${name} ${rest}`,
};
