import type { Language, Sentence, SpokenWord } from "../../utterance/sentence.js";
import { markAtBreak, markForTune } from "../punctuation.js";
import { openTag } from "../xml.js";
import { adapt } from "./adapt.js";
import { type Authored, READINGS, writtenText } from "./authored.js";
import { type Dialect, LOCALES, type Tag } from "./dialects.js";
import { CUTS, type Piece, sharedWrappers, type Wrapper } from "./pieces.js";
import { asText, clauseEnds, tagged, writeBreak, writeWord } from "./words.js";

/** Where a sentence stands in the document. */
export interface Setting {
  dialect: Dialect;
  /** The document's, which is that of its first sentence. */
  lang: Language;
  voice: Tag | undefined;
  paragraph: number;
  index: number;
}

/** These may not hold a whole `s`. */
const INLINE = new Set([...READINGS, "emphasis"]);

/** eSpeak NG drops a break that nothing precedes. */
const SILENT_PHONEME = "[[_]] ";

export const SENTENCE_END = "</s>";

const isReading = ({ tag }: Authored): boolean => tag !== undefined && READINGS.has(tag.element);
const isBreak = ({ markup }: Authored): boolean => markup.element === "break";

/** Lays one sentence out as pieces. */
export class SentenceLayout {
  private readonly pieces: Piece[] = [];
  private readonly dialect: Dialect;
  private readonly clauseEnds: Set<SpokenWord>;
  /** For each word, the author's elements that hold it. */
  private readonly around: Authored[][];
  /** For each word and for the end, the author's empty elements before it. */
  private readonly before: Authored[][];

  constructor(
    private readonly sentence: Sentence,
    authored: readonly Authored[],
    private readonly setting: Setting,
  ) {
    this.dialect = setting.dialect;
    this.clauseEnds = clauseEnds(sentence.words, this.dialect);
    this.around = sentence.words.map(() => []);
    this.before = [[], ...sentence.words.map(() => [])];
    for (const element of authored) {
      if (element.first === element.end) this.before[element.first].push(element);
      for (let at = element.first; at < element.end; at++) this.around[at].push(element);
    }
  }

  layOut(): Piece[] {
    const { pieces, sentence } = this;
    const opening = this.wrappers(this.outsideReadings(0));
    if (this.dialect.inlinePhonemes && this.before[0].some(isBreak)) this.add(SILENT_PHONEME, opening);
    this.addEmpty(this.before[0], opening);
    for (let at = 0; at < sentence.words.length; ) at = this.addWords(at);
    if (pieces.length === 0) return pieces;
    pieces[0].gap = "\n";
    pieces[pieces.length - 1].cut = CUTS.sentence;
    return pieces;
  }

  /** `outside` is the language that holds after the element. */
  private wrapper(
    { element, attributes }: Tag,
    identity: number | string,
    outside = this.sentence.lang,
  ): Wrapper {
    const open = openTag(element, attributes);
    const restores = element === "voice" && this.dialect.stickyVoice && "xml:lang" in attributes;
    const reset = restores ? tagged({ element, attributes: { "xml:lang": LOCALES[outside] } }, "") : "";
    return { key: identity + open, open, close: `</${element}>${reset}` };
  }

  /** For a sentence that is not in the document's language, unless it gets a voice of its own language. */
  private languageWrappers(): Wrapper[] {
    const { dialect, sentence, setting } = this;
    if (sentence.lang === setting.lang || dialect.voices) return [];
    const tag = adapt({ element: "lang", attributes: { "xml:lang": LOCALES[sentence.lang] } }, dialect);
    return tag ? [this.wrapper(tag, "", setting.lang)] : [];
  }

  /** The author's elements that can wrap the word at `index`. */
  private outsideReadings(index: number): Authored[] {
    const held = (this.around[index] ?? []).filter(({ tag }) => tag);
    const reading = held.findIndex(isReading);
    return reading < 0 ? held : held.slice(0, reading);
  }

