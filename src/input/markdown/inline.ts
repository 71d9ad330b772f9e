import type { Warn } from "../../utterance/stage.js";
import type { Cutter } from "../cutter.js";
import type { Element } from "../elements.js";
import { MappedText } from "../mapped-text.js";
import { faultOf } from "../markup.js";
import type { InlineParser, Parsed, Part } from "./parser.js";
import { endsInsideTag, readTag, type Tag } from "./tags.js";

/** A mark that has found no partner within this many characters is text. */
const LONGEST_WAIT = 2000;
/** A stretch ends here even inside a word. It leaves room for a picture written out in its link. */
const LONGEST_STRETCH = 1_000_000;
/** So many tries at most to close one stretch, which keeps time linear. */
const MOST_TRIES = 16;

const SIGN = /[*_`<&\\[~]|!(?:\[|$)/;
const CLOSER = /[^*_~][*_~]|[`\])>]/;
const FOOTNOTE_MARK = /\[\^[^\s[\]]+\]/g;

/** A tag, and whether it has a partner in its stretch. */
type Tags = Map<Part, Tag & { isPaired?: boolean }>;

function pairTags(source: string, parts: Part[]): Tags {
  const tags: Tags = new Map();
  const open = new Map<string, { isPaired?: boolean }[]>();
  for (const part of parts) {
    const tag: ReturnType<Tags["get"]> =
      part.kind === "tag" ? readTag(source.slice(part.start, part.end)) : undefined;
    if (!tag) continue;
    tags.set(part, tag);
    const starts = open.get(tag.name) ?? [];
    open.set(tag.name, starts);
    if (tag.form === "start") starts.push(tag);
    const start = tag.form === "end" ? starts.pop() : undefined;
    if (start) start.isPaired = tag.isPaired = true;
  }
  return tags;
}

function isLeftOpen(source: string, { parts, hasOpenMark }: Parsed, tags: Tags): boolean {
  const text = parts
    .map(({ kind, start, end }) => (kind === "text" ? source.slice(start, end) : ""))
    .join("");
  return (
    hasOpenMark ||
    text.includes("`") ||
    text.split("[").length > text.split("]").length ||
    text.lastIndexOf("](") > text.lastIndexOf(")") ||
    endsInsideTag(text) ||
    [...tags.values()].some(({ form, role, isPaired }) => form === "start" && role !== "block" && !isPaired)
  );
}

/**
 * Passes a block's text on as it comes, but holds each stretch from a sign of Markdown to the first white
 * space at which all that it opened is closed. Only those stretches are parsed.
 */
export class InlineReader {
  private readonly held = new MappedText();
  /** The character before the held text, which decides whether a mark there can open. */
  private before = "\n";
  private isHolding = false;
  private scanned = 0;
  private tries = 0;

  constructor(
    private readonly cutter: Cutter,
    private readonly parse: InlineParser,
    private readonly warn: Warn,
  ) {}

  add(text: string, start: number, end?: number): void {
    if (this.held.text === "" && !SIGN.test(text)) {
      this.cutter.add(text, start, end);
      this.before = text.at(-1) ?? this.before;
      return;
    }
    this.held.add(text, start, end);
    while (this.isHolding ? this.closeStretch() : this.findStretch());
  }

  /** Ends the block's text. */
  finish(): void {
    if (this.held.text !== "") this.tryStretch(this.held.text.length, true);
    this.before = "\n";
  }

  private drop(length: number): void {
    this.before = this.held.text[length - 1] ?? this.before;
    this.held.drop(length);
    this.isHolding = false;
    this.scanned = 0;
    this.tries = 0;
  }

  private findStretch(): boolean {
    const sign = SIGN.exec(this.held.text);
    const length = sign?.index ?? this.held.text.length;
    this.held.copy(0, length, this.cutter);
    this.drop(length);
    // Only the next character tells an exclamation from a picture.
    this.isHolding = sign !== null && sign[0] !== "!";
    return this.isHolding;
  }

  private closeStretch(): boolean {
    const { text } = this.held;
    const word = text.slice(this.scanned, LONGEST_STRETCH);
    const space = word.search(/\s/);
    if (space < 0) return text.length >= LONGEST_STRETCH && this.tryStretch(LONGEST_STRETCH, true);
    const isFirst = this.scanned === 0;
    this.scanned += space + 1;
    const isDue = this.scanned > LONGEST_WAIT;
    if (isFirst || isDue || CLOSER.test(word.slice(0, space))) {
      this.tryStretch(this.scanned, isDue || this.scanned > LONGEST_WAIT / 2 || ++this.tries >= MOST_TRIES);
    }
    return true;
  }

  /** Hands on the first `length` characters, if they leave nothing open or the wait is over. */
  private tryStretch(length: number, isLast: boolean): boolean {
    const context = /\s/.test(this.before) ? " " : /[\p{P}\p{S}]/u.test(this.before) ? "." : "a";
    const source = context + this.held.text.slice(0, length);
    const parsed = this.parse(source);
    if (parsed) {
      const tags = pairTags(source, parsed.parts);
      if (!isLast && isLeftOpen(source, parsed, tags)) return false;
      this.emit(source, parsed.parts, tags);
    } else this.held.copy(0, length, this.cutter);
    this.drop(length);
    return true;
  }

  /** Offsets in `source` are one more than in the held text, for the character of context. */
  private emit(source: string, parts: Part[], tags: Tags): void {
    const { held, cutter } = this;
    const open = new Map<string, Element[]>();
    const push = (name: string, element: Element): void => {
      if (!open.get(name)?.push(element)) open.set(name, [element]);
    };
    const pop = (name: string, at: number): void => {
      const element = open.get(name)?.pop();
      if (element) cutter.close(element, at);
    };
    for (const part of parts) {
      const { kind, value } = part;
      const from = Math.max(0, part.start - 1);
      const to = part.end - 1;
      if (from >= to) continue;
      const [start, end] = [held.startOf(from), held.endOf(to)];
      const tag = tags.get(part);
      if (kind === "open") push("*", cutter.open("emphasis", { level: value ?? "" }));
      else if (kind === "close") pop("*", start);
      else if (kind === "text") this.copyText(from, to);
      else if (value !== undefined) cutter.add(value, start, end);
      else if (!tag || this.isMention(tag, source, part)) held.copy(from, to, cutter);
      else if (tag.role === "block") cutter.begin("paragraph");
      else if (tag.role === "line") cutter.add("\n", start, end);
      else if (tag.form === "end") pop(tag.name, start);
      else if (tag.role === "element" && (tag.isPaired || tag.form === "empty")) {
        const message = faultOf(tag.element, tag.attributes);
        if (message) this.warn({ code: "bad-markup", message, start, end });
        push(tag.name, cutter.open(tag.element, tag.attributes));
        if (tag.form === "empty") pop(tag.name, end);
      }
    }
  }

  /** Whether a tag is spoken of, as in "the <b> element", rather than used. */
  private isMention(tag: Tag & { isPaired?: boolean }, source: string, { start }: Part): boolean {
    if (tag.form !== "start" || !tag.isBare || tag.isPaired) return false;
    return tag.role !== "block" || !/[\n>]/.test(start === 1 ? this.before : source[start - 1]);
  }

  private copyText(from: number, to: number): void {
    let at = from;
    for (const { 0: mark, index } of this.held.text.slice(from, to).matchAll(FOOTNOTE_MARK)) {
      this.held.copy(at, from + index, this.cutter);
      at = from + index + mark.length;
    }
    this.held.copy(at, to, this.cutter);
  }
}
