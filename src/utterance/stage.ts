import type { Warning } from "./errors.js";
import type { Settings } from "./options.js";
import type { Span } from "./sentence.js";
import type { Token, Utterance } from "./utterance.js";

/** Reads files, on any platform. A failure is a `CaesuraError` that names the file. */
export interface Files {
  bytes(path: string): Promise<Uint8Array>;
  /** Decoded from whichever encoding it was saved in; line ends are left as they are. */
  text(path: string): Promise<string>;
}

export interface Host {
  /** The package's own data, by paths such as `lexicon/en/units.tsv`. */
  assets: Files;
  /** The user's files. */
  files: Files;
  /** Loads a package in the middle of a synchronous call. Undefined where none is found by that name, as in a bundle. */
  loaderOf?(name: string): (() => unknown) | undefined;
}

/** All that a stage is loaded from. */
export interface Context extends Host {
  settings: Settings;
}

export type Warn = (warning: Warning) => void;

/**
 * A loaded stage. It is called once for each document, and gives the step for that document's
 * utterances, so that whatever it remembers ends with the document.
 */
export type Stage = (warn: Warn) => (utterance: Utterance) => void;

/** How the text stage cuts one block's text, markup removed. Offsets are into that text. */
export interface Segmenter {
  /**
   * The first sentence at or after `from`, without white space at its edges. Undefined where there
   * is none or, unless the block is `complete`, where more text could still change the answer.
   */
  nextSentence(text: string, from: number, complete: boolean): Span | undefined;
  /** Every character of the span but white space and invisible ones lands in a token. */
  tokenize(text: string, start: number, end: number): Token[];
}

/** Reads one document piece by piece. Each call gives the utterances that are now certain. */
export interface DocumentReader {
  push(piece: string): Utterance[];
  /** Gives up waiting for the rest of the open sentence; the document goes on. */
  flush(): Utterance[];
  end(): Utterance[];
}

export type Input = (warn: Warn) => DocumentReader;

/** Learned probabilities for the arcs among some tokens. Valid until the tagger's next call. */
export interface ArcScores {
  /** At `dependent * count + regent`. Each row sums to 1; the diagonal is the word as the root. */
  regents: Float32Array;
  /** Universal relations, with the subtypes that the treebank has. */
  relationNames: readonly string[];
  /** Of each relation for one arc, in the order of `relationNames`. Valid until the next call. */
  relations(dependent: number, regent: number): Float32Array;
}

/** The most tokens that are tagged and parsed together. A longer run goes in pieces. */
export const MOST_TOKENS = 160;

/** Fills in the tag, lemma and features of each token that has no tag, and scores the arcs. */
export type Tagger = (tokens: Token[]) => ArcScores;
