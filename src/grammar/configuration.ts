import { namesOf, type Pattern, presenceOf, type Rule, relationOf, SELF, type Slot } from "./grammar.js";
import { groupBy } from "./group.js";
import {
  type Bindings,
  type FeatureMap,
  failedConstant,
  isBindings,
  NO_BINDINGS,
  unify,
  withPresence,
} from "./unify.js";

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
  /** Its place among the openings of its rule, and that as a mask. */
  index: number;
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

/** What valency and order still allow. */
export interface Room {
  plan: Plan;
  left: bigint;
  right: bigint;
  /** The openings of the required slots that are still empty. */
  missing: bigint;
}

/** A rule, part of the way through. */
export interface Configuration {
  rule: Rule;
  room: Room;
  bindings: Bindings;
}

/** A dependent whose features fit a pattern of an opening, if the rule's variables allow. */
export interface Match {
  opening: Opening;
  pattern: Pattern;
  features: FeatureMap;
  /** The presence features that it gives the regent. */
  shown: string[];
}

const union = (masks: readonly bigint[]): bigint => masks.reduce((all, mask) => all | mask, 0n);

function openingsOf(slots: readonly Slot[]): Opening[] {
  let count = 0;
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
          index: count,
          bit: 1n << BigInt(count++),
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

function planOf(rule: Rule): Plan {
  const plan = plans.get(rule.slots) ?? newPlan(rule);
  plans.set(rule.slots, plan);
  return plan;
}

/** The rule before any dependent, if it applies to a regent with these features. */
export function begin(rule: Rule, features: FeatureMap): Configuration | undefined {
  const bindings = unify(rule.regent, features, NO_BINDINGS);
  if (!isBindings(bindings)) return undefined;
  const plan = planOf(rule);
  const room = { plan, left: plan.left, right: plan.right, missing: union(plan.required) };
  return plan.impossible ? undefined : { rule, room, bindings };
}

export function matchesOf(rule: Rule, relation: string, category: string, features: FeatureMap): Match[] {
  const matches: Match[] = [];
  for (const opening of planOf(rule).openings.get(relation) ?? []) {
    for (const pattern of opening.patterns) {
      if (pattern.category !== category || failedConstant(pattern, features)) continue;
      const shown = opening.names.map(presenceOf).filter((feature) => rule.shows.has(feature));
      matches.push({ opening, pattern, features, shown });
    }
  }
  return matches;
}

/** The room after one more word in an opening, unless that is closed or a required slot is then left none. */
export function fill(from: Room, opening: Opening, side: Side): Room | undefined {
  if (!((side === LEFT ? from.left : from.right) & opening.bit)) return undefined;
  const { repeat } = opening.slot;
  const used = repeat === "*" || repeat === "+" ? 0n : opening.siblings;
  const left = side === LEFT ? from.left & ~(opening.later | used) : 0n;
  const right = from.right & ~(opening.earlier | used);
  const missing = from.missing & ~opening.siblings;
  const stuck = from.plan.required.some((slot) => slot & missing && !(slot & (left | right)));
  return stuck ? undefined : { plan: from.plan, left, right, missing };
}

export function bindMatch({ pattern, features, shown }: Match, before: Bindings): Bindings | undefined {
  const bindings = unify(pattern, features, before);
  return isBindings(bindings) ? shown.reduce(withPresence, bindings) : undefined;
}

/** Every way to take the next dependent on one side. */
export function advance(
  { rule, room: oldRoom, bindings: oldBindings }: Configuration,
  side: Side,
  relation: string,
  category: string,
  features: FeatureMap,
): { opening: Opening; next: Configuration }[] {
  return matchesOf(rule, relation, category, features).flatMap((match) => {
    const room = fill(oldRoom, match.opening, side);
    const bindings = room && bindMatch(match, oldBindings);
    return bindings ? [{ opening: match.opening, next: { rule, room, bindings } }] : [];
  });
}

export const isComplete = ({ missing }: Room): boolean => missing === 0n;

/** Equal for equal rooms of one rule. */
export const roomKey = ({ left, right, missing }: Room): string =>
  `${left.toString(32)} ${right.toString(32)} ${missing.toString(32)}`;

/** Equal for configurations that will behave alike. */
export const keyOf = ({ rule, room, bindings }: Configuration): string =>
  `${rule.id} ${roomKey(room)} ${bindings.key}`;
