import {
  type Constraint,
  type Grammar,
  nameRule,
  namesOf,
  PRESENT,
  presenceOf,
  type Rule,
} from "../grammar/grammar.js";
import { groupBy } from "../grammar/group.js";
import { SPELLINGS } from "../grammar/unify.js";
import { describePlace } from "../utterance/errors.js";
import { ATTRIBUTE, type BondOf, type Dependent, LOOSE } from "./bonds.js";
import { printConstraint, printRule } from "./print.js";
import { rewrite, tidy, withoutDead } from "./prune.js";
import { type Contest, demands, findContests } from "./rivalry.js";
import { isRequired, writtenRules } from "./walk.js";

/** A dependent that the flat grammar lacks, and why. */
export interface Drop extends Dependent {
  /** The relations in which regents would compete. */
  rivals: string[];
  /**
   * `contested`: two regents could take it. `inner`: the same, but it goes only where its own regent is an
   * attribute or function word. `seam`: with it, two regents could take a word that is more closely bound.
   */
  reason: "contested" | "inner" | "seam";
}

/** A required dependent goes only with its rule, and so only if another rule gives its regent the same features. */
function isDispensable({ byCategory }: Grammar, { rules, slot }: Dependent): boolean {
  const sets = ({ regent }: Rule): string[] =>
    regent.constraints
      .filter(
        ({ feature, operator, values }) => operator === "=" && values.size === 1 && !SPELLINGS.has(feature),
      )
      .map(printConstraint);
  const replaces = (other: Rule, rule: Rule): boolean =>
    !demands(other, slot) && sets(other).every((feature) => sets(rule).includes(feature));
  return (
    !isRequired(slot) ||
    rules.every((rule) => byCategory.get(rule.regent.category)?.some((other) => replaces(other, rule)))
  );
}

const contestsIn = (grammar: Grammar): Contest[] =>
  findContests(grammar).filter((contest) => isDispensable(grammar, contest));

function without(grammar: Grammar, dependents: Iterable<Dependent>): Grammar {
  const byRule = groupBy(dependents, ({ rules }) => [describePlace(rules[0].place)]);
  const smaller = rewrite(grammar, ([{ place }]) => {
    const gone = new Set(byRule.get(describePlace(place))?.map(({ alternative }) => alternative));
    return (alternative) => (gone.has(alternative) ? undefined : alternative);
  });
  return withoutDead(smaller);
}

/** Keeps attributes and function words from having contested dependents: "in" stays with "house" in "in that house". */
function seal(grammar: Grammar, contests: Contest[], bondOf: BondOf, drops: Drop[]): Grammar {
  const under = groupBy(contests, ({ rules }) => [...new Set(rules.map(({ regent }) => regent.category))]);
  const ended = new Set<Contest>();
  const sealed = rewrite(grammar, (rules) => (alternative, slot) => {
    if (bondOf({ rules, slot, alternative }) > ATTRIBUTE) return alternative;
    const { pattern } = alternative;
    const tests = new Map<string, Constraint>();
    for (const contest of under.get(pattern.category) ?? []) {
      const features = namesOf(contest.slot, contest.alternative).map(presenceOf);
      if (pattern.constraints.some(({ feature }) => features.includes(feature))) continue;
      const [feature] = features;
      tests.set(feature, { feature, operator: "!=", values: new Set([PRESENT]), place: pattern.place });
      ended.add(contest);
    }
    return {
      ...alternative,
      pattern: { ...pattern, constraints: [...pattern.constraints, ...tests.values()] },
    };
  });
  for (const contest of ended) drops.push({ ...contest, reason: "inner" });
  return withoutDead(sealed);
}

/** Takes out every dependent that can go, and lets each back in, the closest first, unless a contest comes with it. */
function readmit(grammar: Grammar, bondOf: BondOf, drops: Drop[]): Grammar {
  const all = writtenRules(grammar.rules)
    .flatMap((rules) =>
      rules[0].slots.flatMap((slot) =>
        slot.alternatives.map((alternative) => ({ rules, slot, alternative })),
      ),
    )
    .filter((dependent) => isDispensable(grammar, dependent))
    .sort((a, b) => bondOf(a) - bondOf(b));
  const out = new Set(all);
  const admit = (group: Dependent[]): void => {
    const contests = contestsIn(
      without(
        grammar,
        [...out].filter((dependent) => !group.includes(dependent)),
      ),
    );
    const parts = groupBy(group, ({ alternative }) => [alternative.pattern.category]);
    if (contests.length === 0) for (const dependent of group) out.delete(dependent);
    else if (parts.size > 1) for (const part of parts.values()) admit(part);
    else {
      const own = contests.filter((contest) =>
        group.some(({ alternative }) => alternative === contest.alternative),
      );
      const rivals = (own.length > 0 ? own : contests).flatMap((contest) => contest.rivals);
      for (const dependent of group)
        drops.push({ ...dependent, rivals, reason: own.length > 0 ? "contested" : "seam" });
    }
  };
  const keyOf = (one: Dependent): string[] => [
    `${bondOf(one)} ${describePlace(one.slot.place)} ${one.alternative.label}`,
  ];
  for (const group of groupBy(all, keyOf).values()) admit(group);
  return without(grammar, out);
}

/**
 * The transformation that Lindström, Bretan and Ljungqvist propose: the grammar without the dependents that
 * compete for more than one regent, as one file. Loose dependents go from all their regents alike. Where
 * contests remain after that, the closer bond wins, so that the chunks survive.
 */
export function flatten(source: Grammar, bondOf: BondOf): { text: string; drops: Drop[] } {
  let grammar = withoutDead(source);
  // A rule that exists for the sake of one dependent is a construction apart, such as inversion.
  const loose = contestsIn(grammar).filter((one) => bondOf(one) === LOOSE || isRequired(one.slot));
  const drops = loose.map((contest): Drop => ({ ...contest, reason: "contested" }));
  grammar = without(grammar, loose);
  const left = contestsIn(grammar);
  if (left.length > 0) grammar = readmit(seal(grammar, left, bondOf, drops), bondOf, drops);
  const rules = writtenRules(tidy(grammar).rules).map(
    (group) => `% From ${nameRule(group[0])}\n${printRule(group)}`,
  );
  const heading = "% A flat grammar: it lacks the dependents that compete for more than one regent.\n";
  return { text: [heading, ...rules].join("\n"), drops };
}
