import { badLexicon, checkedIpa, type LexiconEntry, universalTags } from "./lexicon-entry.js";
import type { Language } from "./sentence.js";
import { xSampaToIpa } from "./x-sampa.js";
import { isElement, readXml, type XmlElement } from "./xml.js";

/** The child elements with one of these names, in any namespace. */
function childrenOf({ children }: XmlElement, ...names: string[]): XmlElement[] {
  return children.filter(isElement).filter((child) => names.includes(localName(child)));
}

const localName = ({ name }: XmlElement): string => name.slice(name.indexOf(":") + 1);

function contentOf({ name, children, place }: XmlElement): string {
  const text = children.map((child) => ("text" in child ? child.text : "")).join("");
  const content = text.trim().replace(/\s+/g, " ");
  if (!content) throw badLexicon(`<${name}> is empty. Fill it in or remove it.`, place);
  return content;
}

function readPhoneme(phoneme: XmlElement, lexicon: XmlElement, lang: Language): string {
  const alphabet = phoneme.attributes.alphabet ?? lexicon.attributes.alphabet ?? "ipa";
  const sampa = /^x-sampa$/i.test(alphabet);
  if (!sampa && !/^ipa$/i.test(alphabet)) {
    throw badLexicon(`The alphabet "${alphabet}" is not known. Use "ipa" or "x-sampa".`, phoneme.place);
  }
  const content = contentOf(phoneme);
  return checkedIpa(sampa ? xSampaToIpa(content) : content.replace(/^[/[]|[/\]]$/g, ""), lang, phoneme.place);
}

/** A lexeme's entries, and their rank among others of the same spelling. */
function readLexeme(lexeme: XmlElement, lexicon: XmlElement, lang: Language): [LexiconEntry[], rank: number] {
  const graphemes = childrenOf(lexeme, "grapheme");
  const readings = childrenOf(lexeme, "phoneme", "alias");
  if (graphemes.length === 0 || readings.length === 0) {
    throw badLexicon("A <lexeme> needs a <grapheme>, and a <phoneme> or an <alias>.", lexeme.place);
  }
  const preferred = readings.find(({ attributes }) => attributes.prefer === "true");
  const chosen = preferred ?? readings[0];
  const reading =
    localName(chosen) === "alias"
      ? { alias: contentOf(chosen) }
      : { ipa: readPhoneme(chosen, lexicon, lang) };
  const roles = lexeme.attributes.role?.match(/\S+/g) ?? [];
  const tags = roles.flatMap((role) => universalTags(role) ?? []);
  // A role that is no part of speech cannot be told from the text, so its reading is the last resort.
  const rank = roles.length > 0 && tags.length === 0 ? -1 : preferred ? 1 : 0;
  return [graphemes.map((grapheme) => ({ written: contentOf(grapheme), tags, ...reading })), rank];
}

/** Reads a W3C Pronunciation Lexicon. There the preferred or else the first reading wins, so it comes last. */
export function readPls(text: string, file: string, lang: Language): LexiconEntry[] {
  const lexicon = readXml(text.trimStart(), "PLS", file);
  if (localName(lexicon) !== "lexicon") {
    throw badLexicon(`The root element is <${lexicon.name}>. A PLS file has <lexicon>.`, lexicon.place);
  }
  return childrenOf(lexicon, "lexeme")
    .map((lexeme) => readLexeme(lexeme, lexicon, lang))
    .reverse()
    .sort(([, one], [, other]) => one - other)
    .flatMap(([entries]) => entries);
}
