import type { Warning } from "../utterance/errors.js";
import type { Sentence } from "../utterance/sentence.js";

export interface WriteOptions {
  /** The engine or alphabet, for the formats `ssml` and `phonemes`. */
  dialect?: string;
  /** Colours the format `text` for a terminal. */
  colour?: boolean;
  /**
   * Cuts `ssml` into requests, one document a line: `true` for the dialect's own size limit, or the
   * most that a request may hold, counted as the dialect counts.
   */
  split?: boolean | number;
  /** The name of the voice, for the `ssml` dialects that have the element `voice`. */
  voice?: string;
  /** Shows accents and tones among `phonemes`, in `ipa`, `arpabet` and `sampa`. By default, for German only. */
  tones?: boolean;
  /** Hears of markup that the dialect lacks, and of a document that is too large for one request. */
  onWarning?: (warning: Warning) => void;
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

/** As `eachSentence`, passing over a sentence that is only markup. */
export function eachSpokenSentence(push: (sentence: Sentence) => string): Writer {
  return eachSentence((sentence) => (sentence.words.length > 0 ? push(sentence) : ""));
}

/** Control characters from a lexicon or an annotation must neither reach a terminal nor end a line. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, " ");
