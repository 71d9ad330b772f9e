import { isNominal, isNoun, isSetOff, isVerbal, type Node } from "./node.js";

/** A relation, and the regent where one is in sight. */
export type Guess = [relation: string, regent?: Node];

/** How many words away a guess looks. */
const REACH = 14;

function seek(nodes: Node[], from: Node, step: 1 | -1, wanted: (node: Node) => boolean): Node | undefined {
  for (let count = 1; count <= REACH; count++) {
    const at = from.index + step * count;
    if (at < 0 || at >= nodes.length) break;
    if (wanted(nodes[at])) return nodes[at];
  }
  return undefined;
}

const following = (nodes: Node[], node: Node): Node | undefined =>
  isSetOff(node) ? undefined : nodes[node.index + 1];
const isVerb = ({ tag }: Node): boolean => tag === "VERB";
const modifies = ({ tag, role }: Node): boolean =>
  role.premodifier || tag === "DET" || tag === "ADJ" || tag === "NUM" || tag === "ADV";

/** The head of the noun group that goes on after `node`. Guesses run leftwards, so later words have theirs. */
function nounAfter(nodes: Node[], node: Node): Node | undefined {
  let next = following(nodes, node);
  for (let count = 0; next && count < REACH; count++) {
    if (isNominal(next) && !next.role.premodifier && !next.inner) return next;
    if (!modifies(next) && !next.inner) break;
    next = following(nodes, next);
  }
  return undefined;
}

/** The verb or predicate that the auxiliaries and adverbs after `node` lead up to. */
function predicateAfter(nodes: Node[], node: Node): Node | undefined {
  if (isSetOff(node)) return undefined;
  const next = seek(nodes, node, 1, ({ tag }) => tag !== "ADV" && tag !== "PART");
  if (!next || !isVerbal(next)) return undefined;
  return next.role.verbGroup ? next.regent : next;
}

/** The word before the noun group that `node` heads. */
const beforeGroup = (nodes: Node[], node: Node): Node | undefined =>
  seek(nodes, node, -1, (other) => isSetOff(other) || !(modifies(other) || other.inner));

function guessNominal(nodes: Node[], node: Node): Guess {
  const next = following(nodes, node);
  if (next && isNoun(node) && next.tag === node.tag) return ["compound", next];
  const possessive = node.feats.Poss === "Yes" || node.feats.Case === "Gen" || node.form.endsWith("'s");
  const owned = node.tag === "NUM" || possessive ? nounAfter(nodes, node) : undefined;
  if (owned) return [possessive ? "nmod:poss" : "nummod", owned];
  const before = beforeGroup(nodes, node);
  const verb = seek(nodes, node, -1, isVerb);
  if (before?.tag === "ADP" && !before.role.particle) {
    const noun = before.index > 0 ? nodes[before.index - 1] : undefined;
    return noun && isNominal(noun) && (before.is.genitive || !verb) ? ["nmod", noun] : ["obl", verb];
  }
  const predicate = predicateAfter(nodes, node);
  if (predicate) return ["nsubj", predicate];
  if (before && (before.tag === "CCONJ" || (before.mark === "comma" && isNominal(before)))) {
    const peer = seek(nodes, node, -1, (other) => other.index <= before.index && isNominal(other));
    return ["conj", peer?.relation === "conj" ? peer.regent : peer];
  }
  if (verb) return [before && isNoun(before) ? "obl" : "obj", verb];
  const later = before?.tag === "AUX" ? undefined : seek(nodes, node, 1, isVerb);
  return later ? ["nsubj", later] : ["root"];
}

function guessVerb(nodes: Node[], node: Node): Guess {
  const opener = seek(
    nodes,
    node,
    -1,
    (other) => isVerb(other) || /^[CS]CONJ$/.test(other.tag) || other.is.wh,
  );
  const earlier = seek(nodes, node, -1, isVerb);
  if (opener?.tag === "SCONJ" || opener?.is.subordinator)
    return ["advcl", earlier ?? seek(nodes, node, 1, isVerb)];
  if (opener?.is.wh && opener.index > 0 && isNoun(nodes[opener.index - 1]))
    return ["acl", nodes[opener.index - 1]];
  if (opener?.tag === "CCONJ" && earlier) return ["conj", earlier];
  return node.index > 0 && nodes[node.index - 1].tag === "PART" && earlier ? ["xcomp", earlier] : ["root"];
}

function guessAdverb(nodes: Node[], node: Node): Guess {
  const next = following(nodes, node);
  if (next && (next.tag === "ADJ" || next.tag === "ADV" || next.tag === "NUM")) return ["advmod", next];
  return ["advmod", predicateAfter(nodes, node) ?? seek(nodes, node, -1, isVerb)];
}

function guessAuxiliary(nodes: Node[], node: Node): Guess {
  const verb = predicateAfter(nodes, node);
  if (verb) return ["aux", verb];
  const predicate = isSetOff(node)
    ? undefined
    : seek(
        nodes,
        node,
        1,
        (other) => other.content && !other.role.premodifier && !other.role.subject && other.tag !== "ADV",
      );
  return predicate ? [isVerb(predicate) ? "aux" : "cop", predicate] : ["root"];
}

/** Attaches a word that the parser left open, from the tags around it. */
export function guessArc(nodes: Node[], node: Node): Guess {
  const next = following(nodes, node);
  switch (node.tag) {
    case "DET":
      return ["det", nounAfter(nodes, node) ?? next];
    case "ADJ": {
      const noun = nounAfter(nodes, node);
      return noun && isNoun(noun) && next?.tag !== "DET"
        ? ["amod", noun]
        : ["xcomp", seek(nodes, node, -1, isVerb)];
    }
    case "ADP":
      return next && next.tag !== "ADP" && next.tag !== "CCONJ"
        ? ["case", nounAfter(nodes, node) ?? next]
        : ["compound:prt", seek(nodes, node, -1, isVerb)];
    case "AUX":
      return guessAuxiliary(nodes, node);
    case "CCONJ":
      return ["cc", predicateAfter(nodes, node) ?? nounAfter(nodes, node) ?? next];
    case "SCONJ":
      return ["mark", seek(nodes, node, 1, isVerb) ?? next];
    case "PART":
      return [
        node.is.negation ? "advmod" : "mark",
        predicateAfter(nodes, node) ?? nounAfter(nodes, node) ?? next,
      ];
    case "ADV":
      return guessAdverb(nodes, node);
    case "VERB":
      return guessVerb(nodes, node);
    default:
      return isNominal(node) ? guessNominal(nodes, node) : ["dep"];
  }
}