  /** In order: the voice, the language, `p`, the elements that hold the whole sentence, `s`, the register and the rest. */
  private wrappers(held: readonly Authored[]): Wrapper[] {
    const { dialect, sentence, setting } = this;
    const isVoice = ({ tag }: Authored): boolean => dialect.voices !== undefined && tag?.element === "voice";
    const voice = held.findLast(isVoice)?.tag ?? setting.voice;
    const others = held.filter((element) => !isVoice(element));
    const firstInline = others.findIndex((element) => this.isInline(element));
    const inner = firstInline < 0 ? others.length : firstInline;
    const wrap = (tag: Tag | undefined, identity: number | string): Wrapper[] =>
      tag ? [this.wrapper(tag, identity)] : [];
    const { register } = sentence;
    const pitch = register ? `${register > 0 ? "+" : ""}${register}st` : undefined;
    return [
      ...wrap(voice, ""),
      ...this.languageWrappers(),
      ...wrap({ element: "p", attributes: {} }, setting.paragraph),
      // Each sentence has its own copy of these, so equal tags are taken to be one element.
      ...others.slice(0, inner).flatMap(({ tag }) => wrap(tag, "")),
      ...(sentence.words.length > 0 ? wrap({ element: "s", attributes: {} }, setting.index) : []),
      ...(pitch ? wrap(adapt({ element: "prosody", attributes: { pitch } }, dialect), "register") : []),
      ...others.slice(inner).flatMap(({ tag, markup }) => wrap(tag, markup.start)),
    ];
  }

  private add(body: string, wrappers: readonly Wrapper[], gap: Piece["gap"] = ""): void {
    if (body) this.pieces.push({ body, wrappers, gap, cut: CUTS.insideWord });
  }

  private addEmpty(elements: readonly Authored[], wrappers: readonly Wrapper[]): void {
    for (const { tag } of elements) if (tag) this.add(tagged(tag), wrappers);
  }

  /** Adds the word at `first`, or all the words of a reading, and what follows. Gives the next word's index. */
  private addWords(first: number): number {
    const { sentence, dialect } = this;
    const reading = this.around[first].find(isReading);
    const end = reading?.end ?? first + 1;
    const word = sentence.words[end - 1];
    const held = this.outsideReadings(first);
    const wrappers = this.wrappers(held);
    const outer = this.aroundMark(held, end) ?? wrappers;
    const has = (element: string): boolean =>
      this.around[first].some(({ markup }) => markup.element === element);

    let body = reading?.tag
      ? tagged(reading.tag, asText(writtenText(sentence, reading)))
      : writeWord(word, sentence.lang, dialect, has("phoneme"));
    let mark = (dialect.tunesByMark ? markForTune : markAtBreak)(word, end === sentence.words.length);
    // A full stop is safe only right after a plain word, so it goes inside our own emphasis.
    if (mark === "." && outer === wrappers && !/[> ]$/.test(body)) [body, mark] = [body + mark, ""];
    if (mark === "." && dialect.readsStopAfterTag) mark = "";
    if (word.nuclear && dialect.nuclear && !has("emphasis")) body = tagged(dialect.nuclear, body);
    this.add(body, wrappers, first === 0 ? "" : " ");
    this.add(mark, outer);
    this.addJuncture(first, end, outer);
    return end;
  }

  /** The wrappers of the mark before the word at `next`, where the author closed some elements ahead of it. */
  private aroundMark(held: readonly Authored[], next: number): Wrapper[] | undefined {
    const { end } = this.sentence.words[next - 1];
    const closed = held.findIndex(
      (element) => element.end === next && element.markup.end <= end && this.isInline(element),
    );
    return closed < 0 ? undefined : this.wrappers(held.slice(0, closed));
  }

  /** Adds the break and the empty elements that follow the words from `first` up to `next`. */
  private addJuncture(first: number, next: number, outer: readonly Wrapper[]): void {
    const { words } = this.sentence;
    const word = words[next - 1];
    const empty = this.before.slice(first + 1, next + 1).flat();
    const wrappers = next === words.length ? outer : this.between(outer, next);
    if (next < words.length && !empty.some(isBreak)) {
      this.add(writeBreak(word, this.dialect, this.clauseEnds.has(word)), wrappers);
    }
    this.addEmpty(empty, wrappers);
    if (this.pieces.length > 0) this.pieces[this.pieces.length - 1].cut = word.break;
  }

  private isInline({ tag, first, end }: Authored): boolean {
    return first > 0 || end < this.sentence.words.length || INLINE.has(tag?.element ?? "");
  }

  /** The wrappers of what stands before the word at `next`. Where the voice changes, it stays with the first. */
  private between(previous: readonly Wrapper[], next: number): readonly Wrapper[] {
    const shared = sharedWrappers(previous, this.wrappers(this.outsideReadings(next)));
    return shared.some(({ close }) => close === SENTENCE_END) ? shared : previous;
  }
}
