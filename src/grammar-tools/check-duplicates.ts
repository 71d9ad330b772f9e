import { type Grammar, nameRule, type Pattern, type Rule, type Slot } from "../grammar/grammar.js";
import type { Place } from "../utterance/errors.js";
import { type Finding, warning } from "./diagnostic.js";
import { printConstraint, printOrdering } from "./print.js";
import { chainsOf, choicesOf, type Definition } from "./walk.js";

/** Each member that has the key of an earlier one, with that one. */
function* repeats<T>(members: Iterable<T>, keyOf: (member: T) => string): Generator<[T, T]> {
  const seen = new Map<string, T>();
  for (const member of members) {
    const key = keyOf(member);
    const first = seen.get(key);
    if (first === undefined) seen.set(key, member);
    else yield [member, first];
  }
}

const asSet = (parts: string[]): string => [...new Set(parts)].sort().join("\n");

function* repeatedRules({ rules }: Grammar): Generator<Finding> {
  const ids = new Map<string, number>();
  const slotIds = new Map<Slot, number>();
  const patternKey = ({ category, constraints }: Pattern): string =>
    `${category}(${asSet(constraints.map(printConstraint))})`;
  const slotId = (slot: Slot): number => {
    if (!slotIds.has(slot)) {
      const choice = asSet(slot.alternatives.map(({ label, pattern }) => `${label} ${patternKey(pattern)}`));
      const key = `${slot.name} ${slot.repeat} ${choice}`;
      if (!ids.has(key)) ids.set(key, ids.size);
      slotIds.set(slot, ids.get(key) as number);
    }
    return slotIds.get(slot) as number;
  };
  const ruleKey = ({ regent, slots, orderings }: Rule): string =>
    `${patternKey(regent)} ${slots.map(slotId).sort()} ${asSet(orderings.map(printOrdering))}`;
  for (const [rule, first] of repeats(rules, ruleKey)) {
    if (rule.place === first.place) continue;
    yield warning(rule.place, `This rule duplicates the one at ${nameRule(first)}.`, "Remove one of them.");
  }
}

const withoutPlaces = (node: unknown): string =>
  JSON.stringify(node, (key, value) => (key === "place" ? undefined : value));

const twice = (place: Required<Place>, what: string): Finding =>
  warning(place, `This ${what} is a duplicate.`, "Remove it.");

function* repeatedParts(definition: Definition): Generator<Finding> {
  for (const choice of choicesOf(definition)) {
    let label: string | undefined;
    const terms = choice.map((term) => {
      label = term.label?.text ?? label;
      return { ...term, label };
    });
    for (const [{ place }] of repeats(terms, withoutPlaces)) yield twice(place, "alternative");
    for (const { constraints } of choice) {
      for (const [{ place }] of repeats(constraints, withoutPlaces)) yield twice(place, "feature");
    }
  }
  // Two like slots mean two such dependents, unless each already takes any number.
  const starred = definition.body.filter((item) => item.kind === "slot" && item.repeat === "*");
  for (const [{ place }] of repeats(starred, withoutPlaces)) yield twice(place, "dependent");
  for (const [chain] of repeats(chainsOf(definition), withoutPlaces))
    yield twice(chain[0][0].place, "ordering");
}

export function* checkDuplicates(grammar: Grammar, definitions: Definition[]): Generator<Finding> {
  yield* repeatedRules(grammar);
  for (const definition of definitions) yield* repeatedParts(definition);
}
