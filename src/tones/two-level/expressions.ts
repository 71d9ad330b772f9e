import type { Place } from "../../utterance/errors.js";
import { type Cursor, syntaxError } from "./lexer.js";
import type { Expression, PairTest } from "./rules.js";

/** With its definitions written out, a context may have this many parts. */
const LARGEST = 2000;
const DEEPEST = 32;

const sizeOf = (parts: Expression[]): number => parts.reduce((sum, { size }) => sum + size, 1);

function pairOf(lexical: string[] | undefined, surface: string[] | undefined): PairTest {
  const [above, below] = [lexical && new Set(lexical), surface && new Set(surface)];
  return (pair) => (above?.has(pair.lexical) ?? true) && (below?.has(pair.surface) ?? true);
}

/** A symbol with no colon is one of the surface. */
function setOf(symbols: string[]): Expression {
  return { kind: "pair", test: pairOf(undefined, symbols), symbols: [...new Set(symbols)], size: 1 };
}

/** Alternatives of one pair each become one test, so that they can serve as a set. */
function choiceOf(parts: Expression[]): Expression {
  const singles = parts.filter((part) => part.kind === "pair");
  if (singles.length < parts.length) return { kind: "choice", parts, size: sizeOf(parts) };
  if (singles.every(({ symbols }) => symbols)) return setOf(singles.flatMap(({ symbols }) => symbols ?? []));
  return { kind: "pair", test: (pair) => singles.some(({ test }) => test(pair)), size: sizeOf(parts) };
}

/** Reads the regular expressions of a rule file, and keeps its definitions. */
export class ExpressionReader {
  readonly definitions = new Map<string, Expression>();
  private depth = 0;

  constructor(private readonly cursor: Cursor) {}

  choice(): Expression {
    const parts = [this.sequence()];
    while (this.cursor.takes("|")) parts.push(this.sequence());
    return this.bounded(parts.length === 1 ? parts[0] : choiceOf(parts));
  }

  sequence(): Expression {
    const parts: Expression[] = [];
    while (this.startsOperand() || this.cursor.sees(":")) parts.push(this.repeated());
    return this.bounded(parts.length === 1 ? parts[0] : { kind: "sequence", parts, size: sizeOf(parts) });
  }

  /** Pairs and sets in a row, as one class. */
  members(): Expression & { kind: "pair" } {
    const { place } = this.cursor.peek();
    const row = this.sequence();
    const all = choiceOf(row.kind === "sequence" ? row.parts : [row]);
    if (all.kind === "pair") return all;
    throw syntaxError("Only symbols, pairs and sets can be listed here, not a longer expression.", place);
  }

  /** One side of a pair. */
  symbols(): string[] {
    const { place } = this.cursor.peek();
    if (!this.startsOperand()) throw this.cursor.unexpected("a symbol or a set");
    return this.symbolsOf(this.operand(), place);
  }

  private symbolsOf(side: Expression, place: Place): string[] {
    if (side.kind === "pair" && side.symbols?.length) return side.symbols;
    throw syntaxError("A side of a pair must be a symbol or a set of symbols, such as [b d g].", place);
  }

  private bounded(expression: Expression): Expression {
    if (expression.size <= LARGEST) return expression;
    const problem = `With its definitions written out, this has more than ${LARGEST} parts. Simplify it.`;
    throw syntaxError(problem, this.cursor.peek().place);
  }

  private startsOperand(): boolean {
    const { cursor } = this;
    return (
      ["symbol", "quoted", "set"].includes(cursor.peek().type) ||
      ["(", "[", "[^"].some((mark) => cursor.sees(mark))
    );
  }

  /** `?`, `*` and `+` are symbols too, so they repeat only right after a closing bracket. */
  private repeated(): Expression {
    const body = this.pair();
    const { type, value, glued } = this.cursor.peek();
    if (type !== "symbol" || !glued || (value !== "?" && value !== "*" && value !== "+")) return body;
    this.cursor.next();
    return { kind: value, body, size: body.size + 1 };
  }

  private pair(): Expression {
    const { cursor } = this;
    const { place } = cursor.peek();
    const first = cursor.sees(":") ? undefined : this.operand();
    if (first && !(cursor.sees(":") && cursor.peek().glued)) return first;
    cursor.next();
    const surface = cursor.peek().glued && this.startsOperand() ? this.symbols() : undefined;
    return { kind: "pair", test: pairOf(first && this.symbolsOf(first, place), surface), size: 1 };
  }

  private operand(): Expression {
    const { type, value, place } = this.cursor.next();
    if (type === "set") {
      const defined = this.definitions.get(value);
      if (!defined)
        throw syntaxError(`<${value}> is not defined. Write "<${value}> ::= …;" above its first use.`, place);
      return defined;
    }
    if (type !== "mark") return setOf([value]);
    if (++this.depth > DEEPEST) throw syntaxError(`Brackets nest more than ${DEEPEST} deep here.`, place);
    const inside = value === "(" ? this.choice() : this.members();
    this.cursor.expect(value === "(" ? ")" : "]", `to close the bracket of line ${place.line}`);
    this.depth--;
    if (value !== "[^" || inside.kind !== "pair") return inside;
    return { kind: "pair", test: (pair) => !inside.test(pair), size: inside.size + 1 };
  }
}
