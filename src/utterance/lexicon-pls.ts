import { SaxesParser } from "saxes";
import type { Place } from "./errors.js";
import { badLexicon, checkedIpa, type LexiconEntry, universalTags } from "./lexicon-entry.js";
import type { Language } from "./sentence.js";
import { xSampaToIpa } from "./x-sampa.js";

interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  text: string;
  place: Place;
}

function readElements(text: string, file: string): Element {
  const parser = new SaxesParser();
  const place = (): Place => ({ file, line: parser.line, column: parser.column });
  const open: Element[] = [{ name: "", attributes: {}, children: [], text: "", place: { file } }];
  const addText = (piece: string): void => {
    open[open.length - 1].text += piece;
  };
  parser.on("error", ({ message }) => {
    throw badLexicon(`The lexicon is not well-formed XML: ${message.replace(/^\d+:\d+: /, "")}`, place());
  });
  parser.on("opentag", ({ name, attributes }) => {
    const element = {
      name: name.slice(name.indexOf(":") + 1),
      attributes,
      children: [],
      text: "",
      place: place(),
    };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(text.trimStart()).close();
  return open[0].children[0];
}

function contentOf({ name, text, place }: Element): string {
  const content = text.trim().replace(/\s+/g, " ");
  if (!content) throw badLexicon(`<${name}> is empty. Fill it in or remove it.`, place);
  return content;
}

function readPhoneme(phoneme: Element, lexicon: Element, lang: Language): string {
  const alphabet = phoneme.attributes.alphabet ?? lexicon.attributes.alphabet ?? "ipa";
  const sampa = /^x-sampa$/i.test(alphabet);
  if (!sampa && !/^ipa$/i.test(alphabet)) {
    throw badLexicon(`The alphabet "${alphabet}" is not known. Use "ipa" or "x-sampa".`, phoneme.place);
  }
  const content = contentOf(phoneme);
  return checkedIpa(sampa ? xSampaToIpa(content) : content, lang, phoneme.place);
}

/** A lexeme's entries, and their rank among others of the same spelling. */
function readLexeme(lexeme: Element, lexicon: Element, lang: Language): [LexiconEntry[], rank: number] {
  const graphemes = lexeme.children.filter(({ name }) => name === "grapheme");
  const readings = lexeme.children.filter(({ name }) => name === "phoneme" || name === "alias");
  if (graphemes.length === 0 || readings.length === 0) {
    throw badLexicon("A <lexeme> needs a <grapheme>, and a <phoneme> or an <alias>.", lexeme.place);
  }
  const preferred = readings.find(({ attributes }) => attributes.prefer === "true");
  const chosen = preferred ?? readings[0];
  const reading =
    chosen.name === "alias" ? { alias: contentOf(chosen) } : { ipa: readPhoneme(chosen, lexicon, lang) };
  const roles = lexeme.attributes.role?.match(/\S+/g) ?? [];
  const tags = roles.flatMap((role) => universalTags(role) ?? []);
  // A role that is no part of speech cannot be told from the text, so its reading is the last resort.
  const rank = roles.length > 0 && tags.length === 0 ? -1 : preferred ? 1 : 0;
  return [graphemes.map((grapheme) => ({ written: contentOf(grapheme), tags, ...reading })), rank];
}

/** Reads a W3C Pronunciation Lexicon. There the preferred or else the first reading wins, so it comes last. */
export function readPls(text: string, file: string, lang: Language): LexiconEntry[] {
  const lexicon = readElements(text, file);
  if (lexicon.name !== "lexicon") {
    throw badLexicon(`The root element is <${lexicon.name}>. A PLS file has <lexicon>.`, lexicon.place);
  }
  return lexicon.children
    .filter(({ name }) => name === "lexeme")
    .map((lexeme) => readLexeme(lexeme, lexicon, lang))
    .reverse()
    .sort(([, one], [, other]) => one - other)
    .flatMap(([entries]) => entries);
}
