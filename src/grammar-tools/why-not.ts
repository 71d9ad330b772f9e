import { measureCoverage } from "../grammar/coverage.js";
import { nameRule, nearestRelation, type Rule } from "../grammar/grammar.js";
import { license } from "../grammar/license.js";
import { featuresOf } from "../grammar/unify.js";
import type { Parser } from "../parser/parser.js";
import type { ArcScores } from "../utterance/stage.js";
import { NO_HEAD, type Token } from "../utterance/utterance.js";
import { type Account, describeLicence } from "./explain.js";
import { type Fit, fitRule, type Party } from "./obstacles.js";
import { firstOfEach } from "./walk.js";
import { nameWord } from "./words.js";

/** An arc that someone expected. Without a relation, any will do. */
export interface Question {
  word: number;
  regent: number;
  relation?: string;
}

const MOST_RULES = 3;
/** How many obstacles the least likely relation counts for when rules are ranked. */
const UNLIKELY = 2;

const quote = ({ tokens }: Account, word: number): string => `"${nameWord(tokens, word)}"`;
const indent = (line: string): string => `  ${line}`;

const rulesFor = ({ parser, tokens }: Account, word: number): readonly Rule[] =>
  parser.grammar.byCategory.get(tokens[word].upos) ?? [];

/** The analysis with the word taken from its regent, and the new regent taken out from under the word. */
function detach({ best }: Account, { word, regent }: Question): number[] {
  const heads = best.heads.with(word, NO_HEAD);
  let top = regent;
  while (heads[top] !== NO_HEAD && heads[top] !== word) top = heads[top];
  return heads.with(top, NO_HEAD);
}

/** The fits with the least in their way, each with a rule, and no two alike. */
function describeFits(fits: { rule: Rule; fit: Fit; relation: string; cost: number }[]): string[] {
  const allowed = new Set(
    fits.filter(({ fit }) => fit.obstacles.length === 0).map(({ relation }) => relation),
  );
  const ranked = fits
    .filter(({ fit, relation }) => fit.obstacles.length === 0 || !allowed.has(relation))
    .sort((a, b) => a.cost - b.cost);
  const byRule = firstOfEach(ranked, ({ rule, relation }) => `${nameRule(rule)} ${relation}`);
  return firstOfEach(byRule, ({ fit, relation }) => `${relation} ${fit.obstacles[0]}`)
    .slice(0, MOST_RULES)
    .flatMap(({ rule, fit, relation }) => [
      indent(`${nameRule(rule)}${relation && `, as ${relation}`}`),
      ...(fit.obstacles.length > 0 ? fit.obstacles : ["nothing in this rule stops it"])
        .map(indent)
        .map(indent),
    ]);
}

/** What each relation costs in the ranking of rules, by how unlikely the scores find it. */
function relationCosts({ scores }: Account, { word, regent }: Question): (relation: string) => number {
  if (!scores) return () => 0;
  const probabilities = scores.relations(word, regent).slice();
  return (relation) => {
    const probability = probabilities[scores.relationNames.indexOf(relation)] ?? 0;
    return Math.min(UNLIKELY, -Math.log10(probability) / 2);
  };
}

/** The rules that come nearest to allowing the arc while the other arcs stay, and what stops each. */
function nearestRules(account: Account, question: Question): string[] {
  const { parser, tokens, best } = account;
  const { word, regent } = question;
  const heads = detach(account, question);
  const licences = license(parser.grammar, tokens, { ...best, heads });
  const party = (index: number, relation?: string, features = licences[index].outward): Party => ({
    index,
    name: quote(account, index),
    category: tokens[index].upos,
    features: features ?? featuresOf(tokens[index]),
    relation,
  });
  const fitsOf = (head: number, newcomer?: Party): { rule: Rule; fit: Fit }[] => {
    const sisters = heads.flatMap((other, at) => (other === head ? [party(at, best.relations[at])] : []));
    const self = party(head, undefined, featuresOf(tokens[head]));
    return rulesFor(account, head).flatMap((rule) =>
      fitRule(rule, self, sisters, newcomer).map((fit) => ({ rule, fit })),
    );
  };
  const costOf = relationCosts(account, question);
  const fits = fitsOf(regent, party(word, question.relation)).map(({ rule, fit }) => {
    const { relation } = fit.seated[fit.seated.length - 1];
    return { rule, fit, relation, cost: fit.obstacles.length + costOf(relation) };
  });
  if (fits.length === 0) return [describeLack(account, question)];
  const lines = ["The nearest rules, with the other arcs as they are:", ...describeFits(fits)];
  if (licences[word].outward) return lines;
  const own = fitsOf(word).map((one) => ({ ...one, relation: "", cost: one.fit.obstacles.length }));
  return [...lines, `${quote(account, word)} does not satisfy a rule of its own:`, ...describeFits(own)];
}

