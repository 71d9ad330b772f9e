import type { BlockKind } from "../../utterance/sentence.js";
import type { Warn } from "../../utterance/stage.js";
import type { Cutter, Scanner } from "../cutter.js";
import type { InlineReader } from "./inline.js";
import {
  isSettled,
  isTableRule,
  type LineStart,
  readLineStart,
  type Surroundings,
  skipQuotes,
} from "./line.js";

/** A line's kind is judged from this much of it at most. */
const LONGEST_HEAD = 4000;
const WRAPPED_LENGTH = 55;

const LINE_END = /\r\n?|\n/;
const FRONT_MATTER = /^---[ \t]*(?:\r\n?|\n)[a-z][\w-]*:/;
const FRONT_MATTER_START = /^(?:-{1,3}|---[ \t]*(?:(?:\r\n?|\n)[\w-]{0,40})?)$/;

type Step = (complete: boolean) => boolean;

/**
 * Finds Markdown's blocks line by line, so that a sentence is never held for the rest of its document.
 * Each step takes what it can from the pending text, and says whether it got anywhere.
 */
export class MarkdownScanner implements Scanner {
  private readonly around: Surroundings;
  private pending = "";
  private offset = 0;
  private step: Step = this.documentStart;
  private kind: BlockKind = "paragraph";
  private lineStart = 0;
  private lastCharacter = "";
  /** The open line may yet prove to head a table. */
  private mayBeHeader = false;
  private fence: string | undefined;
  private hidden = { start: 0, closer: /$/ };

  constructor(
    private readonly cutter: Cutter,
    private readonly inline: InlineReader,
    wary: boolean,
    private readonly warn: Warn,
  ) {
    this.around = {
      wary,
      inParagraph: false,
      isWrapped: false,
      inList: false,
      inTable: false,
      quoteDepth: 0,
    };
  }

  push(text: string): void {
    this.pending += text;
    while (this.pending !== "" && this.step(false));
  }

  flush(): void {
    while (this.pending !== "" && this.step(true));
    this.inline.finish();
  }

  end(): void {
    this.flush();
    if (this.step !== this.hiddenText) return;
    const message = "What opens here is never closed, so the rest of the text is not read.";
    this.warn({ code: "unclosed-markup", message, start: this.hidden.start, end: this.offset });
  }

  private take(length: number): string {
    const text = this.pending.slice(0, length);
    this.pending = this.pending.slice(length);
    this.offset += text.length;
    return text;
  }

  private begin(kind: BlockKind): void {
    this.inline.finish();
    this.cutter.begin(kind);
    this.kind = kind;
    this.around.inParagraph = false;
    this.around.isWrapped = false;
  }

  /** The pending line from `from`, and whether any more of it can count. */
  private lineAt(from: number): { line: string; isWhole: boolean; next: number } {
    const head = this.pending.slice(from, from + LONGEST_HEAD);
    const end = LINE_END.exec(head);
    if (!end) return { line: head, isWhole: head.length === LONGEST_HEAD, next: from + head.length };
    return { line: head.slice(0, end.index), isWhole: true, next: from + end.index + end[0].length };
  }

  private documentStart(complete: boolean): boolean {
    if (this.offset === 0 && this.pending.startsWith("\ufeff")) return this.take(1) !== "";
    const head = this.pending.slice(0, 48);
    if (!complete && head.length < 48 && FRONT_MATTER_START.test(head)) return false;
    if (FRONT_MATTER.test(head)) this.hide(/\n(?:---|\.\.\.)|\r---|\n\r?\n|\r\r/);
    else this.step = this.newLine;
    return true;
  }

  private hide(closer: RegExp): void {
    this.hidden = { start: this.offset, closer };
    this.step = this.hiddenText;
  }

  private hiddenText(complete: boolean): boolean {
    const found = this.hidden.closer.exec(this.pending);
    // Enough is kept back to hold the start of any closer.
    const length = found ? found.index + found[0].length : this.pending.length - (complete ? 0 : 10);
    if (found) this.step = this.newLine;
    return this.take(Math.max(0, length)) !== "";
  }

