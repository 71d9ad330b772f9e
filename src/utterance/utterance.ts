import type { Concept, Morphs, TokenNotes } from "./concept.js";
import type { BlockKind, BreakIndex, Language, Markup, Mode, Prominence, Reasons, Span } from "./sentence.js";
import type { Juncture } from "./tree/junctures.js";
import type { Node } from "./tree/node.js";

/** The `head` of a root, and of a token whose attachment is left open. */
export const NO_HEAD = -1;

/** Universal Dependencies features. Tokens share these objects, so replace one, never change it. */
export type Features = Readonly<Record<string, string>>;

/** A syntactic word or punctuation mark, cut as Universal Dependencies cuts them. */
export interface Token extends Span {
  /** As the author wrote it, without markup. */
  text: string;
  /** `text` made regular: composed accents, straight quotes, no invisible characters. */
  form: string;
  spaceAfter: boolean;
  /** Empty until tagged. The tagger keeps what the input gave. */
  upos: string;
  lemma: string;
  feats: Features;
  head: number;
  /** `root` on a root; empty where the attachment is open. */
  relation: string;
  /** The `file:line` of the grammar rule that licensed the arc. */
  rule: string;
  /** What a generator said of it. */
  notes: TokenNotes | undefined;
}

export interface Syllable {
  /** In IPA. A diphthong, an affricate or a long vowel is one phone. */
  phones: string[];
  /** 0 none, 1 primary, 2 secondary. */
  stress: 0 | 1 | 2;
}

/** `shared` is not mentioned, yet follows from something that was. */
export type Status = "new" | "given" | "shared" | "contrast";

/** What the author or a generator laid down for a word. It wins over any prediction. */
export interface Fixed {
  break?: BreakIndex;
  pause?: number;
  /** 0 forbids an accent; 2 is emphasis. */
  prominence?: Prominence;
  accent?: string;
  tone?: string;
  status?: Status;
  focus?: boolean;
  ipa?: string;
  lang?: string;
}

/** One spoken word. A token may give several ("85"), and several tokens one ("is", "n't"). */
export interface Word extends Span {
  text: string;
  spoken: string;
  /** The token that carries its syntax. It lies in `firstToken` to `lastToken`, which the word reads. */
  token: number;
  firstToken: number;
  lastToken: number;
  /** The silent tokens between it and the next word, as regular forms joined. */
  punctuation: string;
  letter: boolean;
  syllables: readonly Syllable[];
  ipa: string;
  pinned: boolean;
  /** Its stems and affixes before phonology, where two-level rules finish the pronunciation. */
  morphs: Morphs | undefined;
  status: Status;
  /** Under narrow focus, as after "only". */
  focus: boolean;
  /** The φ stage sets 0 to 2; phrasing raises some to 3 or 4. */
  break: BreakIndex;
  pause: number;
  prominence: Prominence;
  nuclear: boolean;
  accent: string | null;
  tone: string | null;
  fixed: Fixed | undefined;
  why: Reasons | undefined;
}

/** What human readers are likely to do, word by word. */
export interface Likelihoods {
  /** The log odds of a phrase break after the word. */
  break: number[];
  accent: number[];
  /** That an accent on the word would be a strong one. */
  strong: number[];
}

/** One sentence on its way through the stages. Each stage fills in its own layer. */
export interface Utterance extends Span {
  /** The input from `start` to `end`. */
  text: string;
  lang: Language;
  block: BlockKind;
  opensBlock: boolean;
  markup: Markup[];
  tokens: Token[];
  words: Word[];
  /** The input gave the arcs, so the parser leaves them. */
  parsed: boolean;
  /** The input's `sent_id`. */
  id?: string;
  mode?: Mode;
  register?: number;
  concept?: Concept;
  /** The tree over `words`, which the first prosody stage builds for them all. */
  tree?: Node[];
  /** The syntax of the place after each of those words, once a learned stage has asked for it. */
  junctures?: Juncture[];
  likelihoods?: Likelihoods;
  why?: string[];
}

const NO_FEATURES: Features = Object.freeze({});
const NO_SYLLABLES: readonly Syllable[] = [];

// The three constructors give every object of a kind the same shape, which keeps the stages fast.
// A copy by `{ ...word }` has another.

export function newToken(text: string, form: string, start: number, end: number, spaceAfter: boolean): Token {
  return {
    text,
    form,
    start,
    end,
    spaceAfter,
    upos: "",
    lemma: "",
    feats: NO_FEATURES,
    head: NO_HEAD,
    relation: "",
    rule: "",
    notes: undefined,
  };
}

/** A word that reads the tokens from `first` to `last`. */
export function newWord(tokens: Token[], spoken: string, first: number, last = first, token = first): Word {
  let text = tokens[first].text;
  for (let at = first + 1; at <= last; at++) text += (tokens[at - 1].spaceAfter ? " " : "") + tokens[at].text;
  return {
    text,
    start: tokens[first].start,
    end: tokens[last].end,
    spoken,
    token,
    firstToken: first,
    lastToken: last,
    punctuation: "",
    letter: false,
    syllables: NO_SYLLABLES,
    ipa: "",
    pinned: false,
    morphs: undefined,
    status: "new",
    focus: false,
    break: 1,
    pause: 0,
    prominence: 0,
    nuclear: false,
    accent: null,
    tone: null,
    fixed: undefined,
    why: undefined,
  };
}

export function newUtterance(text: string, start: number, lang: Language, tokens: Token[]): Utterance {
  const end = start + text.length;
  return {
    text,
    start,
    end,
    lang,
    block: "paragraph",
    opensBlock: false,
    markup: [],
    tokens,
    words: [],
    parsed: false,
  };
}

/** Records a reason for `--explain`. Callers check the option first, to save building the text. */
export function explain(word: Word, decision: keyof Reasons, reason: string): void {
  word.why = { ...word.why, [decision]: reason };
}
