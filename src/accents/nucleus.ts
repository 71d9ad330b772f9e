import { dependentOf, isNoun, isVerbal, isWeakPronoun, type Node, subjectOf } from "../utterance/tree.js";
import { fixedProminence, isGiven, isNarrow } from "./phrases.js";

/** The word that takes a phrase's main accent, and the rule that chose it. */
export type Nucleus = [node: Node, reason: string];

/** A narrow focus takes the nucleus where no more than this many new words follow it. */
const LONGEST_TAIL = 2;

/** "Yesterday", "last night": it sets the scene for the clause before it. */
function isSetting(node: Node, nodes: Node[]): boolean {
  const { is, index, role } = node;
  if (is.period) return index > 0 && nodes[index - 1].is.deictic && !role.subject;
  if (is.deictic) return nodes.at(index + 1)?.is.period === true;
  return (
    is.setting &&
    (node.regent?.tag === "VERB" || node.regent?.tag === "ADJ" || role.complement) &&
    !node.dependents.some(({ relation }) => relation === "case" || relation === "cop")
  );
}

const canBeAccented = (node: Node): boolean =>
  (node.content || node.role.particle) && fixedProminence(node) !== 0;

/** It says something new, and so can take the nucleus. */
function isNews(node: Node, nodes: Node[]): boolean {
  // A question word is news only where it stays in place: "You did WHAT?"
  if (node.is.wh) return node.mark === "stop" && fixedProminence(node) !== 0;
  if (!canBeAccented(node) || isGiven(node) || isSetting(node, nodes)) return false;
  if (node.is.light && node.tag !== "NUM") return false;
  if (node.role.particle && node.regent && isGiven(node.regent)) return false;
  return node.aside !== "vocative" && node.aside !== "reporting";
}

/** A compound of two nouns is stressed on the first, and so is "Oxford Street". */
function compoundStress(head: Node, news: Node[]): Node | undefined {
  const first = news[news.indexOf(head) - 1];
  if (first?.index !== head.index - 1 || first.inner || first.mark !== "") return undefined;
  if (head.is.unstressedName && first.tag === "PROPN") return first;
  const compound =
    first.relation === "compound" && (first.tag === "NOUN" || first.tag === "VERB") && head.tag === "NOUN";
  return compound && !first.is.attributive && first.dependents.every(isNoun) ? first : undefined;
}

function describe(node: Node): string {
  let head = node;
  for (let steps = 0; steps < 4 && head.regent && head.tag !== "VERB"; steps++) {
    if (head.role.complement || head.role.subject || subjectOf(head)) break;
    head = head.regent;
  }
  if (head.tag === "VERB")
    return node.tag === "VERB" || node.role.particle ? "the predicate" : "the predicate complement";
  if (head.role.subject) return "the subject";
  return head.role.complement || subjectOf(head) ? "the predicate complement" : "the last new word";
}

/** The argument that outranks a verb which comes after it: a complement or, failing any, the subject. */
function argumentBefore(verb: Node, news: Node[], nodes: Node[]): Node | undefined {
  const lastIn = (head: Node): Node | undefined =>
    news.findLast(({ index }) => index >= head.first && index <= head.last);
  const complements = verb.dependents.filter((node) => node.role.complement && !isSetting(node, nodes));
  const subject = subjectOf(verb);
  // A complement ahead of the subject is a topic.
  const inner = complements.findLast(({ index }) => index < verb.index && index > (subject?.index ?? -1));
  if (inner) return lastIn(inner);
  if (complements.length > 0 || !subject?.content || subject.tag === "PRON") return undefined;
  if (verb.dependents.some(({ is }) => is.negation) || verb.relation === "acl") return undefined;
  return lastIn(subject);
}

/** A word with a subject and no copula acts as a verb, whatever its tag. */
const isVerb = (node: Node): boolean =>
  node.tag === "VERB" || (subjectOf(node)?.last === node.index - 1 && !dependentOf(node, "cop"));

/** Horne's hierarchy: predicate complement, else subject, else predicate. */
function byHierarchy(news: Node[], nodes: Node[]): Nucleus {
  const last = news[news.length - 1];
  const verb = last.role.particle ? last.regent : last;
  const chosen = (verb && isVerb(verb) && argumentBefore(verb, news, nodes)) || last;
  const first = compoundStress(chosen, news);
  return first ? [first, "the first element of a compound"] : [chosen, describe(chosen)];
}

/** With nothing new in the phrase: "Yes, it IS". */
function lastResort(phrase: Node[]): Nucleus | undefined {
  const allowed = phrase.filter((node) => fixedProminence(node) !== 0);
  const node =
    allowed.findLast((each) => each.aside === "reporting" && isNoun(each) && !isGiven(each)) ??
    allowed.findLast((each) => each.word.prominence > 0 && !phrase[0].is.wh) ??
    allowed.findLast((each) => each.content && !each.is.wh) ??
    (allowed.some(isVerbal) ? allowed.findLast((each) => !isWeakPronoun(each)) : undefined) ??
    allowed.at(-1);
  return node && [node, "the strongest word of a phrase with nothing new"];
}

/** The hierarchy runs over the new words that `mayTake` allows. Undefined where the author has forbidden every accent. */
export function findNucleus(
  phrase: Node[],
  nodes: Node[],
  mayTake: (node: Node) => boolean = () => true,
): Nucleus | undefined {
  const [opening] = phrase;
  if (opening.aside === "tag" && opening.is.auxiliary && fixedProminence(opening) !== 0)
    return [opening, "the verb of a tag question"];
  const news = phrase.filter((node) => isNews(node, nodes) && mayTake(node));
  const narrow = phrase.findLast((node) => (fixedProminence(node) ?? (isNarrow(node) ? 2 : 0)) === 2);
  const tail = narrow && news.at(-1 - LONGEST_TAIL);
  const found: Nucleus | undefined =
    narrow && (!tail || tail.index <= narrow.index)
      ? [narrow, "narrow focus"]
      : news.length > 0
        ? byHierarchy(news, nodes)
        : lastResort(phrase);
  // The nucleus is the last accent, so one that the author put later takes its place.
  const later = phrase.findLast((node) => fixedProminence(node));
  return later && (!found || later.index > found[0].index) ? [later, "the author's last accent"] : found;
}
