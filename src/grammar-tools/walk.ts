import type { MacroNode, Name, RuleNode, Term } from "../grammar/ast.js";
import type { Constraint, Grammar, Pattern, Rule, Slot } from "../grammar/grammar.js";
import { groupBy } from "../grammar/group.js";
import { describePlace } from "../utterance/errors.js";

export type Definition = RuleNode | MacroNode;

/** A choice and every choice inside it, those among a feature's values too. */
function choicesWithin(choice: Term[]): Term[][] {
  const inner = choice.flatMap(({ atom, constraints }) => [
    ...(atom.kind === "group" ? [atom.choice] : []),
    ...constraints.flatMap((node) => ("value" in node && "choice" in node.value ? [node.value.choice] : [])),
  ]);
  return [choice, ...inner.flatMap(choicesWithin)];
}

/** Every list of alternatives that is written in a rule or macro. */
export function choicesOf(definition: Definition): Term[][] {
  const slots = definition.body.flatMap((item) => (item.kind === "slot" ? [item.choice] : []));
  return [...(definition.kind === "rule" ? [definition.regent] : []), ...slots].flatMap(choicesWithin);
}

export const termsOf = (definitions: readonly Definition[]): Term[] => definitions.flatMap(choicesOf).flat();

export const macroCalls = (definitions: readonly Definition[]): Name[] =>
  termsOf(definitions).flatMap(({ atom }) => (atom.kind === "macro" ? [atom] : []));

/** The chains of orderings that are written in a rule or macro. */
export const chainsOf = ({ body }: Definition): Name[][][] =>
  body.flatMap((item) => (item.kind === "order" ? item.chains : []));

/** For each rule as it was written, the rules of its regent's alternatives. They share one body. */
export const writtenRules = (rules: readonly Rule[]): Rule[][] => [
  ...groupBy(rules, ({ place }) => [describePlace(place)]).values(),
];

/** Each once, though rules share those of a macro. */
export const slotsOf = ({ rules }: Grammar): Slot[] => [...new Set(rules.flatMap(({ slots }) => slots))];

export const patternsOf = (grammar: Grammar): Pattern[] => [
  ...new Set([
    ...grammar.rules.map(({ regent }) => regent),
    ...slotsOf(grammar).flatMap(({ alternatives }) => alternatives.map(({ pattern }) => pattern)),
  ]),
];

export const isRequired = ({ repeat }: Slot): boolean => repeat === "" || repeat === "+";

export const isRepeated = ({ repeat }: Slot): boolean => repeat === "*" || repeat === "+";

const constraintsIn = (slots: readonly Slot[]): Constraint[] =>
  slots.flatMap(({ alternatives }) => alternatives.flatMap(({ pattern }) => pattern.constraints));

/** The uses of each variable of a rule. */
export const variablesOf = ({ regent, slots }: Rule): Map<string, Constraint[]> =>
  groupBy([...regent.constraints, ...constraintsIn(slots)], ({ variable }) => (variable ? [variable] : []));

/** The variables that only one word can touch. `F==$x` is none of them: it asks that F have a value. */
export function idleVariables(rule: Rule): Set<string> {
  const repeated = new Set(constraintsIn(rule.slots.filter(isRepeated)));
  const isIdle = ([use, ...more]: Constraint[]): boolean =>
    more.length === 0 && use.operator !== "==" && !repeated.has(use);
  return new Set([...variablesOf(rule)].filter(([, uses]) => isIdle(uses)).map(([variable]) => variable));
}

/** Of the members that share a key, only the first. */
export const firstOfEach = <T>(members: Iterable<T>, keyOf: (member: T) => string): T[] =>
  Array.from(groupBy(members, (member) => [keyOf(member)]).values(), ([first]) => first);
