import type { Grammar, TaggedWord } from "../grammar/grammar.js";
import type { Features } from "../utterance/utterance.js";

/** The features that some rule demands with `==`, and none uses for agreement. Losing one could close a rule. */
function demandedFeatures({ rules }: Grammar): Set<string> {
  const slots = [...new Set(rules.flatMap((rule) => rule.slots))];
  const dependents = slots.flatMap(({ alternatives }) => alternatives.map(({ pattern }) => pattern));
  const demanded = new Set<string>();
  const agreeing = new Set<string>();
  for (const { constraints } of [...rules.map(({ regent }) => regent), ...dependents]) {
    for (const { feature, operator, variable } of constraints) {
      if (variable !== undefined) agreeing.add(feature);
      else if (operator === "==") demanded.add(feature);
    }
  }
  return new Set([...demanded].filter((feature) => !agreeing.has(feature)));
}

/** Gives a word without the features that could be held against it. An absent feature unifies with any value. */
export function createDoubter(grammar: Grammar): (word: TaggedWord) => TaggedWord {
  let kept: Set<string> | undefined;
  const known = new WeakMap<Features, Features>();
  return ({ form, lemma, upos, feats: given }) => {
    kept ??= demandedFeatures(grammar);
    const feats =
      known.get(given) ?? Object.fromEntries(Object.entries(given).filter(([feature]) => kept?.has(feature)));
    known.set(given, feats);
    return { form, lemma, upos, feats };
  };
}
