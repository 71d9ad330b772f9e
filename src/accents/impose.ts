import type { Prominence } from "../utterance/sentence.js";
import type { Context } from "../utterance/stage.js";
import { isWeakPronoun, loadTrees, type Node } from "../utterance/tree.js";
import type { Utterance } from "../utterance/utterance.js";
import { findNucleus } from "./nucleus.js";
import { addReason, fixedProminence, isGiven, isNarrow, phrasesOf } from "./phrases.js";
import { shiftStress, weakenStress } from "./stress-shift.js";

/** Sets `prominence` and `nuclear` from a proposal for each word, overruled where a rule applies. */
export type AccentRules = (utterance: Utterance, proposed: ArrayLike<number>) => void;

type Ruling = [prominence: Prominence, reason: string];

/**
 * Up to this many words, a sentence is taken to be one plain statement, and the rules decide its accents.
 * In longer ones a model that has heard readers is more often right, so the rules overrule it less.
 */
const SHORT_SENTENCE = 9;

function afterNucleus(node: Node, nucleus: Node, strict: boolean, closing: boolean): Ruling | undefined {
  if (node.word.prominence === 0) return node.content ? [0, "after the nucleus"] : undefined;
  const backgrounded =
    (isGiven(node) && closing) || (isNarrow(nucleus) && nucleus.regent === node && nucleus.role.premodifier);
  return strict || backgrounded ? [0, "after the nucleus"] : [1, "weakened after the nucleus"];
}

function beforeNucleus(node: Node, nucleus: Node, strict: boolean): Ruling | undefined {
  if (isNarrow(node)) return [2, "accented for that"];
  if (!strict) return undefined;
  if (node.word.prominence > 0)
    return isWeakPronoun(node) && node.regent === nucleus ? [0, "a weak pronoun"] : undefined;
  const projects =
    node.regent === nucleus && node.role.projection && node.content && !isGiven(node) && !node.is.light;
  return projects ? [1, "projected from the nucleus"] : undefined;
}

function accentPhrase(phrase: Node[], nodes: Node[], strict: boolean, explaining: boolean): void {
  const [nucleus, reason] = findNucleus(phrase, nodes) ?? [];
  const closing = phrase.at(-1) === nodes.at(-1);
  const ruleOn = (node: Node): Ruling | undefined => {
    const fixed = fixedProminence(node);
    if (fixed !== undefined) return [fixed, "set by the author"];
    if (!nucleus || node === nucleus) return undefined;
    return node.index < nucleus.index
      ? beforeNucleus(node, nucleus, strict)
      : afterNucleus(node, nucleus, strict, closing);
  };
  for (const node of phrase) {
    const { word } = node;
    const ruling = ruleOn(node);
    word.nuclear = node === nucleus;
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
    const strict = accents === "horne" || nodes.length <= SHORT_SENTENCE;
    for (const phrase of phrasesOf(nodes)) accentPhrase(phrase, nodes, strict, explaining);
    if (lang !== "en") return;
    for (const node of nodes) weakenStress(node);
    for (let at = 1; at < nodes.length; at++) {
      const shifted = shiftStress(nodes[at - 1], nodes[at].word);
      if (shifted && explaining) addReason(nodes[at - 1].word, "stress shifted away from the next word's");
    }
  };
}
