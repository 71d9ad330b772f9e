import type { Token } from "../utterance/utterance.js";
import type { LanguageData } from "./language.js";
import { inBothCases, isDigit, isLatinLetter } from "./regular.js";

/** Marks that leave the word before them as it is, where a space or the sentence's end follows. */
const CLOSING_MARKS = ',;:?!)"';
/** A hyphen before one of these may be the "to" of a range. */
const RANGE_ENDS = ["weekday", "month", "short-month", "open-end"];
// One bit for each of a, e, i, o, u and y.
const VOWEL_BITS = 0x1104111;

/** Whether a form is two or more Latin letters with a vowel, in lower case after the first. */
function looksPlain(form: string): boolean {
  let vowel = false;
  for (let at = 0; at < form.length; at++) {
    const code = form.charCodeAt(at);
    if (!isLatinLetter(code) || (at > 0 && (code & 32) === 0)) return false;
    vowel ||= code > 127 || ((VOWEL_BITS >> ((code | 32) - 97)) & 1) === 1;
  }
  return vowel && form.length > 1;
}

const formAt = (tokens: readonly Token[], at: number): string => (at < tokens.length ? tokens[at].form : "");

/** Tells the tokens that every classifier would pass over, which spares nearly all of a text the search. */
export class PlainTokens {
  /** Words that look plain, but may be short for something. */
  readonly #special: ReadonlySet<string>;
  readonly #rangeEnds: ReadonlySet<string>;

  constructor(private readonly data: LanguageData) {
    const { abbreviations, units, currencies, members } = data;
    this.#special = new Set([
      ...abbreviations.firstWords(({ needsStop, written }) => !needsStop || written.includes(" ")),
      ...units.firstWords(({ conditions }) => conditions.length === 0),
      ...currencies.firstWords(),
      ...[...members("letters")].flatMap(inBothCases),
      ...members("small-numeral"),
    ]);
    this.#rangeEnds = new Set(RANGE_ENDS.flatMap((name) => [...members(name)]).flatMap(inBothCases));
  }

  /** `afterExpression` where what was said last was no ordinary word. */
  kindOf(tokens: readonly Token[], at: number, afterExpression: boolean): "word" | "mark" | undefined {
    const { form } = tokens[at];
    if (form.length === 1 && form !== "a")
      return this.#isMark(tokens, at, afterExpression) ? "mark" : undefined;
    if (afterExpression || !this.#standsAlone(tokens, at)) return undefined;
    const isArticle = form === "a" && isLatinLetter(formAt(tokens, at + 1).charCodeAt(0));
    return isArticle || this.#isWord(form) ? "word" : undefined;
  }

  #isWord(form: string): boolean {
    return looksPlain(form) && !this.#special.has(form);
  }

  /** Whether nothing is joined to the token that could change its reading. */
  #standsAlone(tokens: readonly Token[], at: number): boolean {
    const last = tokens.length - 1;
    if (tokens[at].spaceAfter || at === last) return true;
    const { form, spaceAfter } = tokens[at + 1];
    if (form === ",") return true;
    if (form === ".") return at + 1 === last && !this.data.abbreviations.mayStart(tokens[at].form);
    if (form === "-")
      return this.#joinsWords(tokens, at + 1) && !this.data.cues("bound-prefix", tokens[at].form);
    return form.length === 1 && CLOSING_MARKS.includes(form) && (spaceAfter || at + 1 === last);
  }

  #joinsWords(tokens: readonly Token[], hyphen: number): boolean {
    const next = formAt(tokens, hyphen + 1);
    return !tokens[hyphen].spaceAfter && this.#isWord(next) && !this.#rangeEnds.has(next);
  }

  #isMark(tokens: readonly Token[], at: number, afterExpression: boolean): boolean {
    const { form, spaceAfter } = tokens[at];
    switch (form) {
      case ".": // ".NET"
        return spaceAfter || !isLatinLetter(formAt(tokens, at + 1).charCodeAt(0));
      case "(": // a telephone number, or "file(s)"
        return !afterExpression && !isDigit(formAt(tokens, at + 1).charCodeAt(0));
      case '"': // inches
        return !afterExpression;
      case ":": // a ratio
        return spaceAfter && !afterExpression;
      case "-":
        return !afterExpression && this.#joinsWords(tokens, at);
      default:
        return CLOSING_MARKS.includes(form);
    }
  }
}
