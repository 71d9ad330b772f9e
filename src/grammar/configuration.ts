import { namesOf, type Pattern, presenceOf, type Rule, relationOf, SELF, type Slot } from "./grammar.js";
import { groupBy } from "./group.js";
import { type Bindings, type FeatureMap, isBindings, NO_BINDINGS, unify, withPresence } from "./unify.js";

// A rule is applied outward from its regent: the dependents on the left from the nearest to the
// farthest, then those on the right. In that order, all that the orderings need to remember is
// which openings are left on each side. Sets of openings are bit masks.

export const LEFT = 0;
export const RIGHT = 1;
export type Side = typeof LEFT | typeof RIGHT;

/** The alternatives of one slot that have one relation and one name in the orderings. */
export interface Opening {
  slot: Slot;
  relation: string;
  names: string[];
  patterns: Pattern[];
  bit: bigint;
  /** The openings of its slot. */
  siblings: bigint;
  /** The openings whose words must stand before, and after, its own. */
  earlier: bigint;
  later: bigint;
}

interface Plan {
  openings: ReadonlyMap<string, readonly Opening[]>;
  left: bigint;
  right: bigint;
  /** The openings of each slot that must be filled. */
  required: readonly bigint[];
  /** `self < self`, which no word can satisfy. */
  impossible: boolean;
}

/** A rule, part of the way through. */
export interface Configuration {
  rule: Rule;
  plan: Plan;
  left: bigint;
  right: bigint;
  /** The openings of the required slots that are still empty. */
  missing: bigint;
  bindings: Bindings;
}

/** One way for a configuration to take a dependent. */
export interface Step {
  opening: Opening;
  next: Configuration;
}

const union = (masks: readonly bigint[]): bigint => masks.reduce((all, mask) => all | mask, 0n);

function openingsOf(slots: readonly Slot[]): Opening[] {
  let bits = 0n;
  return slots.flatMap((slot) => {
    const byName = new Map<string, Opening>();
    for (const alternative of slot.alternatives) {
      const key = alternative.label ?? ` ${alternative.pattern.category}`;
      let opening = byName.get(key);
      if (!opening) {
        const [relation, names] = [relationOf(alternative), namesOf(slot, alternative)];
        opening = {
          slot,
          relation,
          names,
          patterns: [],
          bit: 1n << bits++,
          siblings: 0n,
          earlier: 0n,
          later: 0n,
        };
        byName.set(key, opening);
      }
      opening.patterns.push(alternative.pattern);
    }
    const openings = [...byName.values()];
    const siblings = union(openings.map(({ bit }) => bit));
    for (const opening of openings) opening.siblings = siblings;
    return openings;
  });
}

function newPlan({ slots, orderings }: Rule): Plan {
  const openings = openingsOf(slots);
  const self = { bit: 0n, earlier: 0n, later: 0n };
  const byName = new Map<string, (typeof self)[]>(groupBy(openings, ({ names }) => names)).set(SELF, [self]);
  for (const { before, after } of orderings) {
    for (const first of byName.get(before.text) ?? []) {
      for (const second of byName.get(after.text) ?? []) {
        first.later |= second.bit;
        second.earlier |= first.bit;
      }
    }
  }
  // No word precedes itself, so an opening that is ordered before itself stays empty.
  const usable = union(openings.map(({ bit, later }) => bit & ~later));
  const required = openings.filter(({ slot }) => slot.repeat === "" || slot.repeat === "+");
  return {
    openings: groupBy(openings, ({ relation }) => [relation]),
    left: usable & ~self.later,
    right: usable & ~self.earlier,
    required: [...new Set(required.map(({ siblings }) => siblings))],
    impossible: orderings.some(({ before, after }) => before.text === SELF && after.text === SELF),
  };
}

/** By the rule's slots, which the alternatives of one written regent share. */
const plans = new WeakMap<readonly Slot[], Plan>();

/** The rule before any dependent, if it applies to a regent with these features. */
export function begin(rule: Rule, features: FeatureMap): Configuration | undefined {
  const bindings = unify(rule.regent, features, NO_BINDINGS);
  if (!isBindings(bindings)) return undefined;
  const plan = plans.get(rule.slots) ?? newPlan(rule);
  plans.set(rule.slots, plan);
  if (plan.impossible) return undefined;
  return { rule, plan, left: plan.left, right: plan.right, missing: union(plan.required), bindings };
}

/** The configuration with one more word in an opening, unless that leaves a required slot no room. */
function fill(from: Configuration, opening: Opening, side: Side): Configuration | undefined {
  const { repeat } = opening.slot;
  const used = repeat === "*" || repeat === "+" ? 0n : opening.siblings;
  const left = side === LEFT ? from.left & ~(opening.later | used) : 0n;
  const right = from.right & ~(opening.earlier | used);
  const missing = from.missing & ~opening.siblings;
  const stuck =
    missing !== 0n && from.plan.required.some((slot) => slot & missing && !(slot & (left | right)));
  return stuck
    ? undefined
    : { rule: from.rule, plan: from.plan, left, right, missing, bindings: from.bindings };
}

/** Every way to take the next dependent on one side. */
export function advance(
  from: Configuration,
  side: Side,
  relation: string,
  category: string,
  features: FeatureMap,
): Step[] {
  const steps: Step[] = [];
  for (const opening of from.plan.openings.get(relation) ?? []) {
    if (!((side === LEFT ? from.left : from.right) & opening.bit)) continue;
    for (const pattern of opening.patterns) {
      if (pattern.category !== category) continue;
      const bindings = unify(pattern, features, from.bindings);
      if (!isBindings(bindings)) continue;
      const next = fill(from, opening, side);
      if (!next) break;
      const shown = opening.names.map(presenceOf).filter((feature) => from.rule.shows.has(feature));
      next.bindings = shown.reduce(withPresence, bindings);
      steps.push({ opening, next });
    }
  }
  return steps;
}

export const isComplete = ({ missing }: Configuration): boolean => missing === 0n;

/** Equal for configurations that will behave alike. */
export function keyOf({ rule, left, right, missing, bindings }: Configuration): string {
  return `${rule.id} ${left.toString(32)} ${right.toString(32)} ${missing.toString(32)} ${bindings.key}`;
}
