import type { Currency, Gender, Unit } from "./language.js";

/** Digits without separators. `whole` is empty in ".5". */
export interface Numeral {
  whole: string;
  fraction?: string;
}

export interface DateFields {
  day?: number;
  month?: number;
  year?: string;
  dayFirst: boolean;
}

/** What a stretch of text is, apart from how a language words it. */
export type Expression =
  /** One word, said as it is written. */
  | { kind: "word"; text: string }
  /** Words from a table, among which a lone capital is a letter's name and a comma a pause. */
  | { kind: "reading"; text: string }
  /** A row of `phrases.tsv`, filled in with the parts. */
  | { kind: "phrase"; name: string; parts?: Expression[] }
  | { kind: "sequence"; parts: Expression[] }
  /** Said character by character. */
  | { kind: "spelled"; text: string }
  /** It joins the word before, as in "CD's". */
  | { kind: "ending"; text: string }
  /** Silent. `text` is what counts as punctuation. */
  | { kind: "mark"; text: string }
  | { kind: "number"; numeral: Numeral; gender?: Gender }
  | { kind: "ordinal"; digits: string }
  | { kind: "fraction"; whole?: string; numerator: string; denominator: string; gender?: Gender }
  /** Digit by digit, with a pause between groups. */
  | { kind: "digits"; groups: string[]; nought: "zero" | "oh" }
  /** As a room or a flight is named: "four twenty". */
  | { kind: "pairs"; digits: string }
  | { kind: "year"; digits: string }
  | { kind: "plural"; of: Expression }
  /** A number and the rest of its word: "1800-talet". */
  | { kind: "compound"; first: Expression; rest: string }
  | { kind: "day"; day: number; article: boolean; beforeMonth: boolean }
  | ({ kind: "date"; article: boolean } & DateFields)
  | { kind: "time"; hour: number; minute: number; second: number; meridiem: boolean }
  | { kind: "duration"; hours?: number; minutes: number; seconds: Numeral }
  | {
      kind: "money";
      amount: Numeral;
      upTo?: Numeral;
      scale?: Expression;
      currency: Currency;
      singular: boolean;
    }
  | { kind: "unit"; unit: Unit; plural: boolean; power?: "square" | "cubic" };

export const PAUSE: Expression = { kind: "reading", text: "," };

export const phrase = (name: string, ...parts: Expression[]): Expression => ({ kind: "phrase", name, parts });
export const sequence = (...parts: Expression[]): Expression => ({ kind: "sequence", parts });
export const spelled = (text: string): Expression => ({ kind: "spelled", text });
export const cardinal = (whole: string): Expression => ({ kind: "number", numeral: { whole } });
export const digits = (text: string, nought: "zero" | "oh" = "zero"): Expression => ({
  kind: "digits",
  groups: text.match(/\d+/g) ?? [],
  nought,
});

/** The parts with a phrase between each two. */
export const joined = (parts: Expression[], name: string): Expression =>
  sequence(...parts.flatMap((part, at) => (at > 0 ? [phrase(name), part] : [part])));

export const isOne = ({ whole, fraction }: Numeral): boolean => whole === "1" && fraction === undefined;
