import type { FeatureMap } from "../../grammar/unify.js";
import { CaesuraError } from "../../utterance/errors.js";
import { Machine, type Move, type State } from "./machine.js";
import { describeRule, type Rule, type RuleSet, ZERO } from "./rules.js";

/** One symbol of the lexical string. */
export interface Lexical {
  symbol: string;
  features: FeatureMap;
}

/** One pair of the result. An inserted pair has the source that follows it. */
export interface Realised<Source> extends Move {
  source: Source;
}

/** No realisation exists. The rules are a smallest set that shows it: without any one of them, one would. */
export interface Conflict<Source> {
  rules: Rule[];
  /** As far as any realisation gets. */
  source: Source;
}

/** The machine is dropped once it has stored this much. One sentence may add as much again. */
const MOST_STATES = 30_000;
const MOST_STEPS_A_SYMBOL = 500;

function overBudget({ rules }: RuleSet): CaesuraError {
  const budget = `${MOST_STATES} states a sentence, or ${MOST_STEPS_A_SYMBOL} steps a symbol`;
  const problem = `The rules leave too much open for the search (${budget}). Shorten their contexts, or allow fewer pairs.`;
  return new CaesuraError("two-level-budget", problem, { file: rules[0]?.place.file });
}

/**
 * Depth first, preferred pairs first, never trying a state twice at one place. Gives the move chosen at each
 * place or, where there is no way through, the furthest place reached.
 */
function search(machine: Machine, input: readonly Lexical[]): Move[] | number {
  const options = input.map(({ symbol, features }) => machine.moves(symbol, features));
  const states = [machine.start];
  const tried = new Int32Array(input.length + 1);
  const hopeless: (Set<State> | undefined)[] = new Array(input.length + 1);
  const mostStates = machine.size + MOST_STATES;
  let steps = MOST_STEPS_A_SYMBOL * (input.length + 100);
  let furthest = 0;
  for (let at = 0; at >= 0; ) {
    if (at === input.length && states[at].final)
      return options.map((moves, place) => moves[tried[place] - 1]);
    if (--steps < 0 || machine.size > mostStates) throw overBudget(machine.ruleSet);
    furthest = Math.max(furthest, at);
    if (at === input.length || tried[at] === options[at].length) {
      hopeless[at] = (hopeless[at] ?? new Set()).add(states[at]);
      at--;
      continue;
    }
    const next = machine.step(states[at], options[at][tried[at]++]);
    if (!next || hopeless[at + 1]?.has(next)) continue;
    states[++at] = next;
    tried[at] = 0;
  }
  return Math.min(furthest, input.length - 1);
}

function findConflict<Source extends Lexical>(
  ruleSet: RuleSet,
  input: Source[],
  reached: number,
): Conflict<Source> {
  let rules = [...ruleSet.rules];
  for (const rule of ruleSet.rules) {
    const others = rules.filter((other) => other !== rule);
    // Dropping a rule must not move the blame to another fault, later in the string.
    const result = search(new Machine({ ...ruleSet, rules: others }), input);
    if (result === reached) rules = others;
  }
  return { rules, source: input[reached] };
}

export function conflictError({ rules }: Conflict<unknown>, where: string): CaesuraError {
  const named = rules.map(describeRule).join(", ");
  const problem =
    rules.length === 1
      ? `The rule ${named} allows no realisation ${where}. Widen it, or declare another pair.`
      : `These rules conflict ${where}: ${named}. Narrow the context or filter of one of them.`;
  return new CaesuraError("two-level-conflict", problem, rules[0]?.place);
}

export type Realiser = <Source extends Lexical>(input: Source[]) => Realised<Source>[] | Conflict<Source>;

/** Finds the realisation that satisfies every rule. Of several, it takes the one with preferred pairs earliest. */
export function createRealiser(ruleSet: RuleSet): Realiser {
  let machine = new Machine(ruleSet);
  const inserts = ruleSet.pairs.has(ZERO);
  return (given) => {
    if (machine.size > MOST_STATES) machine = new Machine(ruleSet);
    const input = inserts ? given.flatMap((source) => [{ ...source, symbol: ZERO }, source]) : given;
    const moves = search(machine, input);
    if (typeof moves === "number") return findConflict(ruleSet, input, moves);
    return moves
      .map(({ id, pair, passed }, at) => ({ id, pair, passed, source: input[at] }))
      .filter(({ pair }) => pair.lexical !== ZERO || pair.surface !== ZERO);
  };
}
