import type { Context, Stage } from "../../utterance/stage.js";
import type { Utterance } from "../../utterance/utterance.js";
import { BOUNDARY, linearize, TONE, type WordSymbol } from "./linearize.js";
import type { Move } from "./machine.js";
import { readRules } from "./read.js";
import { describeRule, type RuleSet, ZERO } from "./rules.js";
import { conflictError, createRealiser } from "./search.js";
import { writeSurface } from "./surface.js";

const GERMAN_RULES = "grammars/de/phonology.twol";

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

/** `stringOf` gives the lexical string that the rules work on. */
function applier(ruleSet: RuleSet, explains: boolean, stringOf: (utterance: Utterance) => WordSymbol[]) {
  const realise = createRealiser(ruleSet);
  return (utterance: Utterance): void => {
    const { words } = utterance;
    if (words.length === 0) return;
    const lexical = stringOf(utterance);
    const result = realise(lexical);
    if (!Array.isArray(result)) {
      const { word } = result.source;
      const before = words.slice(Math.max(0, word - 3), word + 1).map(({ spoken }) => spoken);
      throw conflictError(
        result,
        `at "${words[word].spoken}" (in "${before.join(" ")}", offset ${words[word].start})`,
      );
    }
    writeSurface(utterance, result, explains ? (move) => reasonFor(ruleSet, move) : undefined);
    if (!explains) return;
    const surface = result.map(({ pair }) => pair.surface).filter((symbol) => symbol !== ZERO);
    const above = lexical.map(({ symbol }) => symbol);
    utterance.why = [
      ...(utterance.why ?? []),
      `lexical: ${above.join(" ")}`,
      `surface: ${surface.join(" ")}`,
    ];
  };
}

const segmentsOnly = (utterance: Utterance): WordSymbol[] =>
  linearize(utterance, { accents: false, boundaries: false }).filter(({ tier }) => tier === "segments");

/** Pirker, Niklfeld, Matiasek and Trost: one set of parallel rules for segments, syllables, stress and tones. */
export async function loadTwoLevel({ settings, assets, files }: Context): Promise<Stage> {
  const readGerman = async (): Promise<RuleSet> => readRules(await assets.text(GERMAN_RULES), GERMAN_RULES);
  const ruleSet = settings.rules
    ? readRules(await files.text(settings.rules), settings.rules)
    : await readGerman();
  const { pairs, symbols } = ruleSet;
  // A label that the file knows nothing of would only get in the way of its rules for segments.
  const isSeen = ({ tier, symbol }: WordSymbol): boolean =>
    tier === "segments" || symbols.has(symbol) || pairs.has(tier === "accent" ? TONE : BOUNDARY);
  // The depth method has an inventory of its own, which stands unless the caller asks for the rules' tones.
  const alwaysAbstract = Boolean(settings.rules) || settings.accents !== "depth";
  const apply = applier(ruleSet, settings.explain, (utterance) => {
    const abstract = alwaysAbstract || utterance.concept?.abstractTones === true;
    return linearize(utterance, {
      accents: abstract && pairs.has(TONE),
      boundaries: abstract && pairs.has(BOUNDARY),
    }).filter(isSeen);
  });
  // Rules for tones alone would leave German words as the lexicon has them, unfinished.
  const tonesAlone = [...pairs.keys()].every((symbol) => symbol === TONE || symbol === BOUNDARY);
  const finish =
    settings.lang === "de" && tonesAlone
      ? applier(await readGerman(), settings.explain, segmentsOnly)
      : undefined;
  return () => (utterance) => {
    apply(utterance);
    finish?.(utterance);
  };
}
