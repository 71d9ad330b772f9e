import { SaxesParser } from "saxes";
import type { Span } from "./sentence.js";
import { type XmlHandlers, XmlReader, type XmlTag } from "./xml-reader.js";

export interface XmlText extends Span {
  text: string;
}

/** An element with all that it holds. Its span runs from its start tag through its end tag. */
export interface XmlElement extends XmlTag {
  children: (XmlElement | XmlText)[];
}

export const isElement = (child: XmlElement | XmlText): child is XmlElement => "name" in child;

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
  const reader = new XmlReader(new SaxesParser(), what, handlers, file);
  reader.push(source);
  reader.end();
  return path[0].children[0] as XmlElement;
}
