import type { UserLexicon } from "../utterance/user-lexicon.js";
import { newToken, type Token } from "../utterance/utterance.js";
import { addressLength, mayHoldAddress } from "./addresses.js";
import type { LanguageData } from "./language.js";
import { isDigit, isLatinLetter, matchAt, regularize, sourceOffsets } from "./regular.js";

/** In characters. A longer token is not spoken, and its `form` is cut short to spare the tagger. */
export const LONGEST_TOKEN = 1000;
const STAND_IN_LENGTH = 32;
const [SPACE, COMMA, STOP] = [..." ,."].map((character) => character.charCodeAt(0));

/** Anything but the characters of words, addresses and encoded data. */
export const BREAKS_RUN = /[^\p{L}\p{M}\p{N}\p{DI}+/=_%&?.:#~-]/gu;

export function endOfUnbroken(text: string, at: number): number {
  BREAKS_RUN.lastIndex = at;
  return BREAKS_RUN.exec(text)?.index ?? text.length;
}

const anyOf = (...shapes: RegExp[]): RegExp => new RegExp(shapes.map(({ source }) => source).join("|"), "uy");

/** Runs of letters and digits, with what may join them. */
function wordJoinedBy(...joints: RegExp[]): string {
  const run = "[\\p{L}\\p{M}\\p{Nd}]+";
  return `${run}(?:(?:${anyOf(...joints).source})${run})*`;
}

const WORD = new RegExp(
  wordJoinedBy(
    /['_]/,
    /\*{1,4}(?=\p{Ll})/u, // d*rn
    /(?<!\p{L}{4})&(?=\p{L}{1,2}(?!\p{L}))/u, // AT&T
  ),
  "uy",
);
const SWEDISH_WORD = new RegExp(
  wordJoinedBy(
    /[-'_&]/,
    /(?<=\d)[:.,/](?=\d)/,
    /:(?=\p{Ll}{1,4}(?!\p{L}))/u, // FN:s
  ),
  "uy",
);
const SPACED_NUMBER = /(?<![\d-] ?)[1-9]\d{0,2}(?: \d{3})+(?:,\d+)?(?![\p{L}\d-]| \d)/uy;
/** Telephone numbers, postcodes and dates. */
const DASHED_NUMBER = /(?:(?:1-)?\d{3}-\d{3}-\d{4}|\d{3}-\d{4}|\d{5}-\d{4}|\d{1,4}-\d\d?-\d{2,4})(?![\d-])/y;
const NUMBER = /\d*(?:[.:/]\d+|,\d{2,3}(?!\d))*/y;
const DOTTED = /\p{L}{1,2}(?:\.\p{L})+(?![\p{L}\d])/uy;
const MARKS = anyOf(
  /(?<![^\s.!?])(?:[:;=]-?[()DPp/]|<3|\^_?\^|-_-)(?![\p{L}\d/])|:-?\)/u, // faces
  /[<>!]=(?!=)|[-=]{1,2}>|<-/, // comparisons and arrows
  /[.!?…]{1,500}|[()[\]{}]{4,500}|[-=*_+~<>]{2,500}|([$#|/\\^',])\1{1,500}/,
  /[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}]{1,500}/u,
  /\S\p{M}{0,30}/u,
);

/** Cuts regular text as the Universal Dependencies treebanks do: EWT for English, Talbanken for the rest. */
class Tokenizer {
  readonly #tokens: Token[] = [];
  /** No run that starts before here is too long. */
  #checked = 0;

  constructor(
    private readonly text: string,
    private readonly data: LanguageData,
    private readonly lexicon: UserLexicon,
  ) {}

  /** The tokens, with offsets into the regular text. */
  cutAll(): Token[] {
    const { text } = this;
    // Two letters may open an abbreviation with spaces, such as the Swedish "bl a".
    const shortest = this.data.lang === "sv" ? 3 : 1;
    for (let at = 0; at < text.length; ) {
      if (text.charCodeAt(at) <= SPACE) {
        at++;
        continue;
      }
      let end = at;
      while (end < text.length && isLatinLetter(text.charCodeAt(end))) end++;
      const isPlain = end - at >= shortest && end - at < STAND_IN_LENGTH && this.#endsWord(end);
      at = isPlain ? this.#addWord(at, end) : this.#cutFrom(at);
    }
    return this.#tokens;
  }

  #isSpace(at: number): boolean {
    return at < this.text.length && this.text.charCodeAt(at) <= SPACE;
  }

  /** Whether letters that reach here are a whole token, whatever they are. */
  #endsWord(at: number): boolean {
    const { text } = this;
    if (at === text.length || this.#isSpace(at)) return true;
    return at === text.length - 1 ? text[at] === "." : text[at] === "," && this.#isSpace(at + 1);
  }

  #add(start: number, end: number, text = this.text.slice(start, end)): number {
    const form = text.length > LONGEST_TOKEN ? text.slice(0, STAND_IN_LENGTH) : text;
    this.#tokens.push(newToken(text, form, start, end, this.#isSpace(end)));
    return end;
  }

  /** Adds a word, or its parts where it is two written as one. */
  #addWord(start: number, end: number): number {
    const word = this.text.slice(start, end);
    const host = this.data.fused.get(word);
    return host ? this.#add(this.#add(start, start + host), end) : this.#add(start, end, word);
  }

  #cutFrom(at: number): number {
    const { text } = this;
    if (at >= this.#checked && text.length - at > LONGEST_TOKEN) {
      this.#checked = endOfUnbroken(text, at);
      if (this.#checked - at > LONGEST_TOKEN) return this.#add(at, this.#checked);
    }
    const code = text.charCodeAt(at);
    if ((code === COMMA || code === STOP) && (at === text.length - 1 || this.#isSpace(at + 1)))
      return this.#add(at, at + 1);
    const address = mayHoldAddress(text, at) ? addressLength(text, at, this.data.cues) : 0;
    if (address) return this.#add(at, at + address);
    if (isDigit(code) || (code === STOP && this.#startsDecimal(at))) return this.#cutNumber(at);
    return /^[\p{L}\p{Nd}]/u.test(text.slice(at, at + 2)) ? this.#cutWord(at) : this.#cutMarks(at);
  }

  #startsDecimal(at: number): boolean {
    return isDigit(this.text.charCodeAt(at + 1)) && !/[\p{L}\d.]/u.test(this.text.charAt(at - 1));
  }

  #cutMarks(at: number): number {
    const { text, data } = this;
    if (text[at] === "'") {
      const word = matchAt(WORD, text, at + 1);
      const attached = /[\p{L}\d.)]/u.test(text.charAt(at - 1));
      const elided = attached
        ? data.cues("clitic", `'${word}`)
        : data.cues("elided", word) || /^\d\ds?$/.test(word);
      if (elided && text[at + 1 + word.length] !== "'") return this.#add(at, at + 1 + word.length);
    }
    return this.#add(at, at + Math.max(1, matchAt(MARKS, text, at).length));
  }

  #cutNumber(at: number): number {
    const { text, data } = this;
    if (data.lang !== "en") {
      const number = matchAt(SPACED_NUMBER, text, at) || matchAt(SWEDISH_WORD, text, at) || ".";
      return this.#add(at, at + number.length);
    }
    const end = at + (matchAt(DASHED_NUMBER, text, at) || matchAt(NUMBER, text, at)).length;
    const word = matchAt(WORD, text, end - 1).slice(1);
    const isUnit = word.length > 1 && data.units.find(text, end)?.length === word.length;
    // "5 pm", "10 k" and "3 miles" are two tokens with or without the space; "3rd" and "1990s" are one.
    const apart =
      isUnit || /^[ap]\.?m\b/i.test(text.slice(end, end + 4)) || /^\p{Ll}{4,}$|^[km]$/iu.test(word);
    return this.#add(at, apart ? end : end + word.length);
  }

  /** Where the abbreviation or initial at `at` ends, with its stop unless that ends the sentence. */
  #endOfAbbreviation(at: number, word: string): number | undefined {
    const { text, data, lexicon } = this;
    const afterNumber = /[\d¼-¾] ?$/.test(text.slice(Math.max(0, at - 2), at));
    const found = data.abbreviations.find(text, at) ?? (afterNumber ? data.units.find(text, at) : undefined);
    const listed =
      found && (data.lang !== "en" || !text.slice(at, at + found.length).includes(" ")) ? found.length : 0;
    const initial = /^\p{Lu}$/u.test(word) && !isDigit(text.charCodeAt(at + 2));
    const own = initial || (lexicon.size > 0 && lexicon.has(`${word}.`));
    const end = at + Math.max(listed, matchAt(DOTTED, text, at).length, own ? word.length : 0);
    if (end < at + word.length) return undefined;
    const stopped = text[end] === "." && !/^(?:\.|["')\]]*$)/.test(text.slice(end + 1, end + 6));
    return stopped ? end + 1 : end;
  }

  /** As after the hyphen of "barn- och ungdomsvård". */
  #awaitsLastPart(at: number): boolean {
    return (
      this.text[at] === "," || this.data.cues("conjunction", matchAt(/ \p{L}+/uy, this.text, at).slice(1))
    );
  }

  #cutWord(at: number): number {
    const { text, data } = this;
    const word = matchAt(data.lang === "en" ? WORD : SWEDISH_WORD, text, at);
    let end = at + word.length;
    if (/[./]/.test(text.charAt(end)) || (data.lang === "sv" && word.length <= 2)) {
      const abbreviated = this.#endOfAbbreviation(at, word);
      if (abbreviated) return this.#add(at, abbreviated);
    }
    if (text[end] === "-" && data.cues("prefix", word) && isLatinLetter(text.charCodeAt(end + 1))) {
      end += 1 + matchAt(WORD, text, end + 1).length;
    }
    if (data.lang === "sv" && text[end] === "-" && this.#awaitsLastPart(end + 1)) end++;
    const apostrophe = text.slice(at, end).lastIndexOf("'");
    if (apostrophe < 0) return this.#addWord(at, end);
    const cut = [at + apostrophe - 1, at + apostrophe].find(
      (from) => from > at && data.cues("clitic", text.slice(from, end)),
    );
    return this.#add(cut === undefined ? at : this.#add(at, cut), end);
  }
}

/** See `Segmenter.tokenize`. */
export function tokenize(
  data: LanguageData,
  lexicon: UserLexicon,
  text: string,
  start: number,
  end: number,
): Token[] {
  const source = text.slice(start, end);
  const { text: regular, edits } = regularize(source);
  const tokens = new Tokenizer(regular.replace(/[\n\r]/g, " "), data, lexicon).cutAll();
  const inSource = sourceOffsets(edits);
  const isRegular = regular === source;
  for (const token of tokens) {
    token.start = start + inSource(token.start, "start");
    token.end = start + inSource(token.end, "end");
    if (!isRegular) token.text = text.slice(token.start, token.end);
  }
  const last = tokens.at(-1);
  if (last) last.spaceAfter = !/\S/.test(text.charAt(last.end));
  return tokens;
}
