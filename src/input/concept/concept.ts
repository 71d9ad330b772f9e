import { primaryLanguage } from "../../utterance/markup-values.js";
import type { Context, Input, Segmenter } from "../../utterance/stage.js";
import type { Utterance } from "../../utterance/utterance.js";
import { isElement, readXml, type XmlElement } from "../../utterance/xml.js";
import { wholeDocumentReader } from "../whole.js";
import { checkDocument, fault } from "./schema.js";
import { type Reading, readSentence } from "./sentence.js";
import { loadTables } from "./tables.js";

/** However deeply segments nest, the register stays within this many semitones of the usual. */
const WIDEST_REGISTER = 4;

/** What a sentence takes over from the segments around it. */
interface Setting {
  register: number;
  domain?: string;
}

function checkLanguage(root: XmlElement, lang: string): void {
  const own = primaryLanguage(root.attributes["xml:lang"] || lang);
  if (own === lang) return;
  const remedy = `Give --lang ${own} or load({ lang: "${own}" }), or correct its xml:lang.`;
  throw fault(root, `The document is in "${own}", but "${lang}" is loaded. ${remedy}`, "wrong-language");
}

function readDiscourse(root: XmlElement, reading: Reading, explains: boolean): Utterance[] {
  const utterances: Utterance[] = [];
  const abstractTones = root.attributes.tones === "gtobi";
  /** The relations that begin with the next sentence, outermost first. */
  let opened: string[] = [];
  const add = (utterance: Utterance, { register, domain }: Setting): void => {
    const previous = utterances.at(-1)?.concept;
    const pause = reading.tables.relations.get(opened[0])?.pause;
    if (previous) previous.pause = pause;
    utterance.opensBlock = !previous;
    utterance.register = Math.max(-WIDEST_REGISTER, Math.min(WIDEST_REGISTER, register));
    utterance.concept = { ...utterance.concept, domain, abstractTones };
    if (explains && opened.length > 0) {
      utterance.why = [
        `${opened.join(", ")}: ${pause} ms before it; register ${utterance.register} semitones`,
      ];
    }
    opened = [];
    utterances.push(utterance);
  };
  const visit = (element: XmlElement, outer: Setting): void => {
    const { relation, domain = outer.domain } = element.attributes;
    const setting = {
      domain,
      register: outer.register + (reading.tables.relations.get(relation)?.shift ?? 0),
    };
    if (relation) opened.push(relation);
    if (element.name === "sentence") {
      const utterance = readSentence(element, reading);
      if (utterance) add(utterance, setting);
    } else for (const child of element.children.filter(isElement)) visit(child, setting);
  };
  visit(root, { register: 0 });
  return utterances;
}

async function withGermanTokens(context: Context, segmenter: Segmenter): Promise<Segmenter> {
  const read = await (await import("./german-tokens.js")).loadGermanTokens(context);
  return { ...segmenter, tokenize: (text, start, end) => read(segmenter.tokenize(text, start, end)) };
}

/** Reads a generator's XML. A pointer may lead anywhere in it, so no sentence is certain before the end. */
export async function loadConcept(context: Context, general: Segmenter): Promise<Input> {
  const { lang, explain } = context.settings;
  const tables = await loadTables(context);
  const segmenter = lang === "de" ? await withGermanTokens(context, general) : general;
  return () =>
    wholeDocumentReader((source) => {
      const root = readXml(source, "concept input");
      const links = checkDocument(root, tables);
      checkLanguage(root, lang);
      return readDiscourse(root, { source, lang, segmenter, tables, links }, explain);
    });
}
