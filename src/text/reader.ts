import type { Dictionary } from "../utterance/dictionary.js";
import type { Token, Utterance } from "../utterance/utterance.js";
import { classify, remember } from "./classify/classify.js";
import { type Recent, Spot } from "./classify/spot.js";
import type { Expression } from "./expression.js";
import type { LanguageData } from "./language.js";
import { Line } from "./line.js";
import type { Override } from "./overrides.js";
import type { PlainTokens } from "./plain-tokens.js";
import { LONGEST_TOKEN } from "./tokens.js";
import { WordList } from "./word-list.js";
import type { Wording } from "./wording/wording.js";

export interface Resources {
  data: LanguageData;
  dictionary: Dictionary | undefined;
  wording: Wording;
  plain: PlainTokens;
}

const NOTHING_RECENT: Recent = {};

/** The marks inside such a token are no punctuation: "Dr.", "non-stop", "'90s". */
const isSpoken = ({ form }: Token): boolean => /[\p{L}\p{N}]/u.test(form);

/** Turns one utterance's tokens into words. Ordinary ones go straight through; the rest are classified. */
export class Reader {
  readonly #tokens: Token[];
  readonly #list: WordList;
  #line: Line | undefined;
  #recent = NOTHING_RECENT;
  /** Last first. */
  #overrides: Override[] = [];

  constructor(
    private readonly resources: Resources,
    { tokens, words }: Utterance,
  ) {
    this.#tokens = tokens;
    this.#list = new WordList(tokens, words);
  }

  get line(): Line {
    this.#line ??= new Line(this.#tokens, this.resources.data, this.resources.dictionary);
    return this.#line;
  }

  read(overrides: Override[]): void {
    this.#overrides = overrides.reverse();
    const tokens = this.#tokens;
    for (let at = 0; at < tokens.length; ) {
      const override = this.#overrides.at(-1);
      const free = !override || override.start >= this.line.endOf(at);
      if (tokens[at].text.length > LONGEST_TOKEN || (free && this.#readPlain(at))) at++;
      else at = this.#readFrom(at);
    }
    this.#list.narrowParts();
    // Given tokens may keep a final abbreviation's stop.
    if (tokens.at(-1)?.form.endsWith(".") && this.#list.last?.punctuation === "")
      this.#list.addPunctuation(".");
  }

  /** Reads a token that needs no classifying, if it is one. */
  #readPlain(at: number): boolean {
    const { form } = this.#tokens[at];
    const kind = this.resources.plain.kindOf(this.#tokens, at, this.#recent.previous !== undefined);
    if (kind === "word") this.#list.addWord(form, at, at);
    else if (kind === "mark") this.#list.addPunctuation(form);
    return kind !== undefined;
  }

  /** Reads expressions from the start of a token until one ends with a token. Gives the next token. */
  #readFrom(first: number): number {
    const { line } = this;
    let index = first;
    for (let at = line.starts[first]; at < line.endOf(index); ) {
      const end = this.#readAt(at, index);
      index = line.indexAt(end - 1);
      at = end;
    }
    return index + 1;
  }

  #readAt(at: number, first: number): number {
    const { line } = this;
    while ((this.#overrides.at(-1)?.start ?? at) < at) this.#overrides.pop();
    const override = this.#overrides.at(-1);
    if (override?.start === at) {
      this.#overrides.pop();
      this.#add(override.expression, override.end, first);
      if (override.ipa && this.#list.last) this.#list.last.fixed = { ipa: override.ipa };
      return override.end;
    }
    let found = classify(new Spot(line, at, this.#recent));
    if (override && at + found.length > override.start) {
      found = classify(new Spot({ ...line, text: line.text.slice(0, override.start) }, at, this.#recent));
    }
    this.#add(found.expression, at + found.length, first);
    return at + found.length;
  }

  #add(expression: Expression, end: number, first: number): void {
    const { line } = this;
    const last = line.indexAt(end - 1);
    const list = this.#list;
    if (expression.kind === "word") list.addWord(expression.text, first, last);
    else if (expression.kind === "ending") list.addEnding(expression.text, last);
    else if (expression.kind !== "mark")
      list.addExpansion(this.resources.wording.say(expression), first, last);
    else if (!isSpoken(line.tokens[first])) list.addPunctuation(expression.text);
    else if (expression.text === "-") list.addHyphen(first, end - 1 - line.starts[first]);
    const standsFree = expression.kind === "word" && end === line.endOf(last) && line.tokens[last].spaceAfter;
    this.#recent = standsFree ? NOTHING_RECENT : remember(this.#recent, expression);
  }
}
