// What the grammars do: how much of a treebank they license, how many arcs they rule out, and how
// accurate the parser is with and without them. Tokens are the treebank's; tags and scores are predicted.
//
//   npx tsx scripts/grammar-effect.ts CORPORA
import { measureCoverage } from "../src/grammar/coverage.js";
import { loadGrammar, readGrammar } from "../src/grammar/read.js";
import { untagged, withoutSubtype } from "../src/grammar-tools/gold.js";
import { percent } from "../src/grammar-tools/print.js";
import { CATEGORIES } from "../src/grammar-tools/universal.js";
import { readConllu } from "../src/input/conllu.js";
import { createHost } from "../src/node/host.js";
import type { Analysis, PackedGraph } from "../src/parser/graph.js";
import { Parser } from "../src/parser/parser.js";
import { loadTagger } from "../src/pipeline.js";
import { settle } from "../src/utterance/options.js";
import { MOST_TOKENS, type Tagger } from "../src/utterance/stage.js";
import { NO_HEAD, newToken, type Token } from "../src/utterance/utterance.js";
import { readCorpus } from "./corpora.js";

/** Without scores, only sentences this short are sure to stay within the parser's budget. */
const SHORT = 10;

class Tally {
  private words = 0;
  private dependents = 0;
  private heads = 0;
  private labels = 0;
  private kept = 0;
  private keptRight = 0;
  private sentences = 0;
  private spanned = 0;
  arcs = 0;

  add(gold: Token[], graph: PackedGraph): void {
    const [best, flat]: Analysis[] = [graph.best(), graph.flat()];
    this.sentences++;
    this.spanned += Number(graph.spans);
    this.arcs += graph.arcs().length;
    gold.forEach(({ upos, head, relation }, word) => {
      if (upos === "PUNCT") return;
      const right = best.heads[word] === head;
      this.words++;
      this.dependents += Number(head !== NO_HEAD);
      this.heads += Number(right);
      this.labels += Number(right && withoutSubtype(best.relations[word]) === withoutSubtype(relation));
      this.kept += Number(flat.heads[word] !== NO_HEAD);
      this.keptRight += Number(flat.heads[word] !== NO_HEAD && right);
    });
  }

  toString(): string {
    return (
      `UAS ${percent(this.heads, this.words)}, LAS ${percent(this.labels, this.words)}, ` +
      `flat precision ${percent(this.keptRight, this.kept)} with ${percent(this.kept, this.dependents)} attached, ` +
      `${percent(this.spanned, this.sentences)} of sentences spanned`
    );
  }
}

/** A parser whose grammar lets any word depend on any other, in any relation. */
async function freeParser(relations: string[]): Promise<Parser> {
  const slots = relations.map((relation) => `${relation}: @any*`).join(", ");
  return new Parser(await readGrammar("free", () => `@any = ${CATEGORIES.join(" | ")}. @any :> ${slots}.`));
}

function compareWithScores(parser: Parser, free: Parser, tag: Tagger, treebank: Token[][]): void {
  const [bound, unbound] = [new Tally(), new Tally()];
  for (const gold of treebank.filter(({ length }) => length <= MOST_TOKENS)) {
    const tokens = untagged(gold);
    const scores = tag(tokens);
    bound.add(gold, parser.parse(tokens, scores, true) as PackedGraph);
    unbound.add(gold, free.parse(tokens, scores) as PackedGraph);
  }
  console.log(`  with the grammar: ${bound}\n  without:          ${unbound}`);
  console.log(
    `  of the labelled arcs that the scores leave, ruled out: ${percent(unbound.arcs - bound.arcs, unbound.arcs)}`,
  );
}

function countWithoutScores(parser: Parser, relations: number, treebank: Token[][]): void {
  let pairs = 0;
  let labelled = 0;
  let unlabelled = 0;
  for (const words of treebank.filter(({ length }) => length <= SHORT)) {
    const arcs = (parser.parse(words) as PackedGraph).arcs();
    pairs += words.length * (words.length - 1);
    labelled += arcs.length;
    unlabelled += new Set(arcs.map(({ dependent, regent }) => `${dependent} ${regent}`)).size;
  }
  console.log(
    `  of all arcs in sentences of up to ${SHORT} tokens, ruled out: ` +
      `${percent(pairs * relations - labelled, pairs * relations)} labelled, ${percent(pairs - unlabelled, pairs)} unlabelled`,
  );
}

for (const lang of ["en", "sv"] as const) {
  const context = { ...createHost(), settings: settle({ lang }) };
  const treebank = readConllu(readCorpus(`ud/${lang}-dev.conllu.gz`), lang).map(({ tokens }) => tokens);
  const parser = new Parser(await loadGrammar(context));
  const { arcs, licensed, sentences, whole } = measureCoverage(parser.grammar, treebank);
  console.log(
    `${lang}: licensed ${percent(licensed, arcs)} of gold arcs, ${percent(whole, sentences)} of whole trees`,
  );

  const tag = await loadTagger(context);
  const relations = tag([newToken("a", "a", 0, 1, false)]).relationNames.filter(
    (name) => name !== "root" && name !== "dep",
  );
  compareWithScores(parser, await freeParser(relations), tag, treebank);
  countWithoutScores(parser, relations.length, treebank);
}
