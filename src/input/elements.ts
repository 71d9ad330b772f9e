import type { Markup, Span } from "../utterance/sentence.js";
import type { MappedText } from "./mapped-text.js";

/** An element of the author's. `from` and `to` count the document's characters with markup taken out. */
export interface Element extends Pick<Markup, "element" | "attributes"> {
  from: number;
  /** Infinite while it is open. */
  to: number;
  /** Where in the input it stands, once it is known to hold no words. */
  at: number | undefined;
}

/** The content of these is read as a unit: no sentence ends inside it, and no token crosses its edge. */
const UNITS = new Set(["sub", "say-as", "phoneme"]);

/** The elements that sentences not yet released may carry. Spans given here are in `buffer.text`. */
export class Elements {
  private pending: Element[] = [];

  constructor(private readonly buffer: MappedText) {}

  add(element: Element): void {
    this.pending.push(element);
  }

  /** The spans of the elements that are read as a unit and start before `end`. */
  units(end: number): Span[] {
    const { dropped } = this.buffer;
    return this.pending
      .filter(({ element, from, at }) => from - dropped < end && at === undefined && UNITS.has(element))
      .map(({ from, to }) => ({ start: from - dropped, end: to - dropped }));
  }

  /**
   * The markup of a sentence, cut to its span. Of the empty elements between it and the text at `next`,
   * it takes those that touch it, and a break with all before it. With no text to come, it takes all.
   */
  take({ start, end }: Span, next: number | undefined): Markup[] {
    if (this.pending.length === 0) return [];
    const { buffer } = this;
    const { dropped } = buffer;
    const lastOwn = this.pending.findLastIndex(
      ({ element, from, at }) =>
        at !== undefined && (next === undefined || from - dropped <= (element === "break" ? next : end)),
    );
    const markup: Markup[] = [];
    this.pending = this.pending.filter(({ element, attributes, from, to, at }, index) => {
      if (at !== undefined) {
        if (index <= lastOwn) markup.push({ element, attributes, start: at, end: at });
        return index > lastOwn;
      }
      const first = Math.max(from - dropped, start);
      const last = Math.min(to - dropped, end);
      if (first < last)
        markup.push({ element, attributes, start: buffer.startOf(first), end: buffer.endOf(last) });
      return to - dropped > end;
    });
    return markup;
  }
}
