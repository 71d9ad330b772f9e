import type { MacroNode, Name, RuleNode, Term } from "../grammar/ast.js";
import type { Grammar, Pattern, Rule, Slot } from "../grammar/grammar.js";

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

/** One rule for each that was written, however many alternatives its regent has. */
export const writtenRules = (rules: readonly Rule[]): Rule[] =>
  rules.filter(({ place }, at) => place !== rules[at - 1]?.place);

/** Each once, though rules share those of a macro. */
export const slotsOf = ({ rules }: Grammar): Slot[] => [...new Set(rules.flatMap(({ slots }) => slots))];

export const patternsOf = (grammar: Grammar): Pattern[] => [
  ...new Set([
    ...grammar.rules.map(({ regent }) => regent),
    ...slotsOf(grammar).flatMap(({ alternatives }) => alternatives.map(({ pattern }) => pattern)),
  ]),
];

export const isRequired = ({ repeat }: Slot): boolean => repeat === "" || repeat === "+";
