import { isNominal, isNoun, isSetOff, isVerbal, type Node } from "../utterance/tree.js";

import type { Mention } from "./history.js";

/** Marks `second` as contrasting with `first`, which is put in focus where it is in the same sentence. */
export type Contrast = (second: Node, first: Node) => void;

/** How many words an alternative may have, and how far back its counterpart may lie. */
const LONGEST_ALTERNATIVE = 7;
const REACH = 14;

function modifierBefore(noun: Node, nodes: Node[]): Node | undefined {
  const before = noun.index > 0 && isNoun(noun) ? nodes[noun.index - 1] : undefined;
  return before?.mark === "" && (before.tag === "NUM" || before.tag === "ADJ") ? before : undefined;
}

/** "The red cup … the blue cup": under a repeated regent, the dependents that differ. */
export function contrastDependents(node: Node, nodes: Node[], mention: Mention, contrast: Contrast): void {
  const earlier = mention.node;
  const sameSentence = mention.nodes === nodes;
  const [modifier, counterpart] = [modifierBefore(node, nodes), modifierBefore(earlier, mention.nodes)];
  // The tags alone show this much, where the arcs may be wrong.
  if (modifier && modifier.tag === counterpart?.tag && modifier.lemma !== counterpart.lemma)
    contrast(modifier, counterpart);
  if (!sameSentence && !isNoun(node)) return;
  for (const dependent of node.dependents) {
    if (!dependent.role.alternative || (isNoun(node) && !dependent.role.premodifier)) continue;
    if (!dependent.content && !(sameSentence && dependent.role.premodifier)) continue;
    if (earlier.dependents.some(({ lemma }) => lemma === dependent.lemma)) continue;
    const peer = earlier.dependents.findLast(
      (other) =>
        other.role === dependent.role &&
        other.relation === dependent.relation &&
        other.content === dependent.content,
    );
    if (peer) contrast(dependent, peer);
  }
}

/** "On your right and … on your left". */
export function contrastOpposites(nodes: Node[], opposites: Map<string, string>, contrast: Contrast): void {
  for (const node of nodes) {
    const opposite = opposites.get(node.form);
    if (!opposite || node.tag === "VERB") continue;
    const before = nodes.slice(Math.max(0, node.index - REACH), node.index);
    const first = before.findLast(({ form, tag }) => form === opposite && tag !== "VERB");
    if (first && node.index - first.index > 2) contrast(node, first);
  }
}

/** The index at which an alternative begins, where `node` announces one. */
function alternativeAfter(node: Node, nodes: Node[]): number | undefined {
  const { is, index } = node;
  if (index === 0) return undefined;
  const before = nodes[index - 1];
  if (is.rejecting && (isSetOff(before) || before.tag === "CCONJ")) return index + 1;
  if (is.replacing && !isSetOff(node) && /^(ADP|SCONJ)$/.test(nodes.at(index + 1)?.tag ?? ""))
    return index + 2;
  if (!is.correcting) return undefined;
  const denied = nodes
    .slice(Math.max(0, index - LONGEST_ALTERNATIVE), index)
    .some((other) => other.is.negation);
  return denied ? index + 1 : undefined;
}

/** The words from `start` to the next mark or clause. Nothing where they make a clause themselves. */
function alternativeAt(start: number, nodes: Node[]): Node[] {
  const words: Node[] = [];
  for (const node of nodes.slice(start, start + LONGEST_ALTERNATIVE)) {
    if (words.length > 0 && (node.is.wh || node.tag === "SCONJ" || node.tag === "CCONJ")) break;
    if (isVerbal(node) && !node.role.premodifier && !(words.length === 0 && isSetOff(node))) return [];
    words.push(node);
    if (isSetOff(node)) break;
  }
  return words;
}

const sameKind = (a: Node, b: Node): boolean =>
  a.role.premodifier === b.role.premodifier &&
  a.content === b.content &&
  (a.role.premodifier || a.tag === b.tag || (isNominal(a) && isNominal(b)));

function contrastAlternative(words: Node[], before: Node[], contrast: Contrast): void {
  const differing = words.filter(
    ({ form, lemma, content, is }) =>
      !is.light && !before.some((other) => (content ? other.lemma === lemma : other.form === form)),
  );
  const second =
    differing.findLast(({ content }) => content) ??
    differing.findLast(({ tag }) => tag !== "DET") ??
    differing.at(-1);
  if (!second) return;
  // The counterpart stands before the same word, if any does: "RED cup", "BLUE cup".
  const after = words.at(words.indexOf(second) + 1)?.lemma;
  const peers = before.filter(
    (other) => sameKind(other, second) && !words.some(({ lemma }) => lemma === other.lemma),
  );
  const first =
    before.findLast(
      (other, at) =>
        after && before.at(at + 1)?.lemma === after && !words.some(({ form }) => form === other.form),
    ) ?? peers.at(-1);
  if (first) contrast(second, first);
}

/** "X, not Y", "not X but Y", "X rather than Y". */
export function contrastAlternatives(nodes: Node[], contrast: Contrast): void {
  for (const node of nodes) {
    const start = alternativeAfter(node, nodes);
    if (start === undefined || nodes.at(start)?.is.focusing) continue;
    const before = nodes.slice(Math.max(0, node.index - REACH), node.index);
    contrastAlternative(alternativeAt(start, nodes), before, contrast);
  }
}
