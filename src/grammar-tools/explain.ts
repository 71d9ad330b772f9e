import { nameRule } from "../grammar/grammar.js";
import { type Licence, license } from "../grammar/license.js";
import type { Analysis, PackedGraph } from "../parser/graph.js";
import type { Parser } from "../parser/parser.js";
import type { ArcScores } from "../utterance/stage.js";
import { NO_HEAD, type Token } from "../utterance/utterance.js";
import { plural, printTable } from "./print.js";
import { nameWord, printTags } from "./words.js";

/** What the parser made of some words. Unlike their graph, it outlasts the parser's next call. */
export interface Account {
  parser: Parser;
  tokens: Token[];
  scores: ArcScores | undefined;
  analyses: bigint;
  best: Analysis;
  flat: Analysis;
  certainty: number[];
  licences: Licence[];
}

export function accountFor(
  parser: Parser,
  tokens: Token[],
  graph: PackedGraph,
  scores?: ArcScores,
  threshold?: number,
): Account {
  const best = graph.best();
  const [flat, certainty] = [graph.leaveOpen(best, threshold), graph.certainty(best)];
  return {
    parser,
    tokens,
    scores,
    analyses: graph.count(),
    best,
    flat,
    certainty,
    licences: graph.rules(best),
  };
}

/** The rule's place and, where the dependent came into it from a macro, that place too. */
export function describeLicence({ rule, slot }: NonNullable<Licence["arc"]>): string {
  const { file, line } = slot.place;
  if (file !== rule.place.file) return `${nameRule(rule)}, ${file.split("/").at(-1)}:${line}`;
  return line === rule.place.line ? nameRule(rule) : `${nameRule(rule)}, line ${line}`;
}

function summarize({ analyses, scores, best }: Account): string {
  const parts = best.heads.filter((head) => head === NO_HEAD).length;
  if (analyses === 0n)
    return `No analysis spans the sentence. It is covered by ${plural(parts, "fragment")}.`;
  const shown = analyses === 1n ? "" : scores ? " This is the best." : " This is one of them.";
  return `${plural(analyses, "analysis", "analyses")}${scores ? " within the scores' beam" : ""}.${shown}`;
}

/** A table of each word's arc, how sure it is, and the rule behind it. */
export function describeArcs(account: Account): string {
  const { parser, tokens, scores, best, flat, certainty, licences } = account;
  const rows = tokens.map((token, word) => {
    const { arc, outward } = licences[word];
    const head = best.heads[word];
    const sure = scores ? certainty[word].toFixed(2) : certainty[word] === 1 ? "yes" : "no";
    return [
      String(word + 1),
      nameWord(tokens, word),
      head === NO_HEAD && account.analyses === 0n ? "-" : best.relations[word],
      head === NO_HEAD ? "-" : nameWord(tokens, head),
      head === NO_HEAD ? "" : `${sure}${flat.heads[word] === NO_HEAD ? " open" : ""}`,
      arc ? describeLicence(arc) : outward ? "" : "satisfies no rule",
      printTags(token),
    ];
  });
  const strict = license(parser.grammar, tokens, best);
  const excused = [...tokens.keys()].filter((word) => licences[word].arc && !strict[word].arc);
  const names = excused.map((word) => `"${nameWord(tokens, word)}"`).join(", ");
  const note = names && `The tagger's agreement features were set aside to attach ${names}.\n`;
  const heading = ["", "word", "relation", "regent", "sure", "rule", "tags"];
  return `${summarize(account)}\n${printTable([heading, ...rows])}${note}`;
}
