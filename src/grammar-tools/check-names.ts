import { type Constraint, type Grammar, isPresence, namesOf } from "../grammar/grammar.js";
import { groupBy } from "../grammar/group.js";
import { SPELLINGS } from "../grammar/unify.js";
import { error, type Finding, warning } from "./diagnostic.js";
import { didYouMean, meant, nearest } from "./spelling.js";
import { CATEGORIES, FEATURES, RELATIONS } from "./universal.js";
import {
  type Definition,
  idleVariables,
  macroCalls,
  patternsOf,
  slotsOf,
  termsOf,
  variablesOf,
} from "./walk.js";

const KNOWN_FEATURES = [...FEATURES.keys(), ...SPELLINGS.keys()];

/** Each as it was written once, however many patterns a macro has put it in. */
function constraintsOf(grammar: Grammar): Constraint[] {
  const all = patternsOf(grammar).flatMap(({ constraints }) => constraints);
  return [...new Map(all.map((constraint) => [constraint.place, constraint])).values()];
}

function* unknownCategories(grammar: Grammar): Generator<Finding> {
  for (const { category, place } of patternsOf(grammar)) {
    if (CATEGORIES.includes(category)) continue;
    const name = meant(category, CATEGORIES);
    const suggestion = name ? didYouMean(name) : `Choose from: ${CATEGORIES.join(", ")}.`;
    yield error(place, `Unknown category "${category}".`, suggestion);
  }
}

/** A name of the grammar's own is suspect if it is written once, and a like one more often. */
function commonerThan(name: string, uses: Map<string, Constraint[]>): string | undefined {
  if (uses.get(name)?.length !== 1) return undefined;
  return nearest(
    name,
    [...uses].filter(([, { length }]) => length > 1).map(([other]) => other),
  );
}

function* misspeltValues(feature: string, constraints: Constraint[]): Generator<Finding> {
  const known = FEATURES.get(feature);
  const uses = groupBy(constraints, ({ values }) => [...values]);
  for (const [value, places] of uses) {
    // A treebank joins the values of an ambiguous word with commas.
    if (known && value.split(",").every((part) => known.includes(part))) continue;
    const name = known ? meant(value, known) : commonerThan(value, uses);
    if (name === undefined) continue;
    const message = `"${value}" looks like a misspelt value of ${feature}.`;
    for (const { place } of places) yield warning(place, message, didYouMean(name));
  }
}

function* misspeltFeatures(constraints: Constraint[]): Generator<Finding> {
  // `Number[psor]` is a layer of `Number`.
  const uses = groupBy(constraints, ({ feature }) => (isPresence(feature) ? [] : [feature.split("[")[0]]));
  for (const [feature, places] of uses) {
    if (SPELLINGS.has(feature)) continue;
    yield* misspeltValues(feature, places);
    if (FEATURES.has(feature)) continue;
    const name = nearest(feature, KNOWN_FEATURES) ?? commonerThan(feature, uses);
    if (name === undefined) continue;
    const message = `"${feature}" looks like a misspelt feature.`;
    for (const { place } of places) yield warning(place, message, didYouMean(name));
  }
}

function* unknownPresences(grammar: Grammar, constraints: Constraint[]): Generator<Finding> {
  const names = new Set(
    slotsOf(grammar).flatMap((slot) => slot.alternatives.flatMap((one) => namesOf(slot, one))),
  );
  for (const { feature, place } of constraints) {
    const dependent = feature.slice(1);
    if (!isPresence(feature) || names.has(dependent)) continue;
    const name = nearest(dependent, names);
    const suggestion = name ? didYouMean(name) : "Give some rule that dependent, or remove the test.";
    yield warning(place, `No rule has a dependent called "${dependent}".`, suggestion);
  }
}

function* misspeltRelations(definitions: Definition[]): Generator<Finding> {
  for (const { label } of termsOf(definitions)) {
    const relation = label?.text.split(":")[0] ?? "";
    const name = label && !RELATIONS.includes(relation) && nearest(relation, RELATIONS);
    if (name) yield warning(label.place, `"${relation}" looks like a misspelt relation.`, didYouMean(name));
  }
}

/** A variable that links nothing in any rule that it is part of. */
function* loneVariables({ rules }: Grammar): Generator<Finding> {
  const linked = new Set<Constraint>();
  const lone = new Map<Constraint, string | undefined>();
  for (const rule of rules) {
    const variables = variablesOf(rule);
    const idle = idleVariables(rule);
    for (const [variable, uses] of variables) {
      if (idle.has(variable)) lone.set(uses[0], nearest(variable, variables.keys()));
      else for (const use of uses) linked.add(use);
    }
  }
  for (const [constraint, other] of lone) {
    if (linked.has(constraint)) continue;
    const suggestion = other ? didYouMean(`$${other}`) : "Use it on a second word, or remove it.";
    yield warning(constraint.place, `$${constraint.variable} occurs once, so it links nothing.`, suggestion);
  }
}

function* unusedMacros(definitions: Definition[]): Generator<Finding> {
  const called = new Set(macroCalls(definitions).map(({ text }) => text));
  for (const macro of definitions) {
    if (macro.kind !== "macro" || called.has(macro.name)) continue;
    yield warning(macro.place, `@${macro.name} is never used.`, "Call it in a rule, or remove it.");
  }
}

/** Names that are unknown, misspelt or of no use. */
export function* checkNames(grammar: Grammar, definitions: Definition[]): Generator<Finding> {
  const constraints = constraintsOf(grammar);
  yield* unknownCategories(grammar);
  yield* misspeltFeatures(constraints);
  yield* unknownPresences(grammar, constraints);
  yield* misspeltRelations(definitions);
  yield* loneVariables(grammar);
  yield* unusedMacros(definitions);
}
