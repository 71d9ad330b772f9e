import {
  type Alternative,
  type Constraint,
  type Grammar,
  isPresence,
  namesOf,
  type Pattern,
  type Rule,
  SELF,
  type Slot,
} from "../grammar/grammar.js";
import { groupBy } from "../grammar/group.js";
import { intern } from "../parser/intern.js";
import { Layout } from "./order.js";
import { printPattern, printRule } from "./print.js";
import { findLive, mayShow } from "./reach.js";
import { firstOfEach, idleVariables, isRequired, writtenRules } from "./walk.js";

// The grammars that these give are for printing: a parser needs them read in again.

type Rewrite = (alternative: Alternative, slot: Slot) => Alternative | undefined;

function withRules(grammar: Grammar, rules: Rule[]): Grammar {
  return { ...grammar, rules, byCategory: groupBy(rules, ({ regent }) => [regent.category]) };
}

/** Changes or removes alternatives. An emptied slot goes, with its orderings; if it is required, so does its rule. */
export function rewrite(grammar: Grammar, rewriterOf: (rules: Rule[]) => Rewrite): Grammar {
  const rewritten = writtenRules(grammar.rules).flatMap((rules) => {
    const change = rewriterOf(rules);
    const all = rules[0].slots.map((slot) => ({
      ...slot,
      alternatives: slot.alternatives.flatMap((alternative) => change(alternative, slot) ?? []),
    }));
    if (all.some((slot) => isRequired(slot) && slot.alternatives.length === 0)) return [];
    const slots = all.filter(({ alternatives }) => alternatives.length > 0);
    const names = new Set([
      SELF,
      ...slots.flatMap((slot) => slot.alternatives.flatMap((one) => namesOf(slot, one))),
    ]);
    const orderings = rules[0].orderings.filter(
      ({ before, after }) => names.has(before.text) && names.has(after.text),
    );
    return rules.map((rule) => ({ ...rule, slots, orderings }));
  });
  return withRules(grammar, rewritten);
}

const without = (pattern: Pattern, isIdle: (constraint: Constraint) => boolean): Pattern => ({
  ...pattern,
  constraints: pattern.constraints.filter((constraint) => !isIdle(constraint)),
});

/** The grammar without the rules and alternatives that can never apply. */
export function withoutDead(grammar: Grammar): Grammar {
  const { live, canMatch } = findLive(grammar);
  const known = new Map<string, boolean>();
  return rewrite(
    withRules(
      grammar,
      grammar.rules.filter((rule) => live.has(rule)),
    ),
    ([rule]) => {
      const layout = new Layout(rule);
      const shutOut = layout.positions
        .filter((one) => layout.precedes(one, one))
        .flatMap((one) => one.alternatives);
      return (alternative) => {
        const { pattern } = alternative;
        const possible = intern(known, printPattern(pattern), () => canMatch(pattern));
        return possible && !shutOut.includes(alternative) ? alternative : undefined;
      };
    },
  );
}

/** The grammar without the tests that always hold, and with each rule once. */
export function tidy(grammar: Grammar): Grammar {
  const idle = new Map(
    writtenRules(grammar.rules).map((rules) => {
      const sets = rules.map(idleVariables);
      const shared = (variable = ""): boolean => sets.every((set) => set.has(variable));
      return [rules[0].place, shared];
    }),
  );
  const isNeverShown = ({ category }: Pattern, { feature }: Constraint): boolean =>
    isPresence(feature) &&
    !grammar.byCategory.get(category)?.some(({ slots }) => slots.some((slot) => mayShow(slot, feature)));
  const plain = rewrite(grammar, ([{ place }]) => ({ label, pattern }) => ({
    label,
    pattern: without(
      pattern,
      (one) => isNeverShown(pattern, one) || Boolean(idle.get(place)?.(one.variable)),
    ),
  }));
  const rules = plain.rules.map((rule) => {
    const variables = idleVariables(rule);
    return { ...rule, regent: without(rule.regent, ({ variable = "" }) => variables.has(variable)) };
  });
  const distinct = firstOfEach(rules, (rule) => printRule([rule]));
  return withRules(grammar, distinct);
}
