import { CaesuraError } from "../../utterance/errors.js";
import type { Mode } from "../../utterance/sentence.js";
import { isElement, type XmlElement } from "../../utterance/xml.js";
import type { Tables } from "./tables.js";

export const MODES = new Map<string, Mode>([
  ["declarative", "statement"],
  ["imperative", "command"],
  ["yes-no", "yes-no"],
  ["wh", "wh"],
  ["alternative", "alternative"],
  ["exclamation", "exclamation"],
  ["statement", "statement"],
  ["command", "command"],
]);

const TAGS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split(" ");
const ROLES = "subject direct-object indirect-object prepositional-object sentential-object adjunct".split(
  " ",
);
const FLAGS = ["given", "new", "topic", "focus", "emph", "deixis"];
const POINTERS = ["contrast", "enumeration", "of"];
const INLINE = ["id", "role", ...FLAGS, "contrast", "enumeration", "break", "xml:lang", "domain"];

/** The attributes of each element. A phrase has those of `span`. */
const ATTRIBUTES = new Map([
  ["concept", ["xml:lang", "domain", "tones"]],
  ["segment", ["id", "relation", "domain"]],
  ["sentence", ["id", "relation", "domain", "mode"]],
  ["span", INLINE],
  ["w", [...INLINE, "pos", "lemma", "feats", "ipa", "sampa"]],
  ["lemma", [...INLINE, "pos", "feats"]],
  ["trace", ["of"]],
]);

export function fault({ place }: XmlElement, problem: string, code = "bad-concept"): CaesuraError {
  return new CaesuraError(code, problem, place);
}

function allowedChildren(name: string, { categories }: Tables): string[] {
  if (name === "concept" || name === "segment") return ["segment", "sentence"];
  if (name === "w" || name === "lemma" || name === "trace") return [];
  return [...categories.keys(), "span", "w", "lemma", "trace"];
}

function allowedValues(attribute: string, { relations }: Tables): string[] | undefined {
  if (FLAGS.includes(attribute)) return ["yes", "no"];
  return new Map([
    ["mode", [...MODES.keys()]],
    ["relation", [...relations.keys()]],
    ["role", ROLES],
    ["pos", TAGS],
    ["break", ["none", "minor", "major"]],
    ["tones", ["stuttgart", "gtobi"]],
  ]).get(attribute);
}

function checkAttributes(element: XmlElement, tables: Tables): void {
  const { name, attributes } = element;
  const known = ATTRIBUTES.get(name) ?? INLINE;
  for (const [attribute, value] of Object.entries(attributes)) {
    // Those of other namespaces are the generator's own business.
    if (/^xmlns$|^(?!xml:lang$).*:/.test(attribute)) continue;
    if (!known.includes(attribute)) {
      throw fault(element, `<${name}> has no attribute "${attribute}". It takes: ${known.join(", ")}.`);
    }
    const values = allowedValues(attribute, tables);
    if (values && !values.includes(value)) {
      throw fault(element, `Unknown ${attribute} "${value}". Choose from: ${values.join(", ")}.`);
    }
  }
  if (attributes.given === "yes" && attributes.new === "yes") {
    throw fault(element, `<${name}> is marked both given and new. Remove one of them.`);
  }
}

function checkChildren(element: XmlElement, tables: Tables): void {
  const { name, children } = element;
  const allowed = allowedChildren(name, tables);
  for (const child of children) {
    if (isElement(child) && !allowed.includes(child.name)) {
      const remedy = allowed.length > 0 ? `Use one of: ${allowed.join(", ")}.` : "It holds no elements.";
      throw fault(child, `<${child.name}> cannot stand in <${name}>. ${remedy}`);
    }
    const text = isElement(child) ? "" : child.text.trim();
    if (text && (name === "trace" || allowed.includes("sentence"))) {
      const remedy = name === "trace" ? "A trace is empty." : "Put it in a <sentence>.";
      throw fault(element, `The text "${text.slice(0, 30)}" cannot stand in <${name}>. ${remedy}`);
    }
  }
}

/** What the pointers of a document say. */
export interface Links {
  target(element: XmlElement, attribute: string): XmlElement | undefined;
  /** The elements at either end of a contrast. */
  contrasted: Set<XmlElement>;
}

function resolve(elements: XmlElement[]): Links {
  const byId = new Map<string, XmlElement>();
  for (const element of elements.filter(({ attributes }) => "id" in attributes)) {
    const { id } = element.attributes;
    const other = byId.get(id);
    if (other)
      throw fault(element, `The id "${id}" is already used on line ${other.place.line}. Choose another.`);
    byId.set(id, element);
  }
  const target: Links["target"] = ({ attributes }, attribute) =>
    byId.get(attributes[attribute]?.replace(/^#/, ""));
  const contrasted = new Set<XmlElement>();
  for (const element of elements) {
    for (const pointer of POINTERS.filter((name) => name in element.attributes)) {
      const found = target(element, pointer);
      if (!found || found === element || ATTRIBUTES.get(found.name)?.includes("relation")) {
        const problem = `${pointer}="${element.attributes[pointer]}" points to no other word or phrase.`;
        throw fault(element, `${problem} Give the one that is meant this id.`, "dangling-pointer");
      }
      if (pointer === "contrast") contrasted.add(element).add(found);
    }
  }
  return { target, contrasted };
}

/** Refuses a faulty document at its first fault, and follows the pointers of a sound one. */
export function checkDocument(root: XmlElement, tables: Tables): Links {
  if (root.name !== "concept")
    throw fault(root, `The root element is <${root.name}>. Concept input needs <concept>.`);
  const elements: XmlElement[] = [];
  const visit = (element: XmlElement): void => {
    elements.push(element);
    checkAttributes(element, tables);
    checkChildren(element, tables);
    for (const child of element.children.filter(isElement)) visit(child);
  };
  visit(root);
  return resolve(elements);
}
