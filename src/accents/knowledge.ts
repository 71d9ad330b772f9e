import type { Context, Stage } from "../utterance/stage.js";
import { isNoun, isWeakPronoun, loadTrees, type Node } from "../utterance/tree.js";
import { findNucleus } from "./nucleus.js";
import { addReason, fixedProminence, isGiven, isNarrow, phrasesOf } from "./phrases.js";

/** The head of a noun phrase. The speaker and the hearer are not among the things described. */
function isItem(node: Node): boolean {
  if (node.role.premodifier || node.aside === "vocative") return false;
  return (
    isNoun(node) ||
    (isWeakPronoun(node) &&
      node.feats.Person !== "1" &&
      node.feats.Person !== "2" &&
      !node.role.subject &&
      node.relation !== "expl")
  );
}

const isDirection = (node: Node): boolean =>
  node.is.direction && !node.role.premodifier && node.tag !== "VERB";

/** Williams's preferences, the strongest first. Of equals, the last in the phrase wins. */
const PREFERENCES: [reason: string, holds: (node: Node) => boolean][] = [
  ["a direction, which goes before other items", isDirection],
  ["the last new item of its phrase", (node) => isItem(node) && !isGiven(node)],
  ["the last item of a phrase with no new one", isItem],
];

function preferred(phrase: Node[], nodes: Node[]): [Node, string] | undefined {
  for (const [reason, holds] of PREFERENCES) {
    const node = phrase.findLast((each) => fixedProminence(each) !== 0 && holds(each));
    if (node) return [node, reason];
  }
  return findNucleus(phrase, nodes);
}

/** One word of the phrase; or all those that are contrasted, or that the author accented. */
function accentsOf(phrase: Node[], nodes: Node[]): [Node, string][] {
  const marked = phrase.filter((node) => fixedProminence(node) ?? isNarrow(node));
  // A direction is always accented, even beside a contrast.
  const direction = phrase.findLast((node) => isDirection(node) && fixedProminence(node) !== 0);
  if (marked.length > 0) {
    const reasonFor = (node: Node): string =>
      fixedProminence(node) ? "set by the author" : isNarrow(node) ? "accented for that" : "a direction";
    return phrase
      .filter((node) => node === direction || marked.includes(node))
      .map((node) => [node, reasonFor(node)]);
  }
  const chosen = preferred(phrase, nodes);
  return chosen ? [chosen] : [];
}

/** Williams's method: H* on what is new, L+H* on what is given, shared or contrasted. */
export async function loadKnowledgeAccents(context: Context): Promise<Stage> {
  const treeOf = await loadTrees(context);
  return () => (utterance) => {
    const nodes = treeOf(utterance);
    for (const phrase of phrasesOf(nodes)) {
      const accents = accentsOf(phrase, nodes);
      accents.forEach(([node, reason], at) => {
        const { word } = node;
        const isNew = word.status === "new" || (isDirection(node) && word.status !== "contrast");
        word.prominence = fixedProminence(node) ?? (word.status === "contrast" ? 2 : 1);
        word.nuclear = at === accents.length - 1;
        word.accent = word.fixed?.accent ?? (isNew ? "H*" : "L+H*");
        if (context.settings.explain) addReason(word, reason);
      });
    }
  };
}
