import type { Grammar, TaggedWord } from "../grammar/grammar.js";
import type { Features } from "../utterance/utterance.js";

/** The features that some rule shares between two words, through a variable. */
function agreementFeatures({ rules }: Grammar): Set<string> {
  const features = new Set<string>();
  for (const { alternatives } of new Set(rules.flatMap(({ slots }) => slots))) {
    for (const { pattern } of alternatives) {
      for (const { feature, variable } of pattern.constraints)
        if (variable !== undefined) features.add(feature);
    }
  }
  return features;
}

/** Gives a word without its agreement features. An absent feature unifies with any value. */
export function withoutAgreement(grammar: Grammar): (word: TaggedWord) => TaggedWord {
  const doubted = agreementFeatures(grammar);
  const known = new WeakMap<Features, Features>();
  return ({ form, lemma, upos, feats: given }) => {
    const feats =
      known.get(given) ??
      Object.fromEntries(Object.entries(given).filter(([feature]) => !doubted.has(feature)));
    known.set(given, feats);
    return { form, lemma, upos, feats };
  };
}
