/** UTF-16 offsets into the whole decoded input, markup included. */
export interface Span {
  start: number;
  end: number;
}

export type Language = "en" | "sv" | "de" | "el";

/** After a word: 0 clitic, 1 word, 2 φ boundary not realised, 3 minor phrase, 4 major phrase. */
export type BreakIndex = 0 | 1 | 2 | 3 | 4;

export type Prominence = 0 | 1 | 2;

export type Mode = "statement" | "command" | "exclamation" | "yes-no" | "wh" | "alternative";

/** What a sentence stands in. A `line` is one sentence by the caller's word. */
export type BlockKind = "paragraph" | "heading" | "item" | "cell" | "code" | "line";

/** An SSML element of the author's, or its like in Markdown. The span is its content's. */
export interface Markup extends Span {
  element: string;
  attributes: Record<string, string>;
}

/** The rule or features behind each decision on a word. */
export interface Reasons {
  break?: string;
  accent?: string;
  tone?: string;
}

/** One spoken word. A token that expands gives several, all with the same span. */
export interface SpokenWord extends Span {
  text: string;
  spoken: string;
  ipa: string;
  /** ToBI pitch accent. */
  accent: string | null;
  prominence: Prominence;
  nuclear: boolean;
  break: BreakIndex;
  /** Phrase accent and boundary tone. */
  tone: string | null;
  /** Silence after the word, in ms. */
  pause: number;
  /** Universal Dependencies part of speech. */
  pos: string;
  /** The index in `words` of the word it depends on; null for a root or an open attachment. */
  regent: number | null;
  relation: string | null;
  /** The punctuation marks that follow it. */
  punctuation?: string;
  /** It is the name of a letter, as in an initialism. */
  letter?: true;
  /** Its pronunciation comes from a user lexicon or a choice among homographs: engines should be told. */
  pinned?: true;
  /** Its language, where that is not the sentence's. */
  lang?: string;
  /** With the `explain` option. */
  why?: Reasons;
}

/** One line of `--format json`. Plain data: it is all that the writers see. */
export interface Sentence extends Span {
  text: string;
  lang: Language;
  words: SpokenWord[];
  /** On the first sentence of a block: that block's kind. */
  opens?: BlockKind;
  /** The author's elements that cover or touch this sentence, outermost first. */
  markup?: Markup[];
  /** Pitch register in semitones from the speaker's usual, where a discourse relation sets one. */
  register?: number;
  /** With the `explain` option: decisions on the sentence as a whole. */
  why?: string[];
}
