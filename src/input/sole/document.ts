import { CaesuraError } from "../../utterance/errors.js";
import type { Span } from "../../utterance/sentence.js";
import { isElement, type XmlElement, type XmlText } from "../../utterance/xml.js";

/** A member of a word list: a `w`, or a piece of canned text. */
export interface Entry extends Span {
  element: XmlElement;
  texts: XmlText[];
}

/** An `elem`: a phrase with daughters, or a stretch of the word list. */
export interface Elem {
  element: XmlElement;
  /** Its phrase-type or lex-cat; empty for canned text. */
  category: string;
  lexical: boolean;
  daughters: Elem[];
  /** The entries that its `href` names. */
  entries: Entry[];
}

export interface SoleUtterance {
  entries: Entry[];
  roots: Elem[];
}

const CANNED = "CANNED-TEXT";
const HREF = /^[^#]*#(?:id\(([^()]+)\)(?:\s*\.\.\s*id\(([^()]+)\))?|([^()]+))$/;

export function soleError(element: XmlElement, problem: string): CaesuraError {
  return new CaesuraError("bad-sole", problem, element.place);
}

const isEntry = ({ name }: XmlElement): boolean => name === "w" || name.toUpperCase() === CANNED;

/** The outermost elements below `parent` that pass a test. */
function findAll(parent: XmlElement, test: (element: XmlElement) => boolean): XmlElement[] {
  return parent.children.filter(isElement).flatMap((child) => (test(child) ? [child] : findAll(child, test)));
}

function textsOf(element: XmlElement): XmlText[] {
  return element.children.flatMap((child) => (isElement(child) ? textsOf(child) : [child]));
}

/** Text anywhere but in the word list would go unspoken. */
function refuseLooseText(element: XmlElement): void {
  for (const child of element.children) {
    if (isElement(child)) {
      if (!isEntry(child)) refuseLooseText(child);
    } else if (child.text.trim()) {
      const text = child.text.trim().slice(0, 30);
      throw soleError(
        element,
        `The text "${text}" stands in <${element.name}>. Put it in <w> or <${CANNED}>.`,
      );
    }
  }
}

function readUtterance(utterance: XmlElement): SoleUtterance {
  const entries = findAll(utterance, isEntry).map((element) => {
    return { element, texts: textsOf(element), start: element.start, end: element.end };
  });
  const indexOf = new Map<string, number>();
  entries.forEach(({ element }, at) => {
    const { id } = element.attributes;
    if (indexOf.has(id))
      throw soleError(element, `The id "${id}" is used twice in this utterance. Rename one.`);
    if (id !== undefined) indexOf.set(id, at);
  });
  const resolve = (element: XmlElement, href: string): Entry[] => {
    const [, first, last, bare] = HREF.exec(href.trim()) ?? [];
    if (!first && !bare)
      throw soleError(element, `The href "${href}" should be like "#id(w1)" or "#id(w1)..id(w3)".`);
    const [from, to] = [first ?? bare, last ?? first ?? bare].map((id) => {
      const index = indexOf.get(id.trim());
      if (index !== undefined) return index;
      throw soleError(element, `The href names "${id}", but no <w> of this utterance has that id.`);
    });
    if (from > to) throw soleError(element, `The href runs backwards: "${first}" comes after "${last}".`);
    return entries.slice(from, to + 1);
  };
  const claimed = new Set<Entry>();
  const readElems = (parent: XmlElement): Elem[] =>
    findAll(parent, ({ name }) => name === "elem").map((element) => {
      const { href, "lex-cat": tag, "phrase-type": type = "" } = element.attributes;
      const named = href === undefined ? [] : resolve(element, href);
      const daughters = readElems(element);
      // A phrase may state its range besides having daughters.
      const own = daughters.length > 0 ? [] : named;
      for (const entry of own) {
        if (claimed.size < claimed.add(entry).size) continue;
        throw soleError(
          element,
          `Another <elem> already has "${entry.element.attributes.id}". Give each word to one.`,
        );
      }
      const canned = [tag, type].some((name) => name?.toUpperCase() === CANNED);
      return {
        element,
        category: canned ? "" : (tag ?? type),
        lexical: !canned && tag !== undefined,
        daughters,
        entries: own,
      };
    });
  return { entries, roots: readElems(utterance) };
}

/** The utterances of a document, whose root is either the one utterance or any element around several. */
export function readSoleDocument(root: XmlElement): SoleUtterance[] {
  const isUtterance = ({ name }: XmlElement): boolean => name === "utterance";
  const utterances = isUtterance(root) ? [root] : findAll(root, isUtterance);
  if (utterances.length === 0) throw soleError(root, "There is no <utterance>, so this is no SOLE document.");
  const stray = isUtterance(root)
    ? undefined
    : findAll(root, (child) => isUtterance(child) || isEntry(child)).find(isEntry);
  if (stray) throw soleError(stray, `This <${stray.name}> stands outside any <utterance>. Move it into one.`);
  refuseLooseText(root);
  return utterances.map(readUtterance);
}