  private newLine(complete: boolean): boolean {
    const { line, isWhole } = this.lineAt(0);
    if (!isWhole && !complete && (this.fence !== undefined || !isSettled(line, this.around))) return false;
    this.lineStart = this.offset;
    this.mayBeHeader = false;
    this.step = this.restOfLine;
    if (this.fence === undefined) this.startLine(line, readLineStart(line, this.around));
    else this.startFencedLine(line, this.fence);
    return true;
  }

  private startFencedLine(line: string, fence: string): void {
    const [quoted] = skipQuotes(line, false, this.around.quoteDepth);
    const text = line.slice(quoted).trim();
    const closes = text.startsWith(fence) && /^(?:`+|~+)$/.test(text);
    this.begin("code");
    this.take(closes ? line.length : quoted);
    if (closes) this.fence = undefined;
  }

  private startLine(line: string, { kind, content, quoteDepth }: LineStart): void {
    const { around } = this;
    const continues = kind === "text" && around.inParagraph && quoteDepth <= around.quoteDepth;
    const text = line.slice(content);
    if (!continues) around.quoteDepth = quoteDepth;
    if (kind === "item") around.inList = true;
    else if (!continues && /^\S/.test(line)) around.inList = false;
    around.inTable = kind === "row" || isTableRule(line);
    this.take(content);
    if (kind === "text" || kind === "item") {
      if (!continues) this.begin(around.inList ? "item" : "paragraph");
      this.mayBeHeader = !continues;
      around.inParagraph = true;
    } else if (kind === "heading") this.readHeading(text);
    else if (kind === "row") this.readCells(text);
    else if (kind === "code") this.begin("code");
    else if (kind === "hidden") {
      this.begin("paragraph");
      this.hide(text.startsWith("<!") ? /-->/ : /<\/(?:script|style)>/);
    } else {
      this.inline.finish();
      if (kind === "underline") this.cutter.rename("heading");
      if (kind === "fence") this.fence = /^(?:`+|~+)/.exec(text)?.[0];
      this.begin("paragraph");
      this.take(text.length);
      // Only marks were seen of a very long line, so the rest is judged afresh.
      if (line.length === LONGEST_HEAD) this.step = this.newLine;
    }
  }

  private readHeading(text: string): void {
    this.begin("heading");
    const closing = text.search(/(?:^|[ \t])#+[ \t]*$/);
    this.inline.add(closing < 0 ? text : text.slice(0, closing), this.offset);
    this.take(text.length);
  }

  private readCells(row: string): void {
    let start = this.offset;
    for (const cell of this.take(row.length).split(/(?<!\\)\|/)) {
      this.begin("cell");
      this.inline.add(cell, start);
      start += cell.length + 1;
    }
  }

  /** At the first bar of a paragraph: only the next line shows whether it parts the cells of a table. */
  private firstBar(complete: boolean): boolean {
    const { line, isWhole, next } = this.lineAt(0);
    const below = this.lineAt(next);
    if (!complete && !(isWhole && (below.isWhole || /[^\s>|:-]/.test(below.line)))) return false;
    this.mayBeHeader = false;
    this.step = this.restOfLine;
    if (!isTableRule(below.line)) return true;
    this.inline.finish();
    this.cutter.rename("cell");
    this.readCells(line);
    return true;
  }

  private restOfLine(): boolean {
    const stop = (this.mayBeHeader ? /\r\n?|[\n|]/ : LINE_END).exec(this.pending);
    const start = this.offset;
    const text = this.take(stop?.index ?? this.pending.length);
    if (this.kind === "code") this.cutter.add(text, start);
    else this.inline.add(text, start);
    this.lastCharacter = text.at(-1) ?? this.lastCharacter;
    if (stop?.[0] === "|") this.step = this.firstBar;
    else if (stop) this.endLine(stop[0].length);
    return true;
  }

  private endLine(length: number): void {
    const { around, offset } = this;
    if (around.inParagraph) {
      this.inline.add("\n", offset, offset + length);
      around.isWrapped = offset - this.lineStart >= WRAPPED_LENGTH && /[\p{Ll},]/u.test(this.lastCharacter);
    } else this.begin("paragraph");
    this.take(length);
    this.step = this.newLine;
  }
}
