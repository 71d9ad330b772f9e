import {
  type Alternative,
  type Constraint,
  isPresence,
  namesOf,
  type Rule,
  relationOf,
  SELF,
  type Slot,
} from "../grammar/grammar.js";
import { type Bindings, type FeatureMap, isBindings, NO_BINDINGS, unify } from "../grammar/unify.js";
import { nameSlot, printConstraint, printOrdering, shortened } from "./print.js";
import { isRepeated, isRequired } from "./walk.js";

/** A word as a rule sees it. */
export interface Party {
  index: number;
  /** In quotes, for messages. */
  name: string;
  category: string;
  features: FeatureMap;
  /** The relation that it is to have. Left out, any will do. */
  relation?: string;
}

interface Seated {
  party: Party;
  /** Undefined for the regent. */
  slot: Slot | undefined;
  relation: string;
  names: string[];
}

/** One way to fit some words into a rule, with all that stands in its way. */
export interface Fit {
  seated: Seated[];
  bindings: Bindings;
  obstacles: string[];
}

const BEAM = 40;

function describeFeature(party: Party, failed: Constraint, asker: string, { values }: Bindings): string {
  const { feature, operator, variable } = failed;
  const test = shortened(printConstraint(failed));
  const bound =
    variable !== undefined && values.has(variable) ? `, which is ${values.get(variable)} here` : "";
  const value = party.features.get(feature);
  const has = isPresence(feature)
    ? `${operator === "!=" ? "the dependent" : "no dependent"} ${feature.slice(1)}`
    : value === undefined
      ? `no ${feature}`
      : `${feature}=${value}`;
  const kind = isPresence(feature) && operator !== "!=" ? "missing dependent" : "feature";
  return `${kind}: ${asker} asks for ${test}${bound}, but ${party.name} has ${has}`;
}

function clashes({ orderings }: Rule, next: Seated, earlier: Seated): string[] {
  const [first, second] = earlier.party.index < next.party.index ? [earlier, next] : [next, earlier];
  if (next.slot && next.slot === earlier.slot && !isRepeated(next.slot)) {
    return [`valency: there is room for one ${nameSlot(next.slot)}, and ${earlier.party.name} has it`];
  }
  const broken = orderings.find(
    ({ before, after }) => second.names.includes(before.text) && first.names.includes(after.text),
  );
  return broken
    ? [`order: ${printOrdering(broken)}, but ${second.party.name} follows ${first.party.name}`]
    : [];
}

function seat(rule: Rule, fit: Fit, party: Party, slot: Slot, alternative: Alternative): Fit {
  const next: Seated = { party, slot, relation: relationOf(alternative), names: namesOf(slot, alternative) };
  const result = unify(alternative.pattern, party.features, fit.bindings);
  return {
    seated: [...fit.seated, next],
    bindings: isBindings(result) ? result : fit.bindings,
    obstacles: [
      ...fit.obstacles,
      ...(isBindings(result) ? [] : [describeFeature(party, result, next.names[0], fit.bindings)]),
      ...fit.seated.flatMap((earlier) => clashes(rule, next, earlier)),
    ],
  };
}

function seatAnywhere(rule: Rule, fit: Fit, party: Party): Fit[] {
  const suits = (alternative: Alternative): boolean =>
    alternative.pattern.category === party.category &&
    (party.relation === undefined || party.relation === relationOf(alternative));
  return rule.slots.flatMap((slot) =>
    slot.alternatives.filter(suits).map((alternative) => seat(rule, fit, party, slot, alternative)),
  );
}

function seatSister(rule: Rule, fit: Fit, sister: Party): Fit[] {
  const fits = seatAnywhere(rule, fit, sister);
  const obstacle = `valency: the rule has no ${sister.relation} for ${sister.name}`;
  return fits.length > 0 ? fits : [{ ...fit, obstacles: [...fit.obstacles, obstacle] }];
}

function finish({ slots }: Rule, regent: Party, fit: Fit): Fit {
  const missing = slots
    .filter((slot) => isRequired(slot) && !fit.seated.some((seated) => seated.slot === slot))
    .map((slot) => `missing dependent: ${regent.name} has no ${nameSlot(slot)}`);
  return { ...fit, obstacles: [...fit.obstacles, ...missing] };
}

/**
 * The ways to give a regent its present dependents, and a newcomer if there is one, by one rule. The
 * newcomer is seated last. There is no way if the rule has no dependent of its category.
 */
export function fitRule(rule: Rule, regent: Party, sisters: Party[], newcomer?: Party): Fit[] {
  const result = unify(rule.regent, regent.features, NO_BINDINGS);
  let fits: Fit[] = [
    {
      seated: [{ party: regent, slot: undefined, relation: "", names: [SELF] }],
      bindings: isBindings(result) ? result : NO_BINDINGS,
      obstacles: isBindings(result) ? [] : [describeFeature(regent, result, "the rule", NO_BINDINGS)],
    },
  ];
  for (const sister of sisters) {
    fits = fits
      .flatMap((fit) => seatSister(rule, fit, sister))
      .sort((a, b) => a.obstacles.length - b.obstacles.length)
      .slice(0, BEAM);
  }
  if (newcomer) fits = fits.flatMap((fit) => seatAnywhere(rule, fit, newcomer));
  return fits.map((fit) => finish(rule, regent, fit));
}
