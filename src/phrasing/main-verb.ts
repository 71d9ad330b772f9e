import {
  dependentOf,
  isNominal,
  isSetOff,
  isVerbal,
  isWeakPronoun,
  type Node,
  subjectOf,
} from "../utterance/tree.js";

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

/** A passive participle has no object, so in "the decision to close the pool angered many" it is the main verb. */
export function mistakenParticiple(nodes: Node[]): Node | undefined {
  const root = nodes.find(({ relation }) => relation === "root");
  if (!root || !isNominal(root) || subjectOf(root) || nodes.slice(0, -1).some(isSetOff)) return undefined;
  return nodes.findLast(
    (node) =>
      node.relation === "acl" &&
      node.first === node.index &&
      node.feats.Tense === "Past" &&
      dependentOf(node, "obj"),
  );
}

/** Where the subject before `verb` begins: by its arc, or else at the noun group that stands there. */
export function subjectStart(verb: Node, nodes: Node[], from: number): number {
  const earlierVerb = nodes
    .slice(from, verb.index)
    .findLast((node) => isVerbal(node) && !node.role.premodifier);
  const limit = earlierVerb?.index ?? from;
  const subject = subjectOf(verb.tag === "AUX" ? (verb.regent ?? verb) : verb);
  if (subject && subject.index > verb.index) return verb.index;
  // "Last year" closes the fronted clause, though a parser may hang it on the subject.
  const afterTime = (start: number): number =>
    nodes[start].is.deictic && nodes[start + 1].is.period && start + 2 < verb.index ? start + 2 : start;
  if (subject && subject.first > limit) return afterTime(subject.first);
  let start = verb.index - 1;
  while (start > limit && nodes[start].tag === "ADV") start--;
  if (!isNominal(nodes[start])) return verb.index;
  const modifies = ({ role, tag }: Node): boolean => role.premodifier || tag === "DET";
  while (nodes[start].tag !== "DET" && nodes[start].tag !== "PRON" && modifies(nodes[start - 1])) start--;
  return afterTime(start);
}

/** The most words before the conjunction of a fronted clause: "by the time", "even though". */
const LONGEST_LEAD = 3;

/** Whether a subordinating word or phrase opens the sentence at `from`. */
export function opensWithClause(nodes: Node[], from: number): boolean {
  const lead = nodes.slice(from, from + LONGEST_LEAD);
  const conjunction = lead.findIndex(({ is, tag }) => is.subordinator && tag !== "ADP");
  if (conjunction >= 0)
    return lead
      .slice(0, conjunction)
      .every(({ tag, is, mark }) => mark === "" && (tag === "ADV" || is.subordinator));
  return (
    lead.length === LONGEST_LEAD &&
    lead[0].tag === "ADP" &&
    lead[2].is.subordinatingNoun &&
    lead[2].mark === ""
  );
}

/** A determiner or pronoun opens a noun group here, and a verb follows that group. */
function opensSubject(start: Node, nodes: Node[]): boolean {
  if (start.is.wh || start.feats.PronType === "Rel" || start.feats.Case === "Acc") return false;
  if (start.tag !== "DET" && start.tag !== "PRON") return false;
  let at = start.index + 1;
  if (start.tag === "DET" || start.role.premodifier) {
    while (
      at < nodes.length &&
      (nodes[at].role.premodifier || nodes[at].tag === "ADJ") &&
      nodes[at].tag !== "DET"
    )
      at++;
    if (at === nodes.length || !isNominal(nodes[at++])) return false;
  }
  const next = nodes.at(at);
  // A last word with a subject is a verb, whatever its tag.
  return next !== undefined && (isVerbal(next) || (at === nodes.length - 1 && nodes[at - 1].role.subject));
}

/** The one place after the first verb where a finished phrase meets a new subject: "the house | the caretaker came". */
export function onlySeam(nodes: Node[], from: number): number | undefined {
  const verb = nodes.find((node) => node.index > from && isVerbal(node) && !node.role.premodifier);
  if (!verb || nodes.some(({ mark }) => mark === "comma")) return undefined;
  const seams = nodes.slice(verb.index + 1, -1).filter((node) => {
    const finished =
      node.content && !node.is.wh && !node.is.subordinator && !node.is.reporting && !node.is.strong;
    // In a verb-second language the main verb comes first, and its subject opens nothing.
    const inverted = (subjectOf(node)?.index ?? 0) > node.index;
    return finished && !inverted && opensSubject(nodes[node.index + 1], nodes);
  });
  return seams.length === 1 ? seams[0].index : undefined;
}
