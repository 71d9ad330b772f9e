import type { Language, SpokenWord } from "../../utterance/sentence.js";
import { spell } from "../phone-sets.js";
import { spelling } from "../spoken.js";
import { element, escapeXml } from "../xml.js";
import { adapt } from "./adapt.js";
import type { Dialect, Tag } from "./dialects.js";

/** Alone, an engine may take such a letter for a word, as "a". */
const VOWEL_LETTER = /^[aeiouy]$/i;
const SPELT: Tag = { element: "say-as", attributes: { "interpret-as": "characters" } };

export const tagged = ({ element: name, attributes }: Tag, content?: string): string =>
  element(name, attributes, content);

/** eSpeak NG would take two square brackets for the start of phonemes. */
export const asText = (text: string): string => escapeXml(text).replace(/\[(?=\[)/g, "[ ");

function withPhonemes(word: SpokenWord, lang: Language, dialect: Dialect): string | undefined {
  const { notation } = dialect;
  if (word.lang || (notation && !notation.languages.includes(lang))) return undefined;
  const ph = notation ? spell(word, lang, notation) : word.ipa;
  if (ph === "") return undefined;
  // Without the space, eSpeak NG reads the next tag aloud.
  if (dialect.inlinePhonemes) return `[[${ph}]] `;
  return element("phoneme", { alphabet: "ipa", ph }, asText(spelling(word)));
}

/** One word, with its pronunciation where the engine might choose another, or where `pinned` says so. */
export function writeWord(word: SpokenWord, lang: Language, dialect: Dialect, pinned: boolean): string {
  const text = asText(spelling(word));
  const ambiguous = word.letter && VOWEL_LETTER.test(word.spoken);
  if (ambiguous && !dialect.inlinePhonemes && adapt(SPELT, dialect)) return tagged(SPELT, text);
  const told = pinned || ambiguous || word.pinned || dialect.allPhonemes?.includes(lang);
  return (told && withPhonemes(word, lang, dialect)) || text;
}

/** The break that is predicted after a word inside a sentence, if any. */
export function writeBreak({ break: index, pause }: SpokenWord, dialect: Dialect): string {
  if (index < 3) return "";
  const strength = index === 4 ? "strong" : "medium";
  const attributes: Tag["attributes"] =
    pause > 0 ? { strength, time: `${Math.round(pause)}ms` } : { strength };
  const tag = adapt({ element: "break", attributes }, dialect);
  return tag ? tagged(tag) : "";
}
