import { isNominal, isSetOff, isVerbal, type Node } from "../utterance/tree.js";

/** The most words between a particle and the head of its phrase. */
const REACH = 5;

/** The word that a particle picks out in the noun or prepositional phrase after it. */
function associateOf(particle: Node, nodes: Node[]): Node | undefined {
  const phrase: Node[] = [];
  for (const node of nodes.slice(particle.index + 1, particle.index + 1 + REACH)) {
    // Before a verb or a clause the focus is broad, and Horne's hierarchy finds its accent.
    if ((isVerbal(node) && !node.role.premodifier) || node.tag === "SCONJ" || node.is.subordinator)
      return undefined;
    if (node.tag === "NUM" && !node.inner) return node;
    phrase.push(node);
    if (isNominal(node) && !node.role.premodifier && !nodes.at(node.index + 1)?.role.continuation) {
      return (
        phrase.findLast(({ content, word, is }) => content && word.status === "new" && !is.light) ?? node
      );
    }
    if (isSetOff(node)) break;
  }
  return undefined;
}

/** Nothing new follows before the next mark: "Tom also plays the piano", said of a piano player. */
function restIsGiven(particle: Node, nodes: Node[]): boolean {
  for (let at = particle.index; !isSetOff(nodes[at]); at++) {
    const { content, word } = nodes[at + 1];
    if (content && word.status === "new") return false;
  }
  return true;
}

/** The word that `particle` puts in narrow focus, which may be the particle itself. */
export function focusOf(particle: Node, nodes: Node[]): Node | undefined {
  const { is, tag, index } = particle;
  if (is.additive && index > 0 && restIsGiven(particle, nodes) && (isSetOff(particle) || is.focusing))
    return particle;
  // "The only way" and "an even number" have adjectives.
  const adjective = tag === "ADJ" || tag === "VERB" || (index > 0 && nodes[index - 1].tag === "DET");
  return is.focusing && !adjective && !isSetOff(particle) ? associateOf(particle, nodes) : undefined;
}
