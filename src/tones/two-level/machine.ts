import type { Pattern } from "../../grammar/grammar.js";
import { type FeatureMap, isBindings, NO_BINDINGS, unify } from "../../grammar/unify.js";
import { RuleAutomaton, type RuleState } from "./automaton.js";
import type { Pair, RuleSet } from "./rules.js";

/** A pair, with the filters that hold where it stands. */
export interface Move {
  id: number;
  pair: Pair;
  passed: ReadonlySet<Pattern>;
}

/** A state of all the rules at once. */
export interface State {
  parts: RuleState[];
  final: boolean;
  /** By a move's id; null where some rule forbids the move. */
  after: Map<number, State | null>;
}

interface SymbolMoves {
  /** The filters of the rules about this lexical symbol. */
  filters: Pattern[];
  byOutcome: Map<string, Move[]>;
}

/** The intersection of the rules' automata. It keeps the states that it has met, so a step is mostly a look-up. */
export class Machine {
  readonly start: State;
  private readonly automata: RuleAutomaton[];
  private readonly states = new Map<string, State>();
  private readonly symbols = new Map<string, SymbolMoves>();
  private moveCount = 0;

  constructor(readonly ruleSet: RuleSet) {
    this.automata = ruleSet.rules.map((rule) => new RuleAutomaton(rule));
    this.start = this.intern(this.automata.map(({ start }) => start));
  }

  /** How much it has stored. */
  get size(): number {
    return this.states.size + this.moveCount;
  }

  /** The ways to realise a lexical symbol of a word with these features, preferred first. */
  moves(lexical: string, features: FeatureMap): Move[] {
    const { filters, byOutcome } = this.symbols.get(lexical) ?? this.addSymbol(lexical);
    let outcome = "";
    for (const filter of filters) outcome += isBindings(unify(filter, features, NO_BINDINGS)) ? "+" : "-";
    let moves = byOutcome.get(outcome);
    if (!moves) {
      const passed = new Set(filters.filter((_, at) => outcome[at] === "+"));
      const pairs = this.ruleSet.pairs.get(lexical) ?? [{ lexical, surface: lexical }];
      moves = pairs.map((pair) => ({ id: this.moveCount++, pair, passed }));
      byOutcome.set(outcome, moves);
    }
    return moves;
  }

  step(state: State, move: Move): State | null {
    let next = state.after.get(move.id);
    if (next === undefined) {
      const parts = state.parts.map((part, at) => stepRule(this.automata[at], part, move));
      next = parts.every((part) => part !== null) ? this.intern(parts) : null;
      state.after.set(move.id, next);
    }
    return next;
  }

  private addSymbol(lexical: string): SymbolMoves {
    const rules = this.ruleSet.rules.filter(({ centre }) => centre.some((pair) => pair.lexical === lexical));
    const filters = rules.flatMap(({ contexts }) => contexts.flatMap(({ filter }) => filter ?? []));
    const added = { filters, byOutcome: new Map() };
    this.symbols.set(lexical, added);
    return added;
  }

  private intern(parts: RuleState[]): State {
    const key = parts.map(({ id }) => id).join();
    const state = this.states.get(key) ?? {
      parts,
      final: parts.every(({ owed }) => owed.length === 0),
      after: new Map(),
    };
    this.states.set(key, state);
    return state;
  }
}

function stepRule(automaton: RuleAutomaton, state: RuleState, { id, pair, passed }: Move): RuleState | null {
  let next = state.after.get(id);
  if (next === undefined) {
    const passes = automaton.rule.contexts.map(({ filter }) => !filter || passed.has(filter));
    next = automaton.step(state, pair, passes);
    state.after.set(id, next);
  }
  return next;
}
