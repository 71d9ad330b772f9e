import type { Highlight } from "../../utterance/concept.js";
import type { Language } from "../../utterance/sentence.js";
import type { Segmenter } from "../../utterance/stage.js";
import { newUtterance, type Token, type Utterance } from "../../utterance/utterance.js";
import { isElement, type XmlElement, type XmlText } from "../../utterance/xml.js";
import { annotate, annotateWord, highlightOf } from "./annotations.js";
import { fault, type Links, MODES } from "./schema.js";
import type { Tables } from "./tables.js";
import { isPunctuation, isSpacedAcrossTag, tokenizeTexts } from "./tokens.js";
import { linkTokens, type Node, newLeaf, newPhrase } from "./tree.js";

const MOST_SENTENCE_TOKENS = 2000;

/** What all the sentences of a document are read with. */
export interface Reading {
  source: string;
  lang: Language;
  segmenter: Segmenter;
  tables: Tables;
  links: Links;
}

class SentenceReader {
  readonly tokens: Token[] = [];
  readonly highlights: Highlight[] = [];

  constructor(
    private readonly reading: Reading,
    private readonly sentence: XmlElement,
  ) {}

  /** The daughters that an element's content gives. Punctuation gives none. */
  readContent({ children }: XmlElement): Node[] {
    const nodes: Node[][] = [];
    let texts: XmlText[] = [];
    for (const child of children) {
      if (isElement(child)) {
        nodes.push(this.readTexts(texts), this.readElement(child));
        texts = [];
      } else texts.push(child);
    }
    return [...nodes.flat(), ...this.readTexts(texts)];
  }

  private readTexts(texts: XmlText[]): Node[] {
    const found = tokenizeTexts(texts, this.reading.source, this.reading.segmenter);
    const first = this.tokens.length;
    if (first + found.length > MOST_SENTENCE_TOKENS) {
      const problem = `This sentence has more than ${MOST_SENTENCE_TOKENS} tokens. Divide it into several.`;
      throw fault(this.sentence, problem, "too-long");
    }
    const before = this.tokens.at(-1);
    if (before && found.length > 0) before.spaceAfter = isSpacedAcrossTag(before, found[0]);
    this.tokens.push(...found);
    return found.every(isPunctuation)
      ? []
      : [newLeaf({ first, end: this.tokens.length }, found.length === 1 ? found[0].upos : "")];
  }

  private readElement(element: XmlElement): Node[] {
    const { lang, tables, links } = this.reading;
    const { name, attributes } = element;
    const first = this.tokens.length;
    const daughters = this.readContent(element);
    const range = { first, end: this.tokens.length };
    const covered = this.tokens.slice(first);
    if (name === "w" || name === "lemma") annotateWord(element, covered, lang);
    annotate(element, covered, lang);
    this.highlights.push(...highlightOf(element, range, links.contrasted.has(element)));
    if (name === "trace") return [this.readTrace(element)];
    const category = tables.categories.get(name);
    if (category && daughters.length > 2) {
      const remedy = "Trees are binary: group all but one of them in a phrase of their own.";
      throw fault(element, `<${name}> has ${daughters.length} daughters. ${remedy}`);
    }
    if (category) return [newPhrase(newLeaf(range, name, attributes.role), daughters, category)];
    if (name === "span" && !attributes.role) return daughters;
    return daughters.length > 0
      ? [newLeaf(range, covered.length === 1 ? covered[0].upos : attributes.pos, attributes.role)]
      : [];
  }

  /** The trace of a phrase is an empty phrase; any other stands for a word. */
  private readTrace(element: XmlElement): Node {
    const { tables, links } = this.reading;
    const empty = newLeaf({ first: this.tokens.length, end: this.tokens.length });
    const moved = links.target(element, "of")?.name ?? "";
    return tables.categories.has(moved) ? { ...empty, kind: "phrase" } : empty;
  }
}

/** Undefined for a sentence with no text. */
export function readSentence(element: XmlElement, reading: Reading): Utterance | undefined {
  const { source, lang, tables } = reading;
  const reader = new SentenceReader(reading, element);
  const nodes = reader.readContent(element).filter(({ first, end }) => first < end);
  const { tokens, highlights } = reader;
  if (tokens.length === 0) return undefined;
  const { start } = tokens[0];
  const utterance = newUtterance(source.slice(start, tokens[tokens.length - 1].end), start, lang, tokens);
  const trees = nodes.filter(({ kind }) => kind !== "word");
  const tagged = tokens.every((token) => token.upos || isPunctuation(token));
  const hasParser = lang === "en" || lang === "sv";
  utterance.parsed = trees.length > 0 && nodes.length === 1 && (tagged || !hasParser);
  if (utterance.parsed) {
    for (const token of tokens.filter(isPunctuation)) [token.upos, token.lemma] = ["PUNCT", token.form];
    linkTokens(trees, tokens, tables);
  }
  utterance.id = element.attributes.id;
  utterance.mode = MODES.get(element.attributes.mode);
  utterance.concept = { trees, highlights };
  return utterance;
}
