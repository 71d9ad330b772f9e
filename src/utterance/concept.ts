import type { SoleNotes } from "./sole.js";
import { FUNCTION_TAGS } from "./tree/classes.js";
import type { Features, Fixed, Utterance, Word } from "./utterance.js";

/** The tokens from `first` up to, but not including, `end`. */
export interface TokenRange {
  first: number;
  end: number;
}

/** A node of a binary tree. A trace is a word that covers no token. */
export interface Constituent extends TokenRange {
  kind: "word" | "phrase" | "clause";
  adjunct: boolean;
  /** The branch from its mother lies on the axis of projection or on the recursive side. */
  onPath: boolean;
  daughters: Constituent[];
}

/** A stretch that is set off. It is the stretch's content words that carry `fixed`. */
export interface Highlight extends TokenRange {
  fixed: Fixed;
}

/** What a generator knows of a sentence. */
export interface Concept {
  domain?: string;
  /** Accents and breaks are only candidates, whose tones the two-level rules choose. */
  abstractTones?: boolean;
  /** The annotated trees, in order. They need not cover the sentence. */
  trees?: Constituent[];
  highlights?: Highlight[];
  /** The silence in ms that the next sentence's discourse relation asks for. */
  pause?: number;
}

/** What a generator said of a token. */
export interface TokenNotes {
  deixis?: boolean;
  topic?: boolean;
  /** The kind of database field that it comes from. */
  domain?: string;
  /** The next token belongs to the same database field. */
  joined?: boolean;
  /** It is a lemma, to be inflected for its features. */
  uninflected?: boolean;
  /** For each word that reads the token; a break, for the last of them. */
  fixed?: Fixed;
  sole?: SoleNotes;
}

/** A word's stems and affixes before phonology, as the lexical side of two-level rules. */
export interface Morphs {
  symbols: readonly string[];
  /** What the lexicon knows of the word, for the rules' filters. */
  feats: Features;
}

export function isFunctionWord({ tokens }: Utterance, word: Word): boolean {
  return FUNCTION_TAGS.has(tokens[word.token].upos);
}

function fix(word: Word, fixed: Fixed): void {
  word.fixed = { ...word.fixed, ...fixed };
}

function applyHighlight(utterance: Utterance, { first, end, fixed }: Highlight): void {
  const covered = utterance.words.filter((word) => word.lastToken >= first && word.firstToken < end);
  const content = covered.filter((word) => !isFunctionWord(utterance, word));
  const fresh = content.filter((word) => word.fixed?.status !== "given");
  for (const word of [fresh, content].find((words) => words.length > 0) ?? covered) fix(word, fixed);
}

/** Carries an input's annotations over from the tokens to the words that read them. */
export function applyNotes(utterance: Utterance): void {
  const { concept, tokens, words } = utterance;
  if (!concept && !tokens.some((token) => token.notes)) return;
  words.forEach((word, at) => {
    const next = words[at + 1]?.firstToken ?? tokens.length;
    const fixed = tokens[word.token].notes?.fixed;
    if (fixed) fix(word, { ...fixed, break: word.fixed?.break });
    // Sounds given for a token cannot be shared out among the words that it expands to.
    if (fixed?.ipa && (next <= word.token || words[at - 1]?.token === word.token))
      fix(word, { ipa: undefined });
    if (next === tokens.length) return;
    for (let token = word.firstToken; token < next; token++) {
      const level = tokens[token].notes?.fixed?.break;
      if (level !== undefined) fix(word, { break: level });
    }
  });
  for (const highlight of concept?.highlights ?? []) applyHighlight(utterance, highlight);
  if (concept?.pause !== undefined && words.length > 0)
    fix(words[words.length - 1], { pause: concept.pause });
}
