import nearley from "nearley";
import { CaesuraError } from "../utterance/errors.js";
import type { Statement } from "./ast.js";
import { type Lexeme, lex } from "./lexer.js";
import rules from "./syntax.generated.js";

/** A statement may have this many lexemes, which keeps the Earley table small. */
const LONGEST = 10_000;

const SYNTAX = nearley.Grammar.fromCompiled(rules as unknown as nearley.CompiledRules);

const KINDS: Record<string, string> = {
  name: "a name",
  string: "a quotation",
  macro: "a macro",
  variable: "a variable",
};

/** The part of nearley's state that tells what could have come next. Its typings leave it out. */
interface EarleyTable {
  current: number;
  table: { scannable: { dot: number; rule: { symbols: { type?: string; literal?: string }[] } }[] }[];
}

function expected(parser: nearley.Parser): string {
  const { table, current } = parser as unknown as EarleyTable;
  const symbols = table[current].scannable.map(({ rule, dot }) => rule.symbols[dot]);
  const names = [
    ...new Set(symbols.map(({ type, literal }) => (type ? KINDS[type] : `"${literal}"`))),
  ].sort();
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : names[0];
}

function parseStatement(lexemes: Lexeme[]): Statement {
  if (lexemes.length > LONGEST) {
    const problem = `This statement has more than ${LONGEST} parts. Split it into macros.`;
    throw new CaesuraError("grammar-syntax", problem, lexemes[0].place);
  }
  let read = 0;
  const lexer = { reset() {}, next: () => lexemes[read++], save: () => ({}), formatError: () => "" };
  const parser = new nearley.Parser(SYNTAX, { lexer });
  // nearley's own report walks every derivation, and is not for grammar writers.
  Object.assign(parser, { reportError: () => "" });
  try {
    parser.feed("");
  } catch {
    const { text, place } = lexemes[read - 1];
    const hint = text === ":>" && read > 2 ? " Does the rule before lack its full stop?" : "";
    throw new CaesuraError(
      "grammar-syntax",
      `Expected ${expected(parser)}, but found "${text}".${hint}`,
      place,
    );
  }
  if (parser.results.length > 0) return parser.results[0];
  const { text, place } = lexemes[lexemes.length - 1];
  const end = { ...place, column: place.column + text.length };
  throw new CaesuraError("grammar-syntax", `Expected ${expected(parser)}, but the file ends.`, end);
}

/** Reads one file. The first syntax error is thrown, unless `onError` takes each so that reading goes on. */
export function parseStatements(
  text: string,
  file: string,
  onError?: (error: CaesuraError) => void,
): Statement[] {
  const lexemes = lex(text, file);
  const statements: Statement[] = [];
  let start = 0;
  lexemes.forEach((lexeme, at) => {
    if (lexeme.text !== "." && at < lexemes.length - 1) return;
    try {
      statements.push(parseStatement(lexemes.slice(start, at + 1)));
    } catch (error) {
      if (!(onError && error instanceof CaesuraError)) throw error;
      onError(error);
    }
    start = at + 1;
  });
  return statements;
}
