import { matchAt, regularize } from "./regular.js";

const GAP = /[\s\p{DI}\u0085]*/uy;
const SPACE = /\s*/y;
const CHUNK = /\S{0,48}/uy;
const LINE = /[^\n\r]{0,200}/y;

export const LINE_END = /\r\n|[\n\r\u0085\u2028]/g;

/** Whether white space holds a blank line, a page break or a paragraph separator. */
export const partsParagraphs = (gap: string): boolean =>
  gap !== "" && gap !== " " && (/[\f\u2029]/.test(gap) || (gap.match(LINE_END)?.length ?? 0) > 1);

/** Reads ahead in a text that may go on, and notes when an answer rested on where the text now ends. */
export class Lookahead {
  readonly text: string;
  /** More text could change something that was read. */
  starved = false;

  constructor(
    text: string,
    private readonly complete: boolean,
  ) {
    // Half of a surrogate pair says nothing yet.
    const last = text.charCodeAt(text.length - 1);
    this.text = !complete && last >= 0xd800 && last < 0xdc00 ? text.slice(0, -1) : text;
  }

  /** Notes that the character at `at` matters. */
  need(at: number): void {
    if (at >= this.text.length && !this.complete) this.starved = true;
  }

  /** The run of characters at `at` that a sticky pattern of one repeated class matches. */
  run(pattern: RegExp, at: number): string {
    const found = matchAt(pattern, this.text, at);
    this.need(at + found.length);
    return found;
  }

  /** The white space that is known to stand at `at`; there may be more. */
  gapSoFar(at: number): string {
    return matchAt(GAP, this.text, at);
  }

  /** Whether it is already known that only white space stands between `at` and the paragraph's end. */
  endsParagraph(at: number): boolean {
    const gap = matchAt(SPACE, this.text, at);
    return (this.complete && at + gap.length === this.text.length) || partsParagraphs(gap);
  }

  gap(at: number): string {
    return this.run(GAP, at);
  }

  /** The next `count` words with their marks, in regular form, each after a space. */
  words(from: number, count: number): string {
    let words = "";
    for (let at = from, left = count; left > 0; left--) {
      const gap = this.gap(at);
      if (partsParagraphs(gap)) break;
      const chunk = this.run(CHUNK, at + gap.length);
      words += gap ? ` ${chunk}` : chunk;
      at += gap.length + chunk.length;
    }
    return regularize(words).text;
  }

  line(at: number): string {
    return this.run(LINE, at);
  }
}
