import { ARPABET, arpabetSyllables } from "./arpabet.js";
import { CaesuraError, type Place } from "./errors.js";
import { readPhones, writeIpa } from "./ipa.js";
import type { Language } from "./sentence.js";

/** One reading from a user's lexicon. It has either `ipa` or `alias`. */
export interface LexiconEntry {
  written: string;
  /** The universal parts of speech that it holds for; none means any. */
  tags: readonly string[];
  ipa?: string;
  /** The words to say in its place. */
  alias?: string;
}

export function badLexicon(problem: string, place: Place): CaesuraError {
  return new CaesuraError("bad-lexicon", problem, place);
}

/** Stands beside the universal tags for a past tense or past participle, which tells "read" from "read". */
export const PAST = "PAST";
const TAGS = [..."ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN SCONJ SYM VERB X".split(" "), PAST];

/** The other names that lexicons give to parts of speech: in full, and the Penn and CLAWS tags. */
const TAG_NAMES: [RegExp, string[]][] = [
  [/^(NNPS?|NP\d?|NAME|PROPER)$/, ["PROPN"]],
  [/^(N|NN[S\d]?)$/, ["NOUN"]],
  [/^(V|VB[GPZ]?|VV[0BGIZ]?)$/, ["VERB", "AUX"]],
  [/^V[BV][DN]$/, [PAST]],
  [/^(ADJECTIVE|JJ[RS]?|AJ[0CS])$/, ["ADJ"]],
  [/^(ADVERB|RB[RS]?|RR|AV0)$/, ["ADV"]],
  [/^(PREPOSITION|IN)$/, ["ADP"]],
  [/^(DETERMINER|DT)$/, ["DET"]],
  [/^(PRONOUN|PRP)$/, ["PRON"]],
  [/^(INTERJECTION|UH)$/, ["INTJ"]],
];

/** The universal tags for a name such as "NOUN", "verb" or "claws:VVI"; undefined for any other. */
export function universalTags(name: string): string[] | undefined {
  const bare = name.slice(name.lastIndexOf(":") + 1).toUpperCase();
  return TAGS.includes(bare) ? [bare] : TAG_NAMES.find(([names]) => names.test(bare))?.[1];
}

export function unknownTag(name: string, place: Place): CaesuraError {
  return badLexicon(`"${name}" is no part of speech. Choose from: ${TAGS.join(", ")}.`, place);
}

/** The IPA for phones such as "T AH0 M EY1 T OW0"; undefined for any other text. */
export function arpabetToIpa(text: string): string | undefined {
  const phones = text.split(/\s+/);
  const valid = /\d/.test(text) && phones.every((phone) => ARPABET.includes(phone));
  return valid ? writeIpa(arpabetSyllables(phones), "en") : undefined;
}

/** The user's IPA as it goes to the output, with the stress and length marks that keyboards lack. */
export function checkedIpa(typed: string, lang: Language, place: Place): string {
  const stray = /[A-Z0-9@<>&"/\\{}[\]]/.exec(typed);
  if (stray)
    throw badLexicon(`"${typed}" is not IPA, as it holds "${stray[0]}". Write it as in ˈsikwəl.`, place);
  if (readPhones(typed, lang).length === 0) {
    throw badLexicon("The pronunciation holds no sound. Write it in IPA, as in ˈsikwəl.", place);
  }
  return typed.trim().replace(/\s+/g, " ").replace(/['’]/g, "ˈ").replaceAll(",", "ˌ").replaceAll(":", "ː");
}
