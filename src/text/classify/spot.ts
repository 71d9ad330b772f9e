import type { Dictionary } from "../../utterance/dictionary.js";
import type { Token } from "../../utterance/utterance.js";
import type { Expression } from "../expression.js";
import type { LanguageData } from "../language.js";
import { Surroundings } from "../surroundings.js";

/** Regular text that is being read, with what else is known of it. */
export interface Passage {
  text: string;
  data: LanguageData;
  dictionary: Dictionary | undefined;
  /** The token at an offset, for its tag. */
  tokenAt(offset: number): Token | undefined;
}

/** What was said last, unless it was an ordinary word. */
export interface Recent {
  previous?: Expression;
  /** The first half of the range that is being read, or has just been. */
  rangeFrom?: Expression;
}

/** The place where the next expression starts. `after` is the text from there on. */
export class Spot extends Surroundings {
  readonly data: LanguageData;

  constructor(
    readonly passage: Passage,
    at: number,
    readonly recent: Recent,
  ) {
    super(passage.text, at, at, passage.data.cues);
    this.data = passage.data;
  }

  get isEnglish(): boolean {
    return this.data.lang === "en";
  }

  /** Whether a letter or digit comes just before. */
  get isInsideWord(): boolean {
    return /[\p{L}\d]/u.test(this.before.slice(-1));
  }

  /** The text after an expression of this length. */
  rest(length: number): string {
    return this.after.slice(length);
  }

  /** The surroundings of an expression of this length. */
  around(length: number): Surroundings {
    return new Surroundings(this.text, this.at, this.at + length, this.cues);
  }

  /** The token that starts the next word after an expression of this length. */
  tokenAfter(length: number): Token | undefined {
    return this.passage.tokenAt(this.at + length + 1);
  }

  /** The first half of a range, where its second half starts here. */
  get rangeFrom(): Expression | undefined {
    return this.recent.previous?.kind === "phrase" ? this.recent.rangeFrom : undefined;
  }

  /** Whether a cue of the class comes before, with at most small words between: "my PIN is". */
  isIntroducedBy(name: string): boolean {
    const words = this.before.match(/\p{L}+|\d+|[,;!?]/gu) ?? [];
    const cue = words.findLast((word) => !this.cues("filler", word));
    return this.cues(name, cue ?? "");
  }
}

export interface Classified {
  length: number;
  expression: Expression;
}

/** Tells what starts at a spot, if it is of the classifier's kind. */
export type Classifier = (spot: Spot) => Classified | undefined;
