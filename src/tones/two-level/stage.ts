import type { Context, Stage } from "../../utterance/stage.js";
import { BOUNDARY, linearize, TONE } from "./linearize.js";
import type { Move } from "./machine.js";
import { readRules } from "./read.js";
import { describeRule, type RuleSet, ZERO } from "./rules.js";
import { conflictError, createRealiser } from "./search.js";
import { writeSurface } from "./surface.js";

const GERMAN_RULES = "grammars/de/phonology.twol";

async function loadRules({ settings, assets, files }: Context): Promise<RuleSet> {
  const file = settings.rules ?? GERMAN_RULES;
  return readRules(await (settings.rules ? files : assets).text(file), file);
}

/** Names the rules that ask for a pair or allow it, and whose filters hold. */
function reasonFor({ rules }: RuleSet, { pair: { lexical, surface }, passed }: Move): string {
  const about = rules.filter(
    ({ centre, operator, contexts }) =>
      operator !== "/<=" &&
      centre.some((pair) => pair.lexical === lexical && pair.surface === surface) &&
      contexts.some(({ filter }) => !filter || passed.has(filter)),
  );
  const why =
    about.length > 0 ? `under ${about.map(describeRule).join(", ")}` : "the first pair that no rule forbids";
  return `two-level ${lexical}:${surface}, ${why}`;
}

/** Pirker, Niklfeld, Matiasek and Trost: one set of parallel rules for segments, syllables, stress and tones. */
export async function loadTwoLevel(context: Context): Promise<Stage> {
  const { settings } = context;
  const ruleSet = await loadRules(context);
  const realise = createRealiser(ruleSet);
  // The depth method has an inventory of its own, which stands unless the caller asks for the rules' tones.
  const alwaysAbstract = settings.rules !== undefined || settings.accents !== "depth";
  return () => (utterance) => {
    const { words, concept } = utterance;
    if (words.length === 0) return;
    const abstract = alwaysAbstract || concept?.abstractTones === true;
    const tiers = {
      accents: abstract && ruleSet.pairs.has(TONE),
      boundaries: abstract && ruleSet.pairs.has(BOUNDARY),
    };
    const lexical = linearize(utterance, tiers);
    const result = realise(lexical);
    if (!Array.isArray(result)) {
      const { word } = result.source;
      const before = words.slice(Math.max(0, word - 3), word + 1).map(({ spoken }) => spoken);
      throw conflictError(
        result,
        `at "${words[word].spoken}" (in "${before.join(" ")}", offset ${words[word].start})`,
      );
    }
    writeSurface(utterance, result, settings.explain ? (move) => reasonFor(ruleSet, move) : undefined);
    if (!settings.explain) return;
    const surface = result.map(({ pair }) => pair.surface).filter((symbol) => symbol !== ZERO);
    const above = lexical.map(({ symbol }) => symbol);
    utterance.why = [
      ...(utterance.why ?? []),
      `lexical: ${above.join(" ")}`,
      `surface: ${surface.join(" ")}`,
    ];
  };
}
