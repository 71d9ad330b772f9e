import type { Constraint, Pattern } from "../../grammar/grammar.js";
import { ExpressionReader } from "./expressions.js";
import { Cursor, type Lexeme, lex, syntaxError } from "./lexer.js";
import { OPERATORS, type Pair, type Rule, type RuleContext, type RuleSet, ZERO } from "./rules.js";

const CONSTRAINT = /^([\p{L}\p{N}_[\]-]+) ?(==|!=|=) ?([^\s=!]+)$/u;

function readFilter({ value, place }: Lexeme): Pattern {
  const constraints = value.split(",").map((written): Constraint => {
    const regular = written
      .trim()
      .replace(/\s+/g, " ")
      .replace(/ ?\| ?/g, "|");
    const [, feature, operator, values] = CONSTRAINT.exec(regular) ?? [];
    if (!values) {
      throw syntaxError(
        `"${regular.slice(0, 40)}" is no constraint. Write a filter as filter(Acc=No, Mode!=wh).`,
        place,
      );
    }
    const variable = values.startsWith("$") ? values.slice(1) : undefined;
    const constants = new Set(variable === undefined ? values.replaceAll('"', "").split("|") : []);
    return { feature, operator: operator as Constraint["operator"], values: constants, variable, place };
  });
  return { category: "filter", constraints, place };
}

class RuleReader {
  readonly rules: Rule[] = [];
  readonly declared: Pair[] = [];
  private readonly expressions: ExpressionReader;

  constructor(private readonly cursor: Cursor) {
    this.expressions = new ExpressionReader(cursor);
  }

  statement(): void {
    const { cursor } = this;
    if (cursor.peek().type === "set" && cursor.sees("::=", 1)) this.definition();
    else if (cursor.takes("pairs")) {
      while (!cursor.sees(";")) for (const pair of this.pairs()) this.declared.push(pair);
    } else this.rules.push(this.rule());
    cursor.expect(";", "to end the statement");
  }

  private definition(): void {
    const { value, place } = this.cursor.next();
    const { definitions } = this.expressions;
    if (definitions.has(value))
      throw syntaxError(`<${value}> is already defined. Choose another name.`, place);
    this.cursor.next();
    definitions.set(value, this.expressions.choice());
  }

  /** Two sets pair their members in order. One symbol pairs with each member of a set. */
  private pairs(): Pair[] {
    const { place } = this.cursor.peek();
    const above = this.expressions.symbols();
    this.cursor.expect(":", "between a lexical and a surface symbol");
    const below = this.expressions.symbols();
    if (above.length !== below.length && above.length > 1 && below.length > 1) {
      throw syntaxError(
        `Sets of ${above.length} and ${below.length} symbols cannot be paired. Make them equal.`,
        place,
      );
    }
    const pairs = Array.from({ length: Math.max(above.length, below.length) }, (_, at) => ({
      lexical: above[at] ?? above[0],
      surface: below[at] ?? below[0],
    }));
    if (pairs.some(({ lexical, surface }) => lexical === ZERO && surface === ZERO)) {
      throw syntaxError("0:0 is no pair. Give one side a symbol.", place);
    }
    return pairs;
  }

  private rule(): Rule {
    const { cursor } = this;
    const { place, type } = cursor.peek();
    const name = type === "name" ? cursor.next().value : undefined;
    const centre = this.pairs();
    const operator = OPERATORS.find((each) => cursor.takes(each));
    if (!operator) throw cursor.unexpected(`one of ${OPERATORS.join(" ")}`);
    const contexts = [this.context()];
    while (cursor.takes("|")) contexts.push(this.context());
    const ignores = cursor.takes("ignore") ? this.expressions.members().test : () => false;
    return { name, place, centre, operator, contexts, ignores };
  }

  private context(): RuleContext {
    const left = this.expressions.sequence();
    this.cursor.expect("_", "for the centre's place (alternatives on one side need brackets)");
    const right = this.expressions.sequence();
    return {
      left,
      right,
      filter: this.cursor.peek().type === "filter" ? readFilter(this.cursor.next()) : undefined,
    };
  }
}

/** Declared pairs come first. A symbol with none declared prefers to stay as it is. */
function feasiblePairs(declared: Pair[], rules: Rule[]): RuleSet["pairs"] {
  const surfaces = new Map<string, Set<string>>();
  const listed = new Set(declared.map(({ lexical }) => lexical));
  for (const { lexical, surface } of [...declared, ...rules.flatMap(({ centre }) => centre)]) {
    const known = surfaces.get(lexical) ?? new Set(listed.has(lexical) && lexical !== ZERO ? [] : [lexical]);
    surfaces.set(lexical, known.add(surface));
  }
  return new Map(
    [...surfaces].map(([lexical, all]) => [lexical, [...all].map((surface) => ({ lexical, surface }))]),
  );
}

export function readRules(text: string, file: string): RuleSet {
  const lexemes = lex(text, file);
  const cursor = new Cursor(lexemes);
  const reader = new RuleReader(cursor);
  while (cursor.peek().type !== "end") reader.statement();
  const named = lexemes.filter(({ type }) => type === "symbol" || type === "quoted");
  const symbols = new Set(named.map(({ value }) => value));
  return { pairs: feasiblePairs(reader.declared, reader.rules), rules: reader.rules, symbols };
}
