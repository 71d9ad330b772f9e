import { type Aside, isNoun, isVerbal, isWeakPronoun, type Node, segmentsOf } from "./node.js";

const LONGEST_TAG = 3;
const LONGEST_VOCATIVE = 4;
const LONGEST_REPORT = 7;

const end = (segment: Node[]): Node => segment[segment.length - 1];

/** ", isn't it?" and ", right?" */
function isTag(segment: Node[], before: Node | undefined): boolean {
  if (segment.length > LONGEST_TAG || !before || before.mark === "stop") return false;
  if (!end(segment).word.punctuation.includes("?")) return false;
  if (segment.every(({ is }) => is.tag)) return true;
  const [verb, ...rest] = segment;
  return (
    verb.is.auxiliary && rest.some(({ is }) => is.weak) && rest.every(({ is }) => is.weak || is.negation)
  );
}

/** "…," she said. Without quotation marks it must be a bare subject and verb. */
function isReporting(segment: Node[], before: Node | undefined): boolean {
  if (!before || segment.length < 2 || segment.length > LONGEST_REPORT) return false;
  const verb = segment.find(({ is }) => is.reporting);
  if (!verb || segment[0].tag === "CCONJ" || segment[0].is.wh) return false;
  if (/[,?!…—]["'»]$/.test(before.word.punctuation)) return true;
  if (before.mark !== "comma" && before.mark !== "stop") return false;
  const bare = segment.every(
    (node) => node === verb || isNoun(node) || isWeakPronoun(node) || node.role.premodifier,
  );
  const inverted =
    verb === segment[0] &&
    !verb.regent?.role.subject &&
    verb.relation !== "conj" &&
    verb.feats.VerbForm !== "Part";
  return bare && verb.tag === "VERB" && (inverted || verb === end(segment)) && end(segment).mark !== "colon";
}

function isVocative(segment: Node[], before: Node | undefined, after: Node | undefined): boolean {
  if (segment.length > LONGEST_VOCATIVE || (before ? before.mark !== "comma" : end(segment).mark !== "comma"))
    return false;
  if (
    !segment.every(
      (node) =>
        node.tag === "PROPN" || node.is.address || node.role.premodifier || node.relation === "vocative",
    )
  ) {
    return false;
  }
  if (segment.some(({ relation }) => relation === "vocative")) return true;
  // A parser often takes a vocative for something else, so a bare name beside a clause counts too.
  if (!end(segment).is.address && !segment.every(({ tag }) => tag === "PROPN")) return false;
  if (before) return !isNoun(before) || (!after && (end(segment).is.address || before.is.period));
  return (
    after !== undefined &&
    (isVerbal(after) || isWeakPronoun(after) || after.tag === "INTJ" || after.is.whAdverb)
  );
}

function asideOf(segment: Node[], nodes: Node[]): Aside {
  const before: Node | undefined = segment[0].index > 0 ? nodes[segment[0].index - 1] : undefined;
  const after = nodes.at(end(segment).index + 1);
  if (isTag(segment, before)) return "tag";
  if (isReporting(segment, before)) return "reporting";
  return isVocative(segment, before, after) ? "vocative" : "";
}

/** Marks the words of parentheses, tag questions, vocatives and reporting clauses. */
export function markAsides(nodes: Node[]): void {
  const segments = segmentsOf(nodes);
  if (segments.length < 2) return;
  let bracketed = false;
  for (const segment of segments) {
    const aside = bracketed ? "parenthesis" : asideOf(segment, nodes);
    if (aside) for (const node of segment) node.aside = aside;
    const { punctuation } = end(segment).word;
    if (/[([]/.test(punctuation)) bracketed = true;
    else if (/[)\]]/.test(punctuation)) bracketed = false;
  }
}
