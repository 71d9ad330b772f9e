import {
  type Alternative,
  type Constraint,
  type Grammar,
  isPresence,
  namesOf,
  type Pattern,
  presenceOf,
  type Rule,
  type Slot,
} from "../grammar/grammar.js";
import { failedConstant, unifiedValue } from "../grammar/unify.js";
import { isRequired } from "./walk.js";

// What can be told of a grammar without any sentence. Where in doubt, these say that a thing is possible.

/** A value that no grammar can name, since a value never holds a line break. */
const OTHER = "\n";

const on = ({ constraints }: Pattern, feature: string): Constraint[] =>
  constraints.filter((constraint) => constraint.feature === feature);

const holdsOf = (pattern: Pattern, feature: string, value: string | undefined): boolean =>
  !failedConstant(
    { ...pattern, constraints: on(pattern, feature) },
    new Map(value === undefined ? [] : [[feature, value]]),
  );

/** One value of each kind that the patterns tell apart, and none at all. */
function valuesFor(feature: string, ...patterns: Pattern[]): (string | undefined)[] {
  const named = patterns.flatMap((pattern) => on(pattern, feature)).flatMap(({ values }) => [...values]);
  return [undefined, OTHER, ...named];
}

/** The last of some constraints that no value of their feature satisfies together. */
export function contradiction(pattern: Pattern): Constraint | undefined {
  return pattern.constraints.findLast(
    ({ feature }) => !valuesFor(feature, pattern).some((value) => holdsOf(pattern, feature, value)),
  );
}

const shows = (slot: Slot, alternative: Alternative, feature: string): boolean =>
  namesOf(slot, alternative).some((name) => presenceOf(name) === feature);

export const mayShow = (slot: Slot, feature: string): boolean =>
  slot.alternatives.some((alternative) => shows(slot, alternative, feature));

const mustShow = (slot: Slot, feature: string): boolean =>
  isRequired(slot) && slot.alternatives.every((alternative) => shows(slot, alternative, feature));

/** Whether a word that has satisfied the rule may then match the pattern. */
export function mayYield({ regent, slots }: Pick<Rule, "regent" | "slots">, pattern: Pattern): boolean {
  return pattern.constraints.every(({ feature, operator }) => {
    if (isPresence(feature)) {
      return operator === "!="
        ? !slots.some((slot) => mustShow(slot, feature))
        : slots.some((slot) => mayShow(slot, feature));
    }
    const own = on(regent, feature);
    if (own.length === 0 || own.some(({ variable }) => variable !== undefined)) return true;
    const unified = unifiedValue(regent, new Map(), feature);
    return valuesFor(feature, regent, pattern).some(
      (value) => holdsOf(regent, feature, value) && holdsOf(pattern, feature, value ?? unified),
    );
  });
}

/** The rules that some phrase can satisfy, and a test of whether some phrase can match a pattern. */
export function findLive({ rules, byCategory }: Grammar): {
  live: Set<Rule>;
  canMatch(pattern: Pattern): boolean;
} {
  const live = new Set<Rule>();
  const matched = new Set<Pattern>();
  const canMatch = (pattern: Pattern): boolean => {
    if (matched.has(pattern)) return true;
    const sources = byCategory.get(pattern.category)?.filter((rule) => live.has(rule)) ?? [
      { regent: { ...pattern, constraints: [] }, slots: [] },
    ];
    if (!contradiction(pattern) && sources.some((rule) => mayYield(rule, pattern))) matched.add(pattern);
    return matched.has(pattern);
  };
  const canFill = ({ alternatives }: Slot): boolean => alternatives.some(({ pattern }) => canMatch(pattern));
  const possible = rules.filter(({ regent }) => !contradiction(regent));
  for (let before = -1; live.size > before; ) {
    before = live.size;
    for (const rule of possible) if (rule.slots.filter(isRequired).every(canFill)) live.add(rule);
  }
  return { live, canMatch };
}
