import type { Language, SpokenWord } from "../../utterance/sentence.js";
import { cutToFit } from "../cut.js";
import { spell } from "../phone-sets.js";
import { spelling } from "../spoken.js";
import { element, escapeXml } from "../xml.js";
import { adapt } from "./adapt.js";
import type { Dialect, Tag } from "./dialects.js";

/** Alone, an engine may take such a letter for a word, as "a". */
const VOWEL_LETTER = /^[aeiouy]$/i;
const SPELT: Tag = { element: "say-as", attributes: { "interpret-as": "characters" } };

/** In characters of inline phonemes. Past these, eSpeak NG loses words or spells out the symbols. */
const ESPEAK_BUFFERS = { word: 80, clause: 500 };

export const tagged = ({ element: name, attributes }: Tag, content?: string): string =>
  element(name, attributes, content);

/** eSpeak NG would take two square brackets for the start of phonemes. */
export const asText = (text: string): string => escapeXml(text).replace(/\[(?=\[)/g, "[ ");

function withPhonemes(word: SpokenWord, lang: Language, dialect: Dialect): string | undefined {
  const { notation } = dialect;
  if (word.lang || (notation && !notation.languages.includes(lang))) return undefined;
  const ph = notation ? spell(word, lang, notation) : word.ipa;
  if (ph === "") return undefined;
  if (!dialect.inlinePhonemes) return element("phoneme", { alphabet: "ipa", ph }, asText(spelling(word)));
  // Without the space, eSpeak NG reads the next tag aloud.
  return ph.length > ESPEAK_BUFFERS.word ? undefined : `[[${ph}]] `;
}

/** One word, with its pronunciation where the engine might choose another, or where `pinned` says so. */
export function writeWord(word: SpokenWord, lang: Language, dialect: Dialect, pinned: boolean): string {
  const text = asText(spelling(word));
  const ambiguous = word.letter && VOWEL_LETTER.test(word.spoken);
  if (ambiguous && !dialect.inlinePhonemes && adapt(SPELT, dialect)) return tagged(SPELT, text);
  const told = pinned || ambiguous || word.pinned || dialect.allPhonemes?.includes(lang);
  return (told && withPhonemes(word, lang, dialect)) || text;
}

/** The words after which a clause must end so that it fits eSpeak NG's buffer, at the best boundaries for it. */
export function clauseEnds(words: readonly SpokenWord[], dialect: Dialect): Set<SpokenWord> {
  if (!dialect.inlinePhonemes) return new Set();
  const sizeOf = ({ ipa }: SpokenWord): number => "[[]]  ".length + 2 * ipa.length;
  const clauses = cutToFit(words, ESPEAK_BUFFERS.clause, sizeOf, (word) => word.break);
  return new Set(clauses.map((clause) => clause[clause.length - 1]));
}

/** The break that is predicted after a word inside a sentence, if any. */
export function writeBreak(
  { break: index, pause }: SpokenWord,
  dialect: Dialect,
  endsClause: boolean,
): string {
  if (index < 3) return endsClause ? '<break time="0ms"/>' : "";
  const strength = index === 4 ? "strong" : "medium";
  const attributes: Tag["attributes"] =
    pause > 0 ? { strength, time: `${Math.round(pause)}ms` } : { strength };
  const tag = adapt({ element: "break", attributes }, dialect);
  return tag ? tagged(tag) : "";
}
