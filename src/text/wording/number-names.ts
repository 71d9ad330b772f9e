import type { Gender } from "../language.js";

/** Longer numbers have no name that a listener knows, and are said digit by digit. */
export const MOST_NAMED_DIGITS = 18;

/** A language's names for numbers. Each takes digits, and gives words with spaces between. */
export interface NumberNames {
  cardinal(digits: string, gender?: Gender): string;
  ordinal(digits: string): string;
  /** Of up to four digits. */
  year(digits: string): string;
  /** Of up to four digits, as the number of a room or a flight. */
  pairs(digits: string): string;
  /** The digits after a decimal mark. */
  decimals(digits: string): string;
  /** `mixed` where a whole number stands before. */
  fraction(numerator: string, denominator: string, mixed: boolean, gender?: Gender): string;
  /** A number's name in the plural: "eighties". */
  plural(name: string): string;
  /** A number as the start of a compound word. */
  compound(name: string, rest: string): string;
}

/** The wording of a row of `phrases.tsv`, with its parts filled in. */
export type Phrases = (name: string, ...parts: string[]) => string;
