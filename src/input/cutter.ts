import type { BlockKind, Language, Markup, Span } from "../utterance/sentence.js";
import type { Segmenter } from "../utterance/stage.js";
import { newUtterance, type Token, type Utterance } from "../utterance/utterance.js";
import { type Element, Elements } from "./elements.js";
import { MappedText } from "./mapped-text.js";
import type { Source } from "./source.js";

/** Text that the author calls one sentence is cut like any other if it is longer than this. */
const LONGEST_GIVEN_SENTENCE = 100_000;

/** Past this length, open text is looked at again only when it has grown by half, which keeps time linear. */
const LONG_WAIT = 8192;

/** What a reader of one kind of input does with each part of it. `start` is the part's offset. */
export interface Scanner {
  push(text: string, start: number): void;
  /** Hands on all the text that it holds back; the document goes on. */
  flush(): void;
  end(): void;
}

/** Takes a document's blocks, text and elements as a scanner finds them, and cuts them into utterances. */
export class Cutter {
  private readonly buffer = new MappedText();
  private readonly elements = new Elements(this.buffer);
  private ready: Utterance[] = [];
  private kind: BlockKind = "paragraph";
  private opensBlock = true;
  private isOneSentence = false;
  /** Where the last character that is not white space ends, counted as elements count. */
  private inkEnd = 0;
  private dueLength = 0;

  constructor(
    private readonly segmenter: Segmenter,
    private readonly lang: Language,
    private readonly source: Source,
  ) {}

  /** Ends the open block, and starts one of this kind. */
  begin(kind: BlockKind): void {
    this.endSentence(kind === "line");
    this.kind = kind;
    this.opensBlock = true;
  }

  /** Gives the open block a kind that only its end has shown, unless it has more than one sentence. */
  rename(kind: BlockKind): void {
    this.release(false);
    if (this.opensBlock) this.kind = kind;
  }

  /** Ends the open sentence. With `isOneSentence`, all that comes until the next end is a single one. */
  endSentence(isOneSentence = false): void {
    this.flush();
    this.isOneSentence = isOneSentence;
  }

  flush(): void {
    this.release(true);
    this.buffer.drop(this.buffer.text.length);
  }

  add(text: string, start: number, end?: number): void {
    const inked = text.trimEnd().length;
    if (inked > 0) this.inkEnd = this.position + inked;
    this.buffer.add(text, start, end);
  }

  open(element: string, attributes: Markup["attributes"]): Element {
    const opened = { element, attributes, from: this.position, to: Number.POSITIVE_INFINITY, at: undefined };
    this.elements.add(opened);
    return opened;
  }

  /** `at` is where in the input the element's content ends. */
  close(element: Element, at: number): void {
    element.to = this.position;
    if (this.inkEnd > element.from) return;
    element.at = at;
    // What stands on either side of a pause or a sound is not one word.
    if (element.element === "break" || element.element === "audio") this.add(" ", at, at);
  }

  /** The utterances that are now certain. */
  take(): Utterance[] {
    if (this.buffer.text.length >= this.dueLength) this.release(false);
    const { ready } = this;
    this.ready = [];
    return ready;
  }

  /** The last utterances. Elements that no sentence has taken make one with no words. */
  end(): Utterance[] {
    this.flush();
    const markup = this.elements.take({ start: 0, end: 0 }, undefined);
    if (markup.length > 0) this.ready.push({ ...newUtterance("", markup[0].start, this.lang, []), markup });
    return this.take();
  }

  private get position(): number {
    return this.buffer.dropped + this.buffer.text.length;
  }

  private release(complete: boolean): void {
    const { buffer } = this;
    if (buffer.text.length > LONGEST_GIVEN_SENTENCE) this.isOneSentence = false;
    while (this.inkEnd > buffer.dropped) {
      const span = this.nextSentence(complete);
      if (!span) break;
      const rest = buffer.text.slice(span.end).search(/\S/);
      // Until more text comes, an element may yet belong to this sentence.
      if (rest < 0 && !complete) break;
      this.emit(span, rest < 0 ? undefined : span.end + rest);
      buffer.drop(span.end);
    }
    this.dueLength = !complete && buffer.text.length > LONG_WAIT ? buffer.text.length * 1.5 : 0;
  }

  private nextSentence(complete: boolean): Span | undefined {
    const { text, dropped } = this.buffer;
    if (this.isOneSentence)
      return complete ? { start: text.search(/\S/), end: this.inkEnd - dropped } : undefined;
    const first = this.segmenter.nextSentence(text, 0, complete);
    if (!first) return undefined;
    let { end } = first;
    while (end - first.start < LONG_WAIT && this.endsInsideUnit(end)) {
      const more = this.segmenter.nextSentence(text, end, complete);
      if (!more) return complete ? { start: first.start, end } : undefined;
      end = more.end;
    }
    return { start: first.start, end };
  }

  private endsInsideUnit(end: number): boolean {
    return this.elements
      .units(end)
      .some((unit) => unit.end > end && /\S/.test(this.buffer.text.slice(end, unit.end)));
  }

  private tokenize({ start, end }: Span): Token[] {
    const { text } = this.buffer;
    const edges = this.elements.units(end).flatMap((unit) => [unit.start, unit.end]);
    if (edges.length === 0) return this.segmenter.tokenize(text, start, end);
    const cuts = [start, ...edges.filter((edge) => edge > start && edge < end).sort((a, b) => a - b), end];
    return cuts.slice(1).flatMap((to, index) => this.segmenter.tokenize(text, cuts[index], to));
  }

  private emit(span: Span, next: number | undefined): void {
    const { buffer } = this;
    const tokens = this.tokenize(span);
    if (tokens.length === 0) return;
    buffer.locate(tokens);
    const start = buffer.startOf(span.start);
    const utterance = newUtterance(
      this.source.slice(start, buffer.endOf(span.end)),
      start,
      this.lang,
      tokens,
    );
    utterance.block = this.kind;
    utterance.opensBlock = this.opensBlock;
    utterance.markup = this.elements.take(span, next);
    this.ready.push(utterance);
    this.opensBlock = false;
    this.source.forget(start);
  }
}