function describeLack(account: Account, { word, regent, relation }: Question): string {
  const { tokens } = account;
  const rules = [...new Set(rulesFor(account, regent).map(nameRule))];
  const { upos } = tokens[regent];
  if (rules.length === 0) return `${upos} heads no rule, so ${quote(account, regent)} is a leaf.`;
  const dependent = `${relation ? `${relation}: ` : ""}${tokens[word].upos}`;
  return `No rule for ${upos} has the dependent ${dependent}. Its rules are at ${rules.join(", ")}.`;
}

/** An arc needs each word that it passes over to depend on something beneath it. */
function describeGap(account: Account, question: Question): string[] {
  const heads = detach(account, question);
  const [first, last] = [question.word, question.regent].sort((a, b) => a - b);
  const word = heads.findIndex((head, at) => at > first && at < last && (head < first || head > last));
  if (word < 0) return [];
  const reason =
    heads[word] === NO_HEAD ? "has no regent" : `depends on ${quote(account, heads[word])}, outside it`;
  return [`The arc would pass over ${quote(account, word)}, which ${reason}.`];
}

/** Whether the grammar by itself gives a spanning analysis with the arc. Undefined where that is too much work. */
export function isAllowed(
  parser: Parser,
  tokens: Token[],
  { word, regent, relation }: Question,
): boolean | undefined {
  const graph = parser.parse(tokens);
  if (!graph) return undefined;
  return (
    graph.spans &&
    graph
      .arcs()
      .some(
        (arc) =>
          arc.dependent === word && arc.regent === regent && (relation ?? arc.relation) === arc.relation,
      )
  );
}

/** Whether the best analysis stays one when just this arc is changed. That is quick at any length. */
function canSwap(account: Account, question: Question): boolean {
  const { parser, tokens, best } = account;
  const { word, regent, relation } = question;
  const heads = detach(account, question).with(word, regent);
  if (best.heads[word] === NO_HEAD || heads.filter((head) => head === NO_HEAD).length !== 1) return false;
  return (relation ? [relation] : parser.grammar.relations).some((name) => {
    const relations = best.relations.with(word, name);
    const tree = tokens.map((token, at) => ({ ...token, head: heads[at], relation: relations[at] }));
    return measureCoverage(parser.grammar, [tree]).whole === 1;
  });
}

function compareScores(account: Account, scores: ArcScores, { word, regent, relation }: Question): string {
  const { tokens, best } = account;
  const head = best.heads[word] === NO_HEAD ? word : best.heads[word];
  const odds = (other: number, name?: string): string => {
    const share = name === undefined ? 1 : scores.relations(word, other)[scores.relationNames.indexOf(name)];
    const probability = scores.regents[word * tokens.length + other] * (share ?? 1);
    return probability < 0.001 ? "less than 0.001" : probability.toFixed(3);
  };
  const winner = head === word ? "having no regent" : `${best.relations[word]} of ${quote(account, head)}`;
  const chosen = odds(head, relation && head !== word ? best.relations[word] : undefined);
  return `its probability is ${odds(regent, relation)}, against ${chosen} for ${winner}.`;
}

function verdict(account: Account, question: Question): string {
  const allowed = canSwap(account, question) || isAllowed(account.parser, account.tokens, question);
  if (allowed === false) return "The grammar gives no spanning analysis with this arc.";
  if (!account.scores)
    return "The grammar allows it in another analysis, and without scores none is preferred.";
  const start = allowed
    ? "The grammar allows the arc, but it lost on score"
    : "The sentence is too ambiguous to try every analysis. If a rule below allows the arc, it lost on score";
  return `${start}: ${compareScores(account, account.scores, question)}`;
}

/** Why a word does not depend on another, in lines for people. It calls the account's parser again. */
export function whyNot(account: Account, asked: Question): string[] {
  const { parser, best, flat, licences } = account;
  const { word, regent } = asked;
  const relation = asked.relation && nearestRelation(parser.grammar, asked.relation);
  const question = { word, regent, relation };
  const [dependent, head] = [quote(account, word), quote(account, regent)];
  const { arc } = licences[word];
  if (arc && best.heads[word] === regent && (relation ?? best.relations[word]) === best.relations[word]) {
    const open = flat.heads[word] === NO_HEAD ? ["It is not sure enough to stay in the flat analysis."] : [];
    return [
      `${dependent} does depend on ${head}, as ${best.relations[word]}: ${describeLicence(arc)}.`,
      ...open,
    ];
  }
  return [
    `${dependent} does not depend on ${head}${relation ? ` as ${relation}` : ""}.`,
    verdict(account, question),
    ...nearestRules(account, question),
    ...describeGap(account, question),
  ];
}
