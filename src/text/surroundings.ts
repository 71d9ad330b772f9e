import { isCapitalized } from "./regular.js";

/** Whether a word is in a class of `cues.tsv`, whatever its case. */
export type Cues = (name: string, word: string) => boolean;

/** How far back the text before something is looked at. */
export const LOOK_BACK = 64;

const LONGEST_QUOTATION = 400;
const WORD_AFTER = /^[ -]?(\p{L}+)/u;

/** The text on both sides of something, and the questions that rules ask of it. */
export class Surroundings {
  readonly before: string;
  readonly after: string;

  constructor(
    readonly text: string,
    readonly at: number,
    end: number,
    readonly cues: Cues,
  ) {
    this.before = text.slice(Math.max(0, at - LOOK_BACK), at);
    this.after = text.slice(end);
  }

  /** Whether a quotation in these marks has been opened and not closed. */
  isInQuotes(mark: "'" | '"'): boolean {
    const earlier = this.text.slice(Math.max(0, this.at - LONGEST_QUOTATION), this.at);
    // Neither an apostrophe inside a word nor that of "'80s" is a quotation mark.
    const marks = earlier.replace(/(?<=\p{L})'(?=\p{L})|'(?=\d\d)/gu, "");
    const last = marks.lastIndexOf(mark);
    return last >= 0 && /^[ (["']?$/.test(marks.charAt(last - 1));
  }

  /** The word just before, or `back` words further, less an abbreviation's stop. Other marks stay on it. */
  wordBefore(back = 0): string {
    let text = this.before.trimEnd();
    for (let left = back; left > 0; left--) text = text.slice(0, Math.max(text.lastIndexOf(" "), 0));
    return text.slice(text.lastIndexOf(" ") + 1).replace(/^["'([]+|\.$/g, "");
  }

  get wordAfter(): string {
    return WORD_AFTER.exec(this.after)?.[1] ?? "";
  }

  /** Whether a word of the class comes just before, as "room" does in "Room 12", "room: 12" and "room #12". */
  follows(name: string): boolean {
    const word = this.wordBefore();
    return this.cues(name, word === "#" ? this.wordBefore(1) : word.replace(/:$/, ""));
  }

  get followsNumber(): boolean {
    return /[\d¼-¾⅐-⅞][ -]?$/.test(this.before.slice(-2)) || this.follows("number-word");
  }

  get precedesNoun(): boolean {
    return this.wordAfter !== "" && !this.precedes("function");
  }

  /** Whether a word of the class is among the last few. */
  isNear(name: string): boolean {
    return (this.before.match(/\p{L}+/gu) ?? []).some((word) => this.cues(name, word));
  }

  precedes(name: string): boolean {
    return this.cues(name, this.wordAfter);
  }

  looksPlural(word: string): boolean {
    if (this.cues("function", word) || this.cues("not-plural", word) || /(?:ss|us|is)$/.test(word))
      return false;
    return (
      this.cues("irregular-plural", word) ||
      [1, 2, 3].some((count) => this.cues("plural-ending", word.slice(-count)))
    );
  }

  /** Whether a word has a capital that the start of a sentence would not explain. */
  isName(word: string): boolean {
    return isCapitalized(word) && !this.cues("function", word) && !this.cues("opener", word);
  }
}

/** Whether a weekday's abbreviation has a date after it, or another weekday beside it. */
function isByDate({ before, after, cues }: Surroundings): boolean {
  const next = /^(?:,? (?:\p{Ll}{2,7} )?| ?[-–/&] ?)(\p{L}+)/u.exec(after)?.[1] ?? "";
  const last = /(\p{L}+)\.?(?:, | ?[-–/&] ?| \p{Ll}{2,7} )$/u.exec(before)?.[1] ?? "";
  const dated = /^[,:]? \d/.test(after) || cues("month", next) || cues("short-month", next);
  return dated || cues("weekday", next) || cues("weekday", last);
}

/** The conditions that the data files may name. `lexicon/en/text/abbreviations.tsv` explains them. */
const CONDITIONS = new Map<string, (around: Surroundings) => boolean>(
  Object.entries({
    "after-number": (around) => around.followsNumber,
    "before-number": ({ after }) => /^ ?#?[-−$£€¥]?\.?[\d¼-¾⅐-⅞]/.test(after),
    "before-numeral": ({ after }) => /^ ?(?:#?\d|[IVX]+\b(?![' ]\p{Ll}))/u.test(after),
    "after-name": (around) =>
      /[\p{L}.] $/u.test(around.before) && around.isName(around.wordBefore().replace(/^\d+\p{Ll}+$/u, "N")),
    "before-name": (around) => around.isName(around.wordAfter) || /^ ?\p{Lu}\./u.test(around.after),
    "before-noun": (around) => around.precedesNoun,
    "before-plural": (around) => around.looksPlural(around.wordAfter),
    "before-word": (around) => around.wordAfter !== "",
    "after-address": ({ before }) =>
      /(?:\d\p{L}? (?:\p{Lu}[\p{L}.']* ){1,3}|\d(?:st|nd|rd|th) )$/u.test(before),
    "after-house-number": ({ before }) => /(?:^| )\d{1,5} $/.test(before),
    "after-day": ({ before }) => /(?<![\d.,:])\d{1,2}(?:st|nd|rd|th|:[ae])?(?: of)?[ -]$/.test(before),
    "after-decimal": ({ before }) => /\d[.,]\d+ ?$/.test(before),
    "after-feet": ({ before }) => /(?:ft|feet|foot)\.? \d+ ?$/.test(before),
    "in-duration": ({ before, after }) => /\d(?:h|hrs?) ?\d\d?$/.test(before) || /^ ?\d\d?s\b/.test(after),
    "in-angle": ({ before }) => /\d° ?\d\d?(?:' ?[\d.]+)?(?:["'] ?)?$/.test(before),
    "before-code": ({ after }) => /^[a-z][a-z\d]*(?:\(|_[a-z]|[A-Z][a-z]|\.[a-z]\w*\()/.test(after),
    "after-operand": ({ before }) => /(?:[\d)]|(?<!\p{L})\p{L}{1,2})$/u.test(before),
    "by-date": isByDate,
    "after-place": (around) =>
      /\b[DR]-$/.test(around.before) || around.isName(/(\p{Lu}\p{Ll}+), $/u.exec(around.before)?.[1] ?? ""),
    "before-postcode": ({ after }) => /^,? \d{5}(?!\d)/.test(after),
    "between-operands": ({ before, after }) =>
      /(?:[\d)}²³%π]|(?<!\p{L})\p{L}) ?$/u.test(before) &&
      /^ ?(?:[-−$£€]?\.?[\d({\\π√]|\p{L}(?!\p{L}))/u.test(after) &&
      before.endsWith(" ") === after.startsWith(" "),
    "between-words": ({ before, after }) =>
      /[\p{L}\d)}%"'] $/u.test(before) && /^ [\p{L}\d(\\$£€]/u.test(after),
    "on-previous": ({ before }) => /[\p{L}\d]$/u.test(before),
    "on-next": ({ after }) => /^[\p{L}\d]/u.test(after),
    "in-quotes": (around) => around.isInQuotes(around.text[around.at] === '"' ? '"' : "'"),
    "in-sum": ({ after }) => /^[^=\p{L}]{1,24}=/u.test(after),
    first: ({ before }) => !/[\p{L}\d]/u.test(before),
  } satisfies Record<string, (around: Surroundings) => boolean>),
);

export type Condition = (around: Surroundings) => boolean;

/** A condition by its name, such as `after-number`, `before:month` or `!first`. */
export function conditionNamed(name: string): Condition | undefined {
  if (name.startsWith("!")) {
    const opposite = conditionNamed(name.slice(1));
    return opposite && ((around) => !opposite(around));
  }
  const [side, cue] = name.split(":");
  if (side === "after") return (around) => around.follows(cue);
  if (side === "near") return (around) => around.isNear(cue);
  if (side === "before") return (around) => around.precedes(cue);
  return CONDITIONS.get(name);
}
