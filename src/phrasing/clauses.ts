import { dependentOf, isSetOff, isVerbal, type Node, subjectOf } from "../utterance/tree.js";

import {
  mainVerbAfterClause,
  mistakenParticiple,
  onlySeam,
  opensWithClause,
  subjectStart,
} from "./main-verb.js";

/** What the syntax puts at a juncture. The names are rows of `lexicon/breaks.tsv`. */
export type Edge = "adjunct" | "subject" | "clause" | "insertion" | "list" | "longSubject" | "fronted";

const RANK: Record<Edge, number> = {
  adjunct: 1,
  subject: 2,
  clause: 3,
  insertion: 4,
  list: 5,
  longSubject: 6,
  fronted: 7,
};

/** In words. A subject that holds a clause is long sooner than one that does not. */
const LONG_SUBJECT = 9;
const LONG_SUBJECT_WITH_CLAUSE = 7;
/** In words. Readers run a shorter clause into the next: "if so we go". */
const SHORTEST_FRONTED = 3;

type Note = (after: number, edge: Edge) => void;

/** Where the predicate's own words begin. Counting from here needs no attachment inside the subject. */
function verbGroupStart(predicate: Node, subject: Node, nodes: Node[]): number {
  const opening = predicate.dependents.find(
    ({ role, index, relation }) => role.verbGroup && relation !== "advmod" && index > subject.index,
  );
  let start = Math.min(opening?.index ?? predicate.index, predicate.index);
  while (
    start - 1 > subject.index &&
    nodes[start - 1].regent === predicate &&
    nodes[start - 1].relation === "advmod" &&
    !isSetOff(nodes[start - 1]) &&
    !nodes[start - 1].is.setting
  ) {
    start = Math.max(subject.index + 1, nodes[start - 1].first);
  }
  return start;
}

function noteSubject(predicate: Node, subject: Node, nodes: Node[], note: Note): void {
  const start = verbGroupStart(predicate, subject, nodes);
  if (!isVerbal(nodes[start]) && nodes[start].relation !== "advmod") return;
  const length = start - subject.first;
  const long =
    length >= LONG_SUBJECT ||
    (length >= LONG_SUBJECT_WITH_CLAUSE && nodes.slice(subject.first, start).some(isVerbal));
  note(start - 1, long ? "longSubject" : "subject");
  if (nodes[start - 1].mark !== "comma" || predicate.relation !== "root") return;
  // "The mayor, a former teacher, resigned."
  const commas = nodes.slice(subject.index, start - 1).filter(isSetOff);
  if (commas.length !== 1 || start - commas[0].index <= SHORTEST_FRONTED) return;
  note(commas[0].index, "insertion");
  note(start - 1, "insertion");
}

/** Where the main clause begins after a fronted one: at its subject, or at its verb if that comes first. */
function mainClauseStart(predicate: Node, clause: Node, nodes: Node[]): number {
  const own = predicate.dependents.find(
    ({ index, role }) => index > clause.index && (role.subject || role.proclitic),
  );
  const start = Math.max(clause.index + 1, Math.min(own?.first ?? predicate.index, predicate.index));
  for (let at = Math.min(clause.last, start - 1); at < start; at++) if (isSetOff(nodes[at])) return at + 1;
  const before = nodes[start - 1];
  return before.regent === predicate && before.index > clause.last && before.syllables < 2
    ? start - 1
    : start;
}

function noteClause(clause: Node, nodes: Node[], note: Note): void {
  note(clause.first - 1, "clause");
  const { regent } = clause;
  const fronted =
    regent &&
    clause.relation === "advcl" &&
    clause.index < regent.index &&
    (subjectOf(regent)?.index ?? regent.index) > clause.index;
  if (!fronted) {
    note(clause.last, "clause");
    return;
  }
  const start = mainClauseStart(regent, clause, nodes);
  note(start - 1, start - clause.first >= SHORTEST_FRONTED ? "fronted" : "clause");
}

/** "Eggs, milk and bread": three conjuncts or more, with a comma among them. */
function noteList(head: Node, nodes: Node[], note: Note): void {
  const items = head.dependents.filter(({ relation, index }) => relation === "conj" && index > head.index);
  const closing = items.at(-1);
  if (!closing || items.length < 2 || head.role.premodifier || !dependentOf(closing, "cc")) return;
  if (nodes[items[0].first - 1]?.mark !== "comma") return;
  for (const { first } of items) if (nodes[first - 1]?.mark === "comma") note(first - 1, "list");
}

/** The end of a fronted clause or of a long subject, found from the verbs alone. */
function edgeByVerbs(nodes: Node[]): [after: number, edge: Edge] | undefined {
  const from = nodes.findIndex(({ tag }) => tag !== "CCONJ");
  if (from < 0) return undefined;
  const fronted = opensWithClause(nodes, from);
  const seam = fronted ? onlySeam(nodes, from) : undefined;
  if (seam !== undefined) return [seam, "fronted"];
  const verb = mainVerbAfterClause(nodes, from) ?? (fronted ? undefined : mistakenParticiple(nodes));
  if (!verb) return undefined;
  if (fronted) {
    // A comma further on may be the clause's true end.
    const next = nodes.find((node) => isSetOff(node) && node.index >= verb.index);
    const unmarked = next?.mark !== "comma" || (verb.regent ?? verb).relation === "root";
    return unmarked ? [subjectStart(verb, nodes, from) - 1, "fronted"] : undefined;
  }
  const before = nodes[verb.index - 1];
  const endsPhrase = before.content && before.tag !== "ADV" && !before.role.subject;
  const long = nodes[from].tag === "DET" && verb.index - from >= LONG_SUBJECT_WITH_CLAUSE;
  return endsPhrase && long ? [before.index, "longSubject"] : undefined;
}

/** For the juncture after each word, the strongest edge that falls there. */
export function findEdges(nodes: Node[]): (Edge | undefined)[] {
  const edges = new Array<Edge | undefined>(nodes.length);
  const note: Note = (after, edge) => {
    if (after < 0) return;
    const known = edges[after];
    if (!known || RANK[edge] > RANK[known]) edges[after] = edge;
  };
  for (const node of nodes) {
    const { regent, relation, role } = node;
    if (node.dependents.length > 1) noteList(node, nodes, note);
    if (!regent) {
      if (isVerbal(node) || subjectOf(node)) note(node.first - 1, "clause");
      continue;
    }
    if (role.subject && node.index < regent.index) noteSubject(regent, node, nodes, note);
    if (role.clause || (relation === "conj" && (isVerbal(node) || subjectOf(node))))
      noteClause(node, nodes, note);
    else if (relation === "obl" && node.index < regent.index) note(node.last, "adjunct");
    else if (relation === "obl" || relation === "conj") note(node.first - 1, "adjunct");
  }
  const [after, edge] = edgeByVerbs(nodes) ?? [];
  if (after === undefined || !edge) return edges;
  // It overrules what the arcs put between it and the main verb.
  for (let at = 0; at < after + SHORTEST_FRONTED; at++) if (edges[at] === edge) edges[at] = "clause";
  note(after, edge);
  return edges;
}
