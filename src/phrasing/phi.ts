import type { BreakIndex } from "../utterance/sentence.js";
import type { Context, Stage } from "../utterance/stage.js";
import {
  followsRegent,
  isNoun,
  isSetOff,
  isWeakPronoun,
  loadTrees,
  type Node,
  precedesRegent,
} from "../utterance/tree.js";
import { explain } from "../utterance/utterance.js";

const standsAlone = (node: Node): boolean => node.first === node.last;

/** An object or an inverted subject that is a bare unstressed pronoun: "gave him", "said she". */
const isEnclitic = (node: Node): boolean => isWeakPronoun(node) && standsAlone(node) && followsRegent(node);

/** Whether a word belongs to the φ phrase before it. */
function leansBack(node: Node, nodes: Node[]): boolean {
  if (node.is.enclitic) return !precedesRegent(node) || !node.role.premodifier;
  const { regent } = node;
  if (!regent) return false;
  // A preposition with only a weak pronoun makes no phrase: "looked at him".
  if (node.relation === "case" && regent.index === node.index + 1 && regent.last === regent.index) {
    return isWeakPronoun(regent) && followsRegent(regent) && nodes[node.index - 1].content;
  }
  if (regent.index > node.index || node.first < node.index) return false;
  if (node.role.particle || node.role.continuation) return true;
  if (node.last > node.index) return false;
  if (!node.content || node.is.negation || node.is.additive) return true;
  return node.tag === "NUM" && regent.index === node.index - 1 && regent.tag !== "VERB";
}

/** An adverb goes with the word that it precedes and modifies, but not across a subject. */
function adverbLeans(node: Node, regent: Node, next: Node): boolean {
  if (node.is.wh || node.is.focusing || node.is.negation) return true;
  if (node.is.setting && regent.tag !== "VERB") return false;
  // A long adverb makes a phrase before the next one opens: "apparently | in a hurry".
  if (node.syllables > 2 && (next.tag === "ADP" || next.tag === "DET" || next.tag === "PRON")) return false;
  return !regent.dependents.some(
    ({ role, index }) => role.subject && index > node.index && index < regent.index,
  );
}

/** Whether a word belongs to the φ phrase after it. */
function leansForward(word: Node, next: Node): boolean {
  // "because of" leans as its first word does.
  const node = word.relation === "fixed" && word.regent ? word.regent : word;
  const { regent, role } = node;
  if (!regent || regent.index < word.index)
    return (
      !node.content && !role.particle && node.last > word.index && node.tag !== "AUX" && node.tag !== "PRON"
    );
  if (role.proclitic || role.premodifier) return true;
  if (node.relation === "advmod") return adverbLeans(node, regent, next);
  return !node.content && node.last === node.index;
}

/** For each word, whether it lies between a modifier and the noun that this precedes. */
function insideNounGroups(nodes: Node[]): boolean[] {
  let reach = 0;
  return nodes.map((node) => {
    if (node.role.premodifier && node.regent) reach = Math.max(reach, node.regent.index);
    return node.index < reach;
  });
}

/** A conjunction stands apart from an adverbial that is put in after it: "and | when he came | she left". */
function precedesInsertion(node: Node, next: Node): boolean {
  const { regent } = node;
  if (
    !regent ||
    (node.relation !== "cc" && node.relation !== "mark") ||
    next.regent === regent ||
    next.role.continuation
  )
    return false;
  const inserted = regent.dependents.find(({ first }) => first === next.index);
  return (
    inserted !== undefined &&
    inserted.index < regent.index &&
    (inserted.relation === "advcl" || inserted.relation === "obl")
  );
}

/** No noun group goes on into a determiner or a pronoun, whatever the arcs say. */
const opensGroup = (node: Node, next: Node): boolean =>
  (isNoun(node) || node.tag === "NUM" || node.tag === "ADJ") &&
  (next.tag === "DET" || next.tag === "PRON") &&
  node.relation !== "det" &&
  !next.role.continuation &&
  !node.is.strong;

function junctureAfter(node: Node, nodes: Node[], inGroup: boolean): BreakIndex {
  if (isSetOff(node)) return 2;
  if (node.inner || node.mark === "hyphen") return 1;
  const next = nodes[node.index + 1];
  if (isEnclitic(next)) return 0;
  if (precedesInsertion(node, next) || opensGroup(node, next)) return 2;
  // Modifiers that are joined by a conjunction make a phrase each: "a cheerful | and willing helper".
  if (inGroup && next.tag === "CCONJ" && node.content) return 2;
  return inGroup || leansBack(next, nodes) || leansForward(node, next) ? 1 : 2;
}

/** φ phrases: a boundary after each regent, with function words and modifiers leaning on their neighbours. */
export async function loadPhi(context: Context): Promise<Stage> {
  const treeOf = await loadTrees(context);
  const explaining = context.settings.explain;
  return () => (utterance) => {
    const nodes = treeOf(utterance);
    const inGroup = insideNounGroups(nodes);
    for (const node of nodes) {
      const { word } = node;
      const fixed = word.fixed?.break;
      word.break =
        fixed === 0 || fixed === 1 ? fixed : fixed ? 2 : junctureAfter(node, nodes, inGroup[node.index]);
      if (!explaining) continue;
      if (fixed !== undefined) explain(word, "break", "set by the author");
      else if (word.break === 2) explain(word, "break", "φ boundary, not realised");
    }
  };
}
