import type { Mode } from "../utterance/sentence.js";
import { isNominal, isVerbal, type Node, segmentsOf, subjectOf } from "../utterance/tree.js";

/** The first word that is not a conjunction, an interjection or a fronted preposition. */
function openerOf(segment: Node[]): Node | undefined {
  const leads = ({ tag, is }: Node): boolean =>
    tag === "CCONJ" || tag === "INTJ" || tag === "ADP" || tag === "ADV" || is.setting;
  return segment.find((node) => node.is.wh || !leads(node));
}

/** "When you leave" and ", who lives here" have a question word, and ask nothing. */
function opensSubordinate(opener: Node, nodes: Node[]): boolean {
  const next = nodes.at(opener.index + 1);
  if (opener.is.whAdverb && opener.mark === "" && next && !opener.form.includes("'"))
    return isNominal(next) || next.tag === "DET";
  return (
    opener.index > 0 &&
    opener.regent?.relation === "acl" &&
    nodes[opener.index - 1].tag === "PROPN" &&
    opener.index > 2
  );
}

function offersAlternatives(nodes: Node[]): boolean {
  const or = nodes.findLast(({ is, aside }) => is.disjunction && !aside);
  return or !== undefined && or.index > 0 && or.index < nodes.length - 1 && !nodes.some(({ is }) => is.vague);
}

function questionMode(nodes: Node[]): Mode {
  const segments = segmentsOf(nodes).filter(([first]) => first.aside === "" || first.aside === "tag");
  if (segments.at(-1)?.[0].aside === "tag") return "yes-no";
  // What stands before a colon, a dash or an opening quotation only leads up to the question.
  const from = segments.findLastIndex((segment, at) => {
    const { mark, word } = segment[segment.length - 1];
    return (
      at < segments.length - 1 && (mark === "colon" || mark === "semicolon" || word.punctuation.endsWith('"'))
    );
  });
  for (const segment of segments.slice(from + 1)) {
    const opener = openerOf(segment);
    if (!opener) continue;
    // Swedish "var" is "was", but "where" before a verb.
    const asks = opener.is.wh && (!isVerbal(opener) || isVerbal(nodes.at(opener.index + 1) ?? opener));
    if (asks && !opensSubordinate(opener, nodes)) return "wh";
    if (opener.is.auxiliary && segment.length > 1) break;
    // "If it rains where do we go?"
    const inverted = (node: Node, at: number): boolean =>
      node.is.wh && at + 2 < segment.length && isVerbal(segment[at + 1]) && segment[at + 2].role.subject;
    if (opener.is.subordinator && segment.some(inverted)) return "wh";
  }
  return offersAlternatives(nodes) ? "alternative" : "yes-no";
}

function isCommand(nodes: Node[]): boolean {
  const root = nodes.find(({ relation }) => relation === "root");
  if (root?.tag !== "VERB") return false;
  return root.feats.Mood === "Imp" || (root.index === 0 && root.form === root.lemma && !subjectOf(root));
}

/** The mode of the sentence, or of the question that it quotes. */
export function findMode(nodes: Node[], questionMark: RegExp): Mode {
  const asking = nodes.findLast(
    ({ word, aside }) =>
      aside !== "parenthesis" && word.punctuation !== "" && questionMark.test(word.punctuation),
  );
  if (asking) return questionMode(nodes.slice(0, asking.index + 1));
  if (isCommand(nodes)) return "command";
  return nodes.at(-1)?.word.punctuation.includes("!") ? "exclamation" : "statement";
}
