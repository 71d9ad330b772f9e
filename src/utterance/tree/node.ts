import type { Features, Word } from "../utterance.js";
import type { Roles, WordClasses } from "./classes.js";
import type { Mark } from "./marks.js";

/** A stretch that stands outside the clause around it. */
export type Aside = "" | "parenthesis" | "tag" | "vocative" | "reporting";

/** A spoken word in its dependency tree. */
export interface Node {
  /** Its place among the utterance's words. */
  index: number;
  word: Word;
  /** What is spoken, in lower case. */
  form: string;
  lemma: string;
  tag: string;
  feats: Features;
  is: WordClasses;
  /** It can carry an accent without being in focus. */
  content: boolean;
  syllables: number;
  /** The universal relation. Where the parser left it open, a guess from the tags. */
  relation: string;
  role: Roles;
  regent: Node | undefined;
  /** In the order of the words. */
  dependents: Node[];
  /** The indices of its subtree's edges. */
  first: number;
  last: number;
  mark: Mark;
  /** It is a word of an expansion, and not the last. */
  inner: boolean;
  aside: Aside;
}

export const isNoun = ({ tag }: Node): boolean => tag === "NOUN" || tag === "PROPN";
export const isNominal = (node: Node): boolean => isNoun(node) || node.tag === "PRON" || node.tag === "NUM";
export const isVerbal = ({ tag }: Node): boolean => tag === "VERB" || tag === "AUX";
export const isWeakPronoun = (node: Node): boolean => node.tag === "PRON" && node.is.weak;

/** Punctuation that can carry a break follows it. */
export const isSetOff = ({ mark }: Node): boolean => mark !== "" && mark !== "hyphen";

export const precedesRegent = ({ regent, index }: Node): boolean =>
  regent !== undefined && regent.index > index;
export const followsRegent = ({ regent, index }: Node): boolean =>
  regent !== undefined && regent.index < index;

export const subjectOf = (node: Node): Node | undefined =>
  node.dependents.findLast(({ role }) => role.subject);
export const dependentOf = (node: Node, relation: string): Node | undefined =>
  node.dependents.find((dependent) => dependent.relation === relation);

/** The runs of words between punctuation marks. */
export function segmentsOf(nodes: Node[]): Node[][] {
  const segments: Node[][] = [];
  let from = 0;
  for (const node of nodes) {
    if (!isSetOff(node)) continue;
    segments.push(nodes.slice(from, node.index + 1));
    from = node.index + 1;
  }
  return segments;
}
