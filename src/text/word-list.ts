import { newWord, type Token, type Word } from "../utterance/utterance.js";

const LETTER = /^\p{Lu}(?:[':]\p{Ll}+)?$/u;
/** Marks beyond these say no more. */
const MOST_MARKS = 16;

/** Fills an utterance's words in order. Words that read the same tokens all get the same span. */
export class WordList {
  /** Each with the index of the word after it, its token, and its offset there. */
  readonly #hyphens: { word: number; token: number; offset: number }[] = [];

  constructor(
    private readonly tokens: Token[],
    private readonly words: Word[],
  ) {}

  get last(): Word | undefined {
    return this.words.at(-1);
  }

  /** The token of a stretch that the others depend on, or else its first. */
  #headOf(first: number, last: number): number {
    const inside = (index: number): boolean => index >= first && index <= last;
    for (let at = first; at <= last && first < last; at++) {
      const { head, upos } = this.tokens[at];
      if (head !== at && inside(head) && !inside(this.tokens[head].head) && upos !== "PUNCT") return head;
    }
    const spoken = this.tokens
      .slice(first, last + 1)
      .findIndex(({ form }) => /[\p{L}\p{N}\p{Sc}]/u.test(form));
    return first + Math.max(spoken, 0);
  }

  /** Stretches the words that end in token `first` to reach token `last`, and gives the first of them. */
  #join(first: number, last: number): Word | undefined {
    const { words, tokens } = this;
    let from = words.length;
    while (from > 0 && words[from - 1].lastToken >= first) from--;
    if (from === words.length) return undefined;
    const earlier = words[from];
    if (earlier.lastToken >= last) return earlier;
    const { text, end } = newWord(tokens, "", earlier.firstToken, last);
    for (const word of words.slice(from)) Object.assign(word, { text, end, lastToken: last });
    return earlier;
  }

  /** One word as it is written. `first` is its host. */
  addWord(spoken: string, first: number, last: number): Word {
    const earlier = this.#join(first, last);
    const word = newWord(this.tokens, spoken, earlier?.firstToken ?? first, last, earlier?.token ?? first);
    this.words.push(word);
    return word;
  }

  /** The words of an expansion, as `Wording` gives them. */
  addExpansion(wording: string, first: number, last: number): void {
    const earlier = this.#join(first, last);
    const token = earlier?.token ?? this.#headOf(first, last);
    for (const spoken of wording.split(" ")) {
      if (spoken === ",") this.addPunctuation(spoken);
      else if (spoken) {
        const word = newWord(this.tokens, spoken, earlier?.firstToken ?? first, last, token);
        word.letter = LETTER.test(spoken);
        this.words.push(word);
      }
    }
  }

  /** Notes a silent hyphen inside a token, after the last word. */
  addHyphen(token: number, offset: number): void {
    if (this.last?.lastToken === token) this.#hyphens.push({ word: this.words.length, token, offset });
  }

  /** Gives the parts of a token such as "non-stop" their own spans, where its offsets are the source's. */
  narrowParts(): void {
    for (const { word, token, offset } of this.#hyphens) {
      const { start, end, form, text } = this.tokens[token];
      const own = (at: number): boolean =>
        this.words[at]?.firstToken === token && this.words[at].lastToken === token;
      if (end - start !== form.length || text.length !== form.length) continue;
      for (let at = word - 1; own(at) && this.words[at].end === end; at--)
        this.#narrow(at, this.words[at].start, start + offset);
      for (let at = word; own(at); at++) this.#narrow(at, start + offset + 1, end);
    }
  }

  #narrow(at: number, start: number, end: number): void {
    const word = this.words[at];
    Object.assign(word, { text: word.text.slice(start - word.start, end - word.start), start, end });
  }

  addEnding(ending: string, last: number): void {
    const word = this.last;
    if (!word) return;
    word.spoken += ending;
    word.punctuation = "";
    // A lexicon's sounds were for the stem; pronunciation finds them there, and adds the ending.
    word.fixed = undefined;
    this.#join(word.lastToken, last);
  }

  addPunctuation(marks: string): void {
    const word = this.last;
    if (word) word.punctuation = (word.punctuation + marks).slice(0, MOST_MARKS);
  }
}
