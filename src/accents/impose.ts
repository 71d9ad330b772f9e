import type { Prominence } from "../utterance/sentence.js";
import type { Context } from "../utterance/stage.js";
import { loadTrees, type Node } from "../utterance/tree.js";
import type { Utterance } from "../utterance/utterance.js";
import { findNucleus } from "./nucleus.js";
import { addReason, fixedProminence, isGiven, isNarrow, phrasesOf } from "./phrases.js";
import { shiftStress } from "./stress-shift.js";

/** Sets `prominence` and `nuclear` from a proposal for each word, overruled where a rule applies. */
export type AccentRules = (utterance: Utterance, proposed: ArrayLike<number>) => void;

type Ruling = [prominence: Prominence, reason: string];

/**
 * In a sentence of up to this many words, no accent follows the nucleus. In longer ones readers mostly
 * keep a weaker accent on a new word there, so a model may too.
 */
const SHORT_SENTENCE = 9;

function afterNucleus(node: Node, nucleus: Node, keepsTail: boolean): Ruling | undefined {
  if (node.word.prominence === 0) return node.content ? [0, "after the nucleus"] : undefined;
  const itsNoun = nucleus.regent === node && nucleus.role.premodifier;
  return keepsTail && !isGiven(node) && !itsNoun
    ? [1, "weakened after the nucleus"]
    : [0, "after the nucleus"];
}

/** What the rules say of a word other than the nucleus, where they say anything. */
function ruleOn(node: Node, nucleus: Node, keepsTail: boolean): Ruling | undefined {
  const { word } = node;
  if (node.index > nucleus.index) return afterNucleus(node, nucleus, keepsTail);
  if (isNarrow(node)) return [2, "accented for that"];
  if (word.prominence > 0 || node.regent !== nucleus || !node.role.projection) return undefined;
  return node.content && !isGiven(node) && !node.is.light ? [1, "projected from the nucleus"] : undefined;
}

function accentPhrase(phrase: Node[], nodes: Node[], keepsTail: boolean, explaining: boolean): void {
  const [nucleus, reason] = findNucleus(phrase, nodes) ?? [];
  for (const node of phrase) {
    const { word } = node;
    const fixed = fixedProminence(node);
    word.nuclear = node === nucleus;
    const ruling: Ruling | undefined =
      fixed !== undefined
        ? [fixed, "set by the author"]
        : nucleus && !word.nuclear
          ? ruleOn(node, nucleus, keepsTail)
          : undefined;
    if (ruling) word.prominence = ruling[0];
    else if (word.nuclear) word.prominence = isNarrow(node) ? 2 : word.prominence || 1;
    if (explaining && ruling) addReason(word, ruling[1]);
    if (explaining && word.nuclear) addReason(word, `nuclear: ${reason}`);
  }
}

export async function loadAccentRules(context: Context): Promise<AccentRules> {
  const treeOf = await loadTrees(context);
  const { accents, explain: explaining, lang } = context.settings;
  return (utterance, proposed) => {
    const nodes = treeOf(utterance);
    for (const { word, index } of nodes) word.prominence = proposed[index] as Prominence;
    const keepsTail = accents !== "horne" && nodes.length > SHORT_SENTENCE;
    for (const phrase of phrasesOf(nodes)) accentPhrase(phrase, nodes, keepsTail, explaining);
    if (lang !== "en") return;
    for (let at = 1; at < nodes.length; at++) {
      const shifted = shiftStress(nodes[at - 1], nodes[at].word);
      if (shifted && explaining) addReason(nodes[at - 1].word, "stress shifted away from the next word's");
    }
  };
}
