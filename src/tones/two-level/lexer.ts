import moo from "moo";
import { CaesuraError, type Place } from "../../utterance/errors.js";

export interface Lexeme {
  type: string;
  /** Without quotes or brackets. */
  value: string;
  text: string;
  /** No white space parts it from the lexeme before. */
  glued: boolean;
  place: Required<Place>;
}

const inner = (text: string): string => text.slice(1, -1);

const lexer = moo.compile({
  space: { match: /\s+/, lineBreaks: true },
  comment: /%[^\n]*/,
  filter: {
    match: /filter *\([^()]*\)/,
    lineBreaks: true,
    value: (text) => inner(text.slice(text.indexOf("("))),
  },
  mark: /::=|<=>|\/<=|<=|=>|\[\^|[:;|()[\]]/,
  set: { match: /<[^\s<>]+>/, value: inner },
  name: { match: /\{[^{}\n]+\}/, value: inner },
  quoted: { match: /"[^"\s]+"/, value: inner },
  symbol: {
    match: /(?:[^\s:;|()[\]<>{}"=]|=(?!>))+/,
    type: moo.keywords({ mark: ["_", "pairs", "ignore"] }),
  },
  stray: /[^\s]/,
});

export function syntaxError(problem: string, place: Place): CaesuraError {
  return new CaesuraError("two-level-syntax", problem, place);
}

/** The lexemes of a rule file, closed by one of type `end`. */
export function lex(text: string, file: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  let glued = false;
  let place = { file, line: 1, column: 1 };
  for (const { type = "stray", value, text: written, line, col } of lexer.reset(
    text.replace(/\r\n?/g, "\n"),
  )) {
    if (type === "space" || type === "comment") {
      glued = false;
      continue;
    }
    place = { file, line, column: col };
    if (type === "stray") {
      throw syntaxError(
        `This ${value} has no partner. Sets are <Name>, rule names {name}, quoted symbols "a:".`,
        place,
      );
    }
    lexemes.push({ type, value, text: written, glued, place });
    glued = true;
  }
  return [...lexemes, { type: "end", value: "", text: "", glued: false, place }];
}

/** A place in the lexemes, for a parser by recursive descent. */
export class Cursor {
  private at = 0;

  constructor(private readonly lexemes: Lexeme[]) {}

  peek(ahead = 0): Lexeme {
    return this.lexemes[Math.min(this.at + ahead, this.lexemes.length - 1)];
  }

  next(): Lexeme {
    const lexeme = this.peek();
    this.at++;
    return lexeme;
  }

  sees(mark: string, ahead = 0): boolean {
    const { type, value } = this.peek(ahead);
    return type === "mark" && value === mark;
  }

  takes(mark: string): boolean {
    const seen = this.sees(mark);
    if (seen) this.at++;
    return seen;
  }

  expect(mark: string, purpose: string): void {
    if (!this.takes(mark)) throw this.unexpected(`"${mark}" ${purpose}`);
  }

  unexpected(wanted: string): CaesuraError {
    const { type, text, place } = this.peek();
    const found = type === "end" ? "the end of the file" : `"${text.slice(0, 40)}"`;
    return syntaxError(`Expected ${wanted}, but found ${found}.`, place);
  }
}
