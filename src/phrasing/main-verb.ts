import { isNominal, isSetOff, isVerbal, isWeakPronoun, type Node, subjectOf } from "../utterance/tree.js";

// A parser most often goes wrong where the comma is missing: "After the guests had left the house the
// caretaker came". The order of finite verbs and subordinating words is the surer guide there.

const isTensed = (node: Node): boolean =>
  isVerbal(node) && node.feats.VerbForm === "Fin" && !node.role.premodifier;

/** It opens a clause, and so claims the next finite verb. */
function claimsVerb(node: Node, nodes: Node[]): boolean {
  const next = nodes.at(node.index + 1);
  if (!next) return false;
  if (node.tag === "CCONJ") return isTensed(next) || isWeakPronoun(next);
  // "After leaving" opens no finite clause.
  if (node.tag === "SCONJ") return !isVerbal(next) || isTensed(next);
  return (
    node.is.wh ||
    (node.is.subordinator && node.tag === "ADV" && next.tag !== "ADV") ||
    node.feats.PronType === "Rel"
  );
}

/** The first finite verb that follows a subordinate clause and belongs to none, with no mark before it. */
export function mainVerbAfterClause(nodes: Node[], from: number): Node | undefined {
  let open = 0;
  let closed = 0;
  for (let at = from; at < nodes.length; at++) {
    const node = nodes[at];
    // A contraction such as "he's" hides its verb.
    if (node.tag === "PRON" && node.word.lastToken > node.word.firstToken) return undefined;
    if (isTensed(node)) {
      if (open === 0) return closed > 0 ? node : undefined;
      open--;
      closed++;
    } else if (claimsVerb(node, nodes)) open++;
    if (isSetOff(node)) break;
  }
  return undefined;
}

/** Where the subject before `verb` begins: by its arc, or else at the noun group that stands there. */
export function subjectStart(verb: Node, nodes: Node[], from: number): number {
  const earlierVerb = nodes
    .slice(from, verb.index)
    .findLast((node) => isVerbal(node) && !node.role.premodifier);
  const limit = earlierVerb?.index ?? from;
  const subject = subjectOf(verb.tag === "AUX" ? (verb.regent ?? verb) : verb);
  if (subject && subject.index > verb.index) return verb.index;
  if (subject && subject.first > limit) return subject.first;
  let start = verb.index - 1;
  while (start > limit && nodes[start].tag === "ADV") start--;
  if (!isNominal(nodes[start])) return verb.index;
  const modifies = ({ role, tag }: Node): boolean => role.premodifier || tag === "DET";
  while (nodes[start].tag !== "DET" && nodes[start].tag !== "PRON" && modifies(nodes[start - 1])) start--;
  return start;
}
