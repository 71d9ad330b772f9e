import type { UserLexicon } from "../utterance/user-lexicon.js";
import type { LanguageData } from "./language.js";
import type { Lookahead } from "./lookahead.js";
import { isAllCapitals, regularize } from "./regular.js";
import { LOOK_BACK } from "./surroundings.js";

/** The sentence whose end is being looked for. */
export interface OpenSentence {
  ahead: Lookahead;
  start: number;
  data: LanguageData;
  lexicon: UserLexicon;
}

/** A run of marks that may end it. */
export interface Stop {
  at: number;
  /** After the closing quotes and brackets. */
  end: number;
  marks: string;
  closers: string;
  /** As `textBefore` gives it. */
  before: string;
}

const LAST_WORD = /[\p{L}\d][\p{L}\d.:/'°-]*$/u;
/** A whole word with a capital that is no initial. */
const CAPITALIZED_WORD = /^ ?["'([]*(\p{Lu}\p{L}*)(?!\p{L}|\.\p{L}|(?<!\p{L}{2})[.-])/u;

/** The last characters of the sentence before `at`, in regular form and on one line. */
export function textBefore({ ahead, start }: OpenSentence, at: number): string {
  return regularize(ahead.text.slice(Math.max(start, at - LOOK_BACK), at)).text.replace(/\s+/g, " ");
}

export const lastChunk = (before: string): string => before.slice(before.lastIndexOf(" ") + 1);
export const lastWord = (before: string): string => LAST_WORD.exec(lastChunk(before))?.[0] ?? "";

/** A writer who opened this sentence without a capital opens the next so too. */
export const isUncapitalized = ({ ahead, start }: OpenSentence): boolean =>
  /\p{Ll}/u.test(ahead.text.charAt(start));

/** Whether the words ahead start with one that has a capital only because it opens a sentence. */
export function opensSentence({ cues }: LanguageData, ahead: string): boolean {
  const word = CAPITALIZED_WORD.exec(ahead)?.[1] ?? "";
  return !isAllCapitals(word) && (cues("function", word) || cues("opener", word));
}
