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
 * The shorter a sentence, the likelier it is one plain statement, which the rules get right. In longer ones a model
 * that has heard readers is more often right. These are the most words with which each kind of rule overrules it.
 */
const LONGEST = { forAll: 6, forDoubtful: 9, forGiven: 12 };
/** The model has no doubt of an accent this likely. */
const SURE = 0.8;

/** How far the rules go in one sentence. */
interface Reach {
  /** They may accent a modifier and take the accent from a pronoun, before the nucleus. */
  plain: boolean;
  /** The word may be the nucleus though the model gave it no accent. */
  promotes(node: Node): boolean;
  /** A word after the nucleus loses the accent that the model gave it. */
  silences(node: Node, nucleus: Node): boolean;
  /** A given word is so fresh in mind that it loses its accent at the sentence's end. */
  isFresh(node: Node): boolean;
  /** A contrast on its modifier takes a noun's accent, though the text does not spell the contrast out. */
  yields: boolean;
}

/** One accent serves both words: "BUS stop", "the KETTLE exploded". A name or an adverb keeps a verb apart. */
function sharesAccent(node: Node, nucleus: Node): boolean {
  if (nucleus.regent !== node) return false;
  if (!nucleus.role.subject) return true;
  const between = node.dependents.filter(({ index }) => index > nucleus.index && index < node.index);
  return nucleus.tag !== "PROPN" && !between.some(({ tag }) => tag === "ADV");
}

function reachIn({ likelihoods, opensBlock }: Utterance, nodes: Node[], byRuleAlone: boolean): Reach {
  const { length } = nodes;
  const plain = byRuleAlone || length <= LONGEST.forAll;
  const doubtful = ({ index }: Node): boolean => (likelihoods?.accent[index] ?? 0) < SURE;
  const repeats = ({ lemma, index }: Node): boolean =>
    nodes.findIndex((other) => other.lemma === lemma) < index;
  const promotes = (node: Node): boolean =>
    plain || (length <= LONGEST.forDoubtful && doubtful(node) && node.content && !node.aside);
  // Readers accent a repeated verb again, and whatever they take up from an earlier paragraph.
  const isFresh = (node: Node): boolean =>
    length <= LONGEST.forGiven && node.tag !== "VERB" && (!opensBlock || repeats(node));
  const silences = (node: Node, nucleus: Node): boolean => {
    if (byRuleAlone) return true;
    if (!promotes(node)) return false;
    if (node.aside) return true;
    if (isGiven(node)) return isFresh(node) || (node.regent === nucleus && nucleus.tag === "VERB");
    return (plain && doubtful(node)) || sharesAccent(node, nucleus);
  };
  return { plain, promotes, silences, isFresh, yields: length <= LONGEST.forGiven };
}

function afterNucleus(
  node: Node,
  nucleus: Node,
  reach: Reach,
  closing: boolean,
  opposing: boolean,
): Ruling | undefined {
  if (node.word.prominence === 0) return node.content ? [0, "after the nucleus"] : undefined;
  const modified = isNarrow(nucleus) && nucleus.regent === node && nucleus.role.premodifier;
  const backgrounded =
    (isGiven(node) && closing && reach.isFresh(node)) || (modified && (opposing || reach.yields));
  return backgrounded || reach.silences(node, nucleus)
    ? [0, "after the nucleus"]
    : [1, "weakened after the nucleus"];
}

function beforeNucleus(node: Node, nucleus: Node, plain: boolean): Ruling | undefined {
  if (isNarrow(node)) return [2, "accented for that"];
  if (isGiven(node) && isNarrow(nucleus) && node.regent === nucleus && node.role.premodifier)
    return [0, "shared by both sides"];
  if (!plain) return undefined;
  if (node.word.prominence > 0)
    return isWeakPronoun(node) && node.regent === nucleus ? [0, "a weak pronoun"] : undefined;
  const projects =
    node.regent === nucleus && node.role.projection && node.content && !isGiven(node) && !node.is.light;
  return projects ? [1, "projected from the nucleus"] : undefined;
}

function accentPhrase(phrase: Node[], nodes: Node[], reach: Reach, explaining: boolean): void {
  const [nucleus, reason] =
    findNucleus(phrase, nodes, (node) => node.word.prominence > 0 || reach.promotes(node)) ?? [];
  const closing = phrase.at(-1) === nodes.at(-1);
  const opposing = phrase.some(({ is }) => is.rejecting || is.replacing);
  const ruleOn = (node: Node): Ruling | undefined => {
    const fixed = fixedProminence(node);
    if (fixed !== undefined) return [fixed, "set by the author"];
    if (!nucleus || node === nucleus) return undefined;
    return node.index < nucleus.index
      ? beforeNucleus(node, nucleus, reach.plain)
      : afterNucleus(node, nucleus, reach, closing, opposing);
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
    const reach = reachIn(utterance, nodes, accents === "horne");
    for (const phrase of phrasesOf(nodes)) accentPhrase(phrase, nodes, reach, explaining);
    if (lang !== "en") return;
    for (const node of nodes) weakenStress(node);
    for (let at = 1; at < nodes.length; at++) {
      const shifted = shiftStress(nodes[at - 1], nodes[at].word);
      if (shifted && explaining) addReason(nodes[at - 1].word, "stress shifted away from the next word's");
    }
  };
}
