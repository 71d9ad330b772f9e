import { type Expression, type Pair, type PairTest, type Rule, ZERO } from "./rules.js";

/** A node of a nondeterministic automaton. It reads a pair if it has a test; with no successor, it accepts. */
interface Node {
  test?: PairTest;
  next: number[];
}

/** What one rule remembers at a point in the string. All lists are of nodes. */
export interface RuleState {
  id: number;
  /** The left contexts as far as they have matched. */
  left: number[];
  /** Right contexts that must not be completed. */
  barred: number[];
  /** Of each list, one right context must be completed. */
  owed: number[][];
  /** By a move's id; null where the rule forbids the move. */
  after: Map<number, RuleState | null>;
}

/** One rule as a deterministic automaton over pairs, built only as far as the input takes it. */
export class RuleAutomaton {
  readonly start: RuleState;
  private readonly nodes: Node[] = [];
  private readonly states = new Map<string, RuleState>();
  private readonly contexts: { leftStart: number; leftEnd: number; rightStart: number }[];

  constructor(readonly rule: Rule) {
    this.contexts = rule.contexts.map(({ left, right }) => {
      const leftEnd = this.add({ next: [] });
      return {
        leftStart: this.compile(left, leftEnd),
        leftEnd,
        rightStart: this.compile(right, this.add({ next: [] })),
      };
    });
    this.start = this.intern(this.close(this.contexts.map(({ leftStart }) => leftStart)), [], []);
  }

  /** `passes` says, for each context, whether its filter holds. Null where the rule is broken. */
  step(state: RuleState, pair: Pair, passes: readonly boolean[]): RuleState | null {
    const unseen = (pair.lexical === ZERO && pair.surface === ZERO) || this.rule.ignores(pair);
    const advance = (nodes: number[]): number[] => (unseen ? nodes : this.advance(nodes, pair));
    const matched = this.contexts.filter(({ leftEnd }, at) => passes[at] && state.left.includes(leftEnd));
    const rights = this.close(matched.map(({ rightStart }) => rightStart));
    const barred = this.close([...advance(state.barred), ...(this.bars(pair) ? rights : [])]);
    const owed = [...state.owed.map(advance), ...(this.restricts(pair) ? [rights] : [])];
    if (this.accepts(barred) || owed.some((nodes) => nodes.length === 0)) return null;
    const left = this.close([...advance(state.left), ...this.start.left]);
    return this.intern(
      left,
      barred,
      owed.filter((nodes) => !this.accepts(nodes)),
    );
  }

  private isCentre({ lexical, surface }: Pair): boolean {
    return this.rule.centre.some((pair) => pair.lexical === lexical && pair.surface === surface);
  }

  /** Whether the pair may stand only in one of the contexts. */
  private restricts(pair: Pair): boolean {
    return this.rule.operator.endsWith("=>") && this.isCentre(pair);
  }

  /** Whether the pair may stand in none of the contexts. */
  private bars(pair: Pair): boolean {
    const { operator, centre } = this.rule;
    if (operator === "/<=") return this.isCentre(pair);
    return (
      operator !== "=>" && !this.isCentre(pair) && centre.some(({ lexical }) => lexical === pair.lexical)
    );
  }

  private add(node: Node): number {
    return this.nodes.push(node) - 1;
  }

  /** Thompson's construction, from right to left. Gives the node at which the expression starts. */
  private compile(expression: Expression, then: number): number {
    switch (expression.kind) {
      case "pair":
        return this.add({ test: expression.test, next: [then] });
      case "sequence":
        return expression.parts.reduceRight((next, part) => this.compile(part, next), then);
      case "choice":
        return this.add({ next: expression.parts.map((part) => this.compile(part, then)) });
      case "?":
        return this.add({ next: [this.compile(expression.body, then), then] });
      default: {
        const loop = this.add({ next: [then] });
        const body = this.compile(expression.body, loop);
        this.nodes[loop].next.push(body);
        return expression.kind === "*" ? loop : body;
      }
    }
  }

  /** The reading and accepting nodes that are reached without reading, in order. */
  private close(from: number[]): number[] {
    const reached = new Set(from);
    for (const id of reached)
      if (!this.nodes[id].test) for (const next of this.nodes[id].next) reached.add(next);
    return [...reached]
      .filter((id) => this.nodes[id].test || this.nodes[id].next.length === 0)
      .sort((a, b) => a - b);
  }

  private advance(from: number[], pair: Pair): number[] {
    return this.close(from.flatMap((id) => (this.nodes[id].test?.(pair) ? this.nodes[id].next : [])));
  }

  private accepts(nodes: number[]): boolean {
    return nodes.some((id) => this.nodes[id].next.length === 0);
  }

  private intern(left: number[], barred: number[], lists: number[][]): RuleState {
    const distinct = new Map(lists.map((nodes) => [String(nodes), nodes]));
    const key = [left, barred, ...[...distinct.keys()].sort()].join(";");
    const owed = [...distinct.values()];
    const state = this.states.get(key) ?? { id: this.states.size, left, barred, owed, after: new Map() };
    this.states.set(key, state);
    return state;
  }
}
