import { type Grammar, isPresence, type Pattern, type Rule } from "../grammar/grammar.js";
import { type Finding, warning } from "./diagnostic.js";
import { nameSlot, printConstraint, printPattern, shortened } from "./print.js";
import { contradiction, findLive, mayYield } from "./reach.js";
import { isRequired, slotsOf, writtenRules } from "./walk.js";

/** Why no phrase can match a pattern, and what to do about it. */
function whyUnmatched({ byCategory }: Grammar, pattern: Pattern): [cause: string, suggestion: string] {
  const { category, constraints } = pattern;
  const clash = contradiction(pattern);
  if (clash) {
    const both = constraints.filter(({ feature }) => feature === clash.feature).map(printConstraint);
    const remedy = isPresence(clash.feature) ? "" : ' To allow either value, put "|" between them.';
    return [`${both.join(" and ")} contradict each other`, `Remove one of them.${remedy}`];
  }
  const wanted = shortened(printPattern(pattern));
  if (byCategory.get(category)?.some((rule) => mayYield(rule, pattern))) {
    return [
      `no rule that gives ${wanted} can apply`,
      `Make a dependent optional with "?", or add a rule for ${category} that needs none.`,
    ];
  }
  return [`no rule gives ${wanted}`, `Change its features, or add a rule for ${category} that gives them.`];
}

function describeDead(grammar: Grammar, rule: Rule, canMatch: (pattern: Pattern) => boolean): Finding {
  const slot = rule.slots.find(
    (one) => isRequired(one) && !one.alternatives.some(({ pattern }) => canMatch(pattern)),
  );
  const [cause, suggestion] = whyUnmatched(grammar, slot?.alternatives[0].pattern ?? rule.regent);
  const need = slot ? `it needs "${nameSlot(slot)}", and ` : "";
  return warning(rule.place, `This rule can never apply: ${need}${cause}.`, suggestion);
}

/** Rules that can never apply, and dependents that no phrase can be. */
export function* checkReach(grammar: Grammar): Generator<Finding> {
  const { live, canMatch } = findLive(grammar);
  for (const rules of writtenRules(grammar.rules)) {
    if (!rules.some((rule) => live.has(rule))) yield describeDead(grammar, rules[0], canMatch);
  }
  // A macro's alternative need not suit every use of the macro, so long as it suits one.
  const slots = slotsOf({ ...grammar, rules: [...live] });
  const patterns = slots.map(({ alternatives }) => alternatives.map(({ pattern }) => pattern));
  const matched = new Set(patterns.flatMap((all) => all.filter(canMatch).map(({ place }) => place)));
  for (const [at, all] of patterns.entries()) {
    const unmatched = all.filter(({ place }) => !matched.has(place));
    for (const pattern of unmatched.length > 0 || all.some(canMatch) ? unmatched : [all[0]]) {
      const [cause, suggestion] = whyUnmatched(grammar, pattern);
      const place = unmatched.length > 0 ? pattern.place : slots[at].place;
      yield warning(place, `No word can be this dependent: ${cause}.`, suggestion);
    }
  }
}
