import moo from "moo";
import { CaesuraError, type Place } from "../utterance/errors.js";

export interface Lexeme {
  type: string;
  /** As written. */
  text: string;
  /** Without quotes, escapes, `$` or `@`. */
  value: string;
  place: Required<Place>;
}

/** Brackets may nest this deep, so that nothing that walks a rule can overflow the stack. */
const DEEPEST = 32;

const NAME = String.raw`[\p{L}\p{N}_][\p{L}\p{M}\p{N}_\-]*`;

const lexer = moo.compile({
  space: { match: /\s+/u, lineBreaks: true },
  comment: /%[^\n]*/u,
  string: { match: /"(?:[^"\\\n]|\\[^\n])*"/u, value: (text) => text.slice(1, -1).replace(/\\(.)/g, "$1") },
  variable: { match: new RegExp(`\\$${NAME}`, "u"), value: (text) => text.slice(1) },
  macro: { match: new RegExp(`@${NAME}`, "u"), value: (text) => text.slice(1) },
  name: new RegExp(NAME, "u"),
  mark: /:>|==|!=|[-=:,.|?*+<(){}[\]]/u,
  stray: /[^\s]/u,
});

function describeStray(character: string): string {
  if (character === '"') return "This quotation is not closed on its line.";
  if (character === ">") return 'Found ">". Orderings are written with "<", and a rule\'s arrow is ":>".';
  if ("#/".includes(character)) return `Found "${character}". A comment starts with "%".`;
  if ("$@".includes(character)) return `A name must follow "${character}".`;
  return `Found ${JSON.stringify(character)}. Put a value that holds it in straight double quotes.`;
}

/** The lexemes of a grammar file, without its white space and comments. */
export function lex(text: string, file: string): Lexeme[] {
  const lexemes: Lexeme[] = [];
  let depth = 0;
  for (const token of lexer.reset(
    text
      .replace(/^\uFEFF/, "")
      .replace(/\r\n?/g, "\n")
      .normalize(),
  )) {
    const { type = "stray", value } = token;
    if (type === "space" || type === "comment") continue;
    const place = { file, line: token.line, column: token.col };
    if (type === "stray") throw new CaesuraError("grammar-syntax", describeStray(value), place);
    depth += Number(token.text === "(") - Number(token.text === ")");
    if (depth > DEEPEST) {
      throw new CaesuraError("grammar-syntax", `Brackets nest more than ${DEEPEST} deep here.`, place);
    }
    lexemes.push({ type, text: token.text, value, place });
  }
  return lexemes;
}
