import type { SaxesParser } from "saxes";
import { CaesuraError, type Place } from "./errors.js";
import type { Span } from "./sentence.js";

const MOST_XML_DEPTH = 200;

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
  /** The same data as soon as it comes: each call gives one resolved reference, or a stretch as it is written. */
  characters?(text: string, start: number, end: number): void;
}

const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));
const REMEDY = "Check that tags pair up, and write &lt; for < and &amp; for &.";

function resolve(name: string): string | undefined {
  const code = /^#(?:\d+|x[\da-fA-F]+)$/.test(name) ? Number(`0${name.slice(1)}`) : Number.NaN;
  return code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
}

/** Reads XML piece by piece, with a new parser. `what` names the format in messages. No entity is ever fetched. */
export class XmlReader {
  private readonly path: XmlTag[] = [];
  private closed: XmlTag | undefined;
  /** How much the parser has been given, and how much of that it has reported. */
  private written = 0;
  private reported = 0;
  private inText = true;
  /** A reference whose semicolon has not come yet. */
  private reference: { text: string; start: number; place: Place } | undefined;

  constructor(
    private readonly parser: SaxesParser,
    private readonly what: string,
    private readonly handlers: XmlHandlers,
    private readonly file?: string,
  ) {
    parser.on("error", ({ message }) => this.onError(message.replace(/^\d+:\d+: /, "").replace(/\.$/, "")));
    parser.on("doctype", (doctype) => this.onDoctype(doctype));
    parser.on("xmldecl", () => this.upTo(0));
    parser.on("processinginstruction", () => this.upTo(0));
    // A comment is reported just before its last bracket, and text just after the next one.
    parser.on("comment", () => this.upTo(1));
    parser.on("text", (text) => {
      const span = this.upTo(-1);
      if (this.path.length > 0) handlers.text?.(text, span);
    });
    parser.on("cdata", (text) => this.onCdata(text));
    parser.on("opentag", ({ name, attributes }) => this.onOpen(name, { ...attributes }));
    parser.on("closetag", () => {
      this.closed = this.path.pop();
      if (this.closed) handlers.close?.({ ...this.closed, place: this.here(), ...this.upTo(0) });
    });
  }

  push(piece: string): void {
    for (const [part] of piece.matchAll(/[<&]?[^<&>]*>?/g)) {
      if (part === "") continue;
      if (this.inText && this.path.length > 0) this.readCharacters(part);
      this.parser.write(part);
      this.written += part.length;
      this.inText = this.reported === this.written || (this.inText && part[0] !== "<");
    }
  }

  end(): void {
    if (this.reference) this.readCharacters(" ");
    this.parser.close();
  }

  private here(ahead = 0): Place {
    return { file: this.file, line: this.parser.line, column: Math.max(1, this.parser.column + ahead) };
  }

  private upTo(ahead: number): Span {
    const span = { start: this.reported, end: this.parser.position + ahead };
    this.reported = span.end;
    return span;
  }

  private malformed(cause: string, place = this.here()): CaesuraError {
    return new CaesuraError("bad-xml", `Malformed ${this.what}: ${cause}. ${REMEDY}`, place);
  }

  // The parser reports text only at the next tag, and a stray & only at the next semicolon.
  private readCharacters(part: string): void {
    if (part[0] === "&") this.reference ??= { text: "", start: this.written, place: this.here(1) };
    if (!this.reference) {
      if (part[0] !== "<") this.handlers.characters?.(part, this.written, this.written + part.length);
      return;
    }
    const { start, place } = this.reference;
    const text = this.reference.text + part;
    this.reference.text = text;
    if (/^&#?\w{0,32}$/.test(text)) return;
    const [source, name] = /^&(#?\w{1,32});/.exec(text) ?? [];
    if (source === undefined) throw this.malformed("this & starts no reference", place);
    const character = resolve(name);
    if (character === undefined)
      throw this.malformed(`XML has no ${source}, so write the character itself`, place);
    this.reference = undefined;
    this.handlers.characters?.(character, start, start + source.length);
    this.handlers.characters?.(text.slice(source.length), start + source.length, start + text.length);
  }

  private onError(cause: string): void {
    // A template in a program often has a line end before its declaration.
    if (this.path.length === 0 && !this.closed && cause.startsWith("an XML declaration must be at the start"))
      return;
    const open = cause === "unexpected close tag" ? this.closed : undefined;
    throw this.malformed(open ? `<${open.name}> from line ${open.place.line} is still open` : cause);
  }

  private onDoctype(doctype: string): void {
    this.upTo(0);
    if (!doctype.includes("<!ENTITY")) return;
    throw new CaesuraError(
      "xml-entity",
      "Entity declarations are not read. Write the text out.",
      this.here(),
    );
  }

  private onCdata(text: string): void {
    const span = this.upTo(0);
    const start = span.start + "<![CDATA[".length;
    const end = span.end - "]]>".length;
    this.handlers.text?.(text, { start, end });
    this.handlers.characters?.(text.length < end - start ? text.replaceAll("\n", "\r\n") : text, start, end);
  }

  private onOpen(name: string, attributes: Record<string, string>): void {
    const tag = { name, attributes, place: this.here(), ...this.upTo(0) };
    if (this.path.push(tag) > MOST_XML_DEPTH) {
      const problem = `Elements nest more than ${MOST_XML_DEPTH} deep. Close each one where its content ends.`;
      throw new CaesuraError("too-deep", problem, tag.place);
    }
    this.handlers.open?.(tag);
  }
}
