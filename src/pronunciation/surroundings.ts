import { NO_HEAD, newToken, type Token, type Utterance, type Word } from "../utterance/utterance.js";

/** Stands for what is not there, such as the word before the first. */
export const NO_TOKEN: Token = Object.assign(newToken("", "", 0, 0, false), { upos: "PUNCT" });

/** How far from a word its evidence is sought, in tokens. */
const REACH = 12;
const VERBAL = new Set(["AUX", "VERB"]);
const NOMINAL = new Set(["PRON", "PROPN", "NOUN", "DET"]);

const hasCapital = ({ form }: Token): boolean => /^\p{Lu}/u.test(form);
const isAdverb = ({ upos, form }: Token): boolean =>
  upos === "ADV" || (upos === "PART" && /^n.t$/i.test(form));

/** A word in its sentence, as the choice among its readings sees it. */
export class Surroundings {
  readonly word: Word;
  readonly token: Token;
  readonly nextWord: Word | undefined;
  private readonly tokens: Token[];

  constructor({ words, tokens }: Utterance, index: number) {
    this.word = words[index];
    this.nextWord = words[index + 1];
    this.tokens = tokens;
    this.token = tokens[this.word.token];
  }

  neighbour(offset: number): Token {
    return this.tokens[this.word.token + offset] ?? NO_TOKEN;
  }

  near(): Token[] {
    const at = this.word.token;
    return this.tokens.slice(Math.max(0, at - REACH), at + REACH + 1).filter((token) => token !== this.token);
  }

  regent(): Token {
    return this.token.head === NO_HEAD ? NO_TOKEN : this.tokens[this.token.head];
  }

  dependent(relation: string): Token {
    const fits = (token: Token): boolean =>
      token.head === this.word.token && token.relation.startsWith(relation);
    return this.near().find(fits) ?? NO_TOKEN;
  }

  /** The nearest token before it that is no adverb. */
  after(): Token {
    return this.neighbour(this.skipBack(-1, isAdverb));
  }

  /** As `after`, but in a question such as "has she read" it passes the subject too. */
  auxiliary(): Token {
    const offset = this.skipBack(-1, (token) => isAdverb(token) || NOMINAL.has(token.upos));
    const before = this.neighbour(offset - 1);
    const inverted = !NOMINAL.has(before.upos) || before.feats.PronType === "Int";
    return inverted && VERBAL.has(this.neighbour(offset).upos) ? this.neighbour(offset) : this.after();
  }

  /** Whether it has a capital that neither the start of the sentence nor a title in capitals explains. */
  capital(): boolean {
    if (!hasCapital(this.token) || /^[^\p{L}\d,(]*$/u.test(this.neighbour(-1).form)) return false;
    return this.near().some(({ form }) => /^\p{Ll}/u.test(form));
  }

  private skipBack(from: number, skips: (token: Token) => boolean): number {
    let offset = from;
    while (offset > -REACH && skips(this.neighbour(offset))) offset--;
    return offset;
  }
}
