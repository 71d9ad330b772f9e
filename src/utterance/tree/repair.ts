import type { Classes } from "./classes.js";
import { followsRegent, isNoun, isSetOff, isWeakPronoun, type Node, precedesRegent } from "./node.js";

export function relabel(node: Node, label: string, classes: Classes): void {
  const { name, roles } = classes.ofRelation(label);
  node.relation = name;
  node.role = roles;
}

function hang(node: Node, regent: Node, label: string, classes: Classes): void {
  if (regent.regent === node) {
    regent.regent = node.regent;
    relabel(regent, node.relation, classes);
  }
  node.regent = regent;
  relabel(node, label, classes);
}

/** "Up", "off" and their like belong to the verb before them, unless they say where it moves. */
function repairParticle(node: Node, verb: Node, classes: Classes): void {
  if (verb.tag !== "VERB" || verb.mark !== "" || node.tag === "VERB" || node.mark === "hyphen") return;
  if (!(verb.is.motion && node.relation === "case")) hang(node, verb, "compound:prt", classes);
}

/** "Turn left" and "on your right", which a tagger may take for a verb and an adjective. */
function repairDirection(node: Node, before: Node, next: Node | undefined, classes: Classes): void {
  if (next && !isSetOff(node) && (isNoun(next) || next.tag === "ADJ" || node.mark === "hyphen")) return;
  if (before.is.steering) {
    before.tag = "VERB";
    node.tag = "ADV";
    hang(node, before, "advmod", classes);
  } else if (before.tag === "DET" || before.feats.Poss === "Yes") {
    node.tag = "NOUN";
    before.regent = node;
    if (!followsRegent(node)) node.regent = undefined;
  }
}

/** Mends the few mistakes of a parser that a word list can see. */
export function repair(nodes: Node[], classes: Classes): void {
  for (let at = 1; at < nodes.length; at++) {
    const node = nodes[at];
    const before = nodes[at - 1];
    if (before.mark !== "") continue;
    const next = nodes.at(at + 1);
    // "Up to ten" is one expression.
    const particle =
      node.is.particle || (node.is.adverbParticle && node.tag === "ADV" && !precedesRegent(node));
    if (particle && !next?.role.continuation)
      repairParticle(node, at > 1 && isWeakPronoun(before) ? nodes[at - 2] : before, classes);
    if (node.is.direction && !node.role.particle) repairDirection(node, before, next, classes);
  }
}
