import { SaxesParser } from "saxes";
import { CaesuraError, type Place } from "./errors.js";
import type { Span } from "./sentence.js";

export const MOST_XML_DEPTH = 200;

/** A start or end tag. Its span is the tag's own, brackets included. */
export interface XmlTag extends Span {
  name: string;
  attributes: Record<string, string>;
  place: Place;
}

export interface XmlHandlers {
  open?(tag: XmlTag): void;
  /** For an empty element, the span is empty and lies at the end of its one tag. */
  close?(tag: XmlTag): void;
  /** Character data with its references resolved. The span is that of its source. */
  text?(text: string, span: Span): void;
}

export interface XmlReader {
  push(piece: string): void;
  end(): void;
}

/** Reads XML piece by piece. `what` names the format in messages. No entity is ever declared or fetched. */
export function createXmlReader(what: string, handlers: XmlHandlers, file?: string): XmlReader {
  const parser = new SaxesParser();
  const open: XmlTag[] = [];
  let done = 0;
  const here = (): Place => ({ file, line: parser.line, column: Math.max(1, parser.column) });
  const upTo = (end: number): Span => {
    const span = { start: done, end };
    done = end;
    return span;
  };
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, "").replace(/\.$/, "");
    const remedy = "Check that tags pair up, and write &lt; for < and &amp; for &.";
    throw new CaesuraError("bad-xml", `Malformed ${what}: ${cause}. ${remedy}`, here());
  });
  parser.on("doctype", (doctype) => {
    upTo(parser.position);
    if (!doctype.includes("<!ENTITY")) return;
    throw new CaesuraError("xml-entity", "Entity declarations are not read. Write the text out.", here());
  });
  parser.on("xmldecl", () => upTo(parser.position));
  parser.on("processinginstruction", () => upTo(parser.position));
  // This event comes just before the comment's last bracket, and the text's just after the next one.
  parser.on("comment", () => upTo(parser.position + 1));
  parser.on("text", (text) => {
    const span = upTo(parser.position - 1);
    if (open.length > 0) handlers.text?.(text, span);
  });
  parser.on("cdata", (text) => {
    const { start, end } = upTo(parser.position);
    handlers.text?.(text, { start: start + "<![CDATA[".length, end: end - "]]>".length });
  });
  parser.on("opentag", ({ name, attributes }) => {
    const tag = { name, attributes: { ...attributes }, place: here(), ...upTo(parser.position) };
    if (open.push(tag) > MOST_XML_DEPTH) {
      const problem = `Elements nest more than ${MOST_XML_DEPTH} deep. Close each one where its content ends.`;
      throw new CaesuraError("too-deep", problem, tag.place);
    }
    handlers.open?.(tag);
  });
  parser.on("closetag", () => {
    const tag = open.pop();
    if (tag) handlers.close?.({ ...tag, place: here(), ...upTo(parser.position) });
  });
  return { push: (piece) => void parser.write(piece), end: () => void parser.close() };
}

export interface XmlText extends Span {
  text: string;
}

/** An element with all that it holds. Its span runs from its start tag through its end tag. */
export interface XmlElement extends XmlTag {
  children: (XmlElement | XmlText)[];
}

/** The root element of a whole document. */
export function readXml(source: string, what: string, file?: string): XmlElement {
  const path: XmlElement[] = [{ name: "", attributes: {}, place: {}, start: 0, end: 0, children: [] }];
  const handlers: XmlHandlers = {
    open(tag) {
      const element = { ...tag, children: [] };
      path[path.length - 1].children.push(element);
      path.push(element);
    },
    close({ end }) {
      (path.pop() as XmlElement).end = end;
    },
    text: (text, span) => path[path.length - 1].children.push({ text, ...span }),
  };
  const reader = createXmlReader(what, handlers, file);
  reader.push(source);
  reader.end();
  return path[0].children[0] as XmlElement;
}
