import type { Sentence } from "../utterance/sentence.js";

export interface WriteOptions {
  /** The engine or alphabet, for the formats `ssml`, `phonemes` and `pho`. */
  dialect?: string;
  /** Colours the format `text` for a terminal. */
  colour?: boolean;
  /**
   * Cuts `ssml` into requests, one document a line: `true` for the dialect's own size limit, or the
   * most that a request may hold, counted as the dialect counts.
   */
  split?: boolean | number;
}

/** Writes one document, sentence by sentence. The output is all that the calls return, joined. */
export interface Writer {
  push(sentence: Sentence): string;
  end(): string;
}

/** A writer for a format in which each sentence stands alone. */
export function eachSentence(push: (sentence: Sentence) => string): Writer {
  return { push, end: () => "" };
}
