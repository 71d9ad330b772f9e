import type { Constituent, TokenRange } from "../../utterance/concept.js";
import { NO_HEAD, type Token } from "../../utterance/utterance.js";
import type { Category, Tables } from "./tables.js";
import { isPunctuation } from "./tokens.js";

/** A constituent with what only the reader needs. */
export interface Node extends Constituent {
  /** A phrase's category, or a word's tag if it has one. */
  label: string;
  role: string | undefined;
  daughters: Node[];
  head?: Node;
}

export function newLeaf({ first, end }: TokenRange, label = "", role?: string): Node {
  return { kind: "word", first, end, label, role, adjunct: role === "adjunct", onPath: true, daughters: [] };
}

const isWord = (node: Node): boolean => node.kind === "word";
const isEmpty = (node: Node): boolean => node.first === node.end;

function continues(node: Node, { continuedBy }: Category): boolean {
  return !isWord(node) && !node.role && continuedBy.includes(node.label);
}

function findHead(daughters: Node[], category: Category): Node | undefined {
  const free = daughters.filter((node) => !node.role);
  const words = free.filter(isWord);
  return (
    words.findLast((node) => isEmpty(node) || category.headTags.includes(node.label)) ??
    free.findLast((node) => continues(node, category)) ??
    (category.headTags.includes("NOUN") || category.recursiveSide === "left" ? words.at(-1) : words[0]) ??
    free.at(-1) ??
    daughters.at(-1)
  );
}

/** Makes a phrase of a node, and marks which of its daughters lie on the main path of embedding. */
export function newPhrase(node: Node, daughters: Node[], category: Category): Node {
  const head = findHead(daughters, category);
  daughters.forEach((daughter, at) => {
    const recursive = [at === 0 ? "left" : "right", "both"].includes(category.recursiveSide);
    daughter.onPath =
      daughter === head || continues(daughter, category) || (recursive && head?.kind === "word");
  });
  return { ...node, kind: node.label === "S" ? "clause" : "phrase", daughters, head };
}

/** A constituent's regent token, and the dependents that wait for one because its head is a trace. */
interface Projection {
  regent: number;
  waiting: Dependent[];
}

interface Dependent {
  token: number;
  /** The keys of `arcs.tsv` to try. */
  keys: (string | undefined)[];
}

function attach(tokens: Token[], { token, keys }: Dependent, regent: number, { arcs }: Tables): void {
  const arc = keys.map((key) => arcs.get(key ?? "")).find(Boolean);
  const underNoun = /^(NOUN|PROPN|PRON|NUM)$/.test(tokens[regent].upos);
  tokens[token].head = regent;
  tokens[token].relation = (underNoun ? arc?.underNoun : arc?.relation) ?? "dep";
}

function projectLeaf({ first, end, label }: Node, tokens: Token[]): Projection {
  const held = tokens.slice(first, end);
  const last = held.findLastIndex((token) => !isPunctuation(token));
  for (const token of held.slice(0, Math.max(last, 0))) {
    [token.head, token.relation] = [first + last, label ? "flat" : "dep"];
  }
  return { regent: last < 0 ? NO_HEAD : first + last, waiting: [] };
}

/** The spoken daughter whose regent is the phrase's. None where the head has moved away and left a trace. */
function governing(node: Node, head: Node, spoken: Node[], { categories, arcs }: Tables): Node | undefined {
  const category = categories.get(node.label) as Category;
  const sister = spoken.find((daughter) => daughter !== head && !daughter.role);
  if (spoken.includes(head)) {
    return sister && isWord(head) && arcs.get(head.label || category.headTags[0])?.functional ? sister : head;
  }
  return sister && (continues(sister, category) || (isWord(sister) && !isWord(head))) ? sister : undefined;
}

function project(node: Node, tokens: Token[], tables: Tables): Projection {
  const { head, daughters, label } = node;
  if (!head) return projectLeaf(node, tokens);
  const parts = daughters.map((daughter) => ({ daughter, ...project(daughter, tokens, tables) }));
  const spoken = parts.filter(({ regent }) => regent !== NO_HEAD);
  const top = governing(
    node,
    head,
    spoken.map(({ daughter }) => daughter),
    tables,
  );
  const waiting = parts.flatMap((part) => part.waiting);
  for (const { daughter, regent } of spoken.filter(({ daughter }) => daughter !== top)) {
    const implied = daughter === head ? tables.categories.get(label)?.headTags[0] : undefined;
    waiting.push({ token: regent, keys: [daughter.role, daughter.label, implied] });
  }
  const regent = spoken.find(({ daughter }) => daughter === top)?.regent;
  if (regent === undefined) return { regent: NO_HEAD, waiting };
  for (const dependent of waiting) attach(tokens, dependent, regent, tables);
  return { regent, waiting: [] };
}

/** Gives the tokens the arcs that the trees imply, with content words as regents. */
export function linkTokens(trees: Node[], tokens: Token[], tables: Tables): void {
  const regents = trees.map((tree) => project(tree, tokens, tables).regent);
  if (regents.length !== 1 || regents[0] === NO_HEAD) return;
  tokens[regents[0]].relation = "root";
  for (const token of tokens.filter(isPunctuation)) [token.head, token.relation] = [regents[0], "punct"];
}
