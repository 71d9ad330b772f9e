// What passes between the page and its worker.
import type { Diagnostic } from "../grammar-tools/diagnostic.js";
import type { Place, Warning } from "../utterance/errors.js";
import type { Settings } from "../utterance/options.js";
import type { Sentence, Span, SpokenWord } from "../utterance/sentence.js";

/** How much of a text is analysed. */
export const MOST_CHARACTERS = 20_000;
export const MOST_SENTENCES = 200;
/** How many analyses of a sentence can be stepped through. */
export const MOST_STEPS = 1000;

export const STRATEGIES = ["lang", "input", "phrasing", "accents", "unpack", "scores"] as const;
export type Strategies = Pick<Settings, (typeof STRATEGIES)[number]>;

/** What the user has made of a language's grammar. Any file that is not here is the shipped one. */
export interface Draft {
  main: string;
  files: [path: string, text: string][];
}

export type View = "words" | "tokens";

export interface Job {
  text: string;
  strategies: Strategies;
  draft: Draft;
  /** The sentence at this offset is drawn. */
  caret: number;
  /** Which of its analyses, from 0. Left out, it is the one that the pipeline would take. */
  rank?: number;
  view: View;
}

export interface Checks {
  diagnostics: Diagnostic[];
  /** The files that the grammar includes, as they were read. */
  files: Draft["files"];
  /** Undefined where the files cannot be read as a grammar. */
  rules: number | undefined;
}

export interface Fact {
  name: string;
  value: string;
  place?: Required<Place>;
}

/** What there is to say of one arc, word or break. */
export interface Detail {
  title: string;
  facts: Fact[];
  rule?: Required<Place>;
}

/** The `data-*` attributes by which a drawing numbers its parts. */
export const PARTS = ["dependent", "word", "break"] as const;
export type Part = (typeof PARTS)[number];

export interface Shown {
  index: number;
  sentence: Sentence;
  svg: string;
  details: Record<Part, (Detail | undefined)[]>;
  /** The number of spanning analyses. Undefined where the sentence was parsed in pieces. */
  count: bigint | undefined;
  /** Undefined for the flat analysis, and for fragments. */
  rank: number | undefined;
}

export interface Line extends Span {
  words: Pick<SpokenWord, "spoken" | "punctuation" | "accent" | "nuclear" | "break">[];
}

export interface Result {
  lines: Line[];
  shown: Shown | undefined;
  warnings: Warning[];
}

/** A job ends with `done` or `failed`. `computing` tells that it no longer waits for the network. */
export type Reply =
  | { kind: "computing" }
  | { kind: "checked"; checks: Checks }
  | { kind: "done"; result: Result }
  | { kind: "failed"; message: string };

/** The last sentence that starts at or before the caret. */
export const sentenceAt = (sentences: readonly Span[], caret: number): number =>
  Math.max(
    0,
    sentences.findLastIndex(({ start }) => start <= caret),
  );

export const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
