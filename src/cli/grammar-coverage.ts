import type { Command } from "commander";
import { type Coverage, measureCoverage } from "../grammar/coverage.js";
import { nameRule } from "../grammar/grammar.js";
import { type Ambiguity, measureAmbiguity } from "../grammar-tools/ambiguity.js";
import { percent, plural, printPattern, printTable, shortened } from "../grammar-tools/print.js";
import { readConllu } from "../input/conllu.js";
import { readCorpusFile } from "../node/corpus.js";
import { createHost } from "../node/host.js";
import { writeOutput } from "../node/output.js";
import { printable } from "../output/writer.js";
import type { Parser } from "../parser/parser.js";
import { createSentenceParser, isUntagged, loadParser } from "../parser/stage.js";
import { loadTagger } from "../pipeline.js";
import { CaesuraError } from "../utterance/errors.js";
import { type Options, settle } from "../utterance/options.js";
import type { Context, Tagger } from "../utterance/stage.js";
import type { Token, Utterance } from "../utterance/utterance.js";
import { addOptionFlags, optionsOf, parseCount } from "./flags.js";
import { formatFlag, langFlag } from "./grammar-flags.js";

type Flags = Options & { format: string; top: number };

interface Figures {
  sentences: number;
  /** Undefined without scores. */
  spanned: number | undefined;
  /** Of the sentences that have a gold tree. */
  gold: Coverage;
  alone: Ambiguity;
}

async function readTreebank({ files, settings }: Context, file: string): Promise<Utterance[]> {
  const sentences = readConllu(await readCorpusFile(files, file), settings.lang, file);
  const untagged = sentences.find(({ tokens }) => tokens.some(isUntagged));
  if (sentences.length > 0 && !untagged) return sentences;
  const problem = untagged
    ? `Give every word a UPOS in: ${untagged.text}`
    : "It has no sentences. Give CoNLL-U.";
  throw new CaesuraError("bad-treebank", problem, { file });
}

function countSpanned(parser: Parser, tag: Tagger, corpus: Token[][]): number {
  const parse = createSentenceParser(parser, tag, true);
  return corpus.filter((sentence) => {
    const [{ tokens, graph }] = parse(sentence, () => {});
    return tokens.length === sentence.length && graph?.spans;
  }).length;
}

const median = ({ counts }: Ambiguity): bigint => counts[counts.length >> 1] ?? 0n;
const share = (name: string, part: number, whole: number): string[] => [
  name,
  percent(part, whole),
  `${part} of ${whole}`,
];

function describe({ sentences, spanned, gold, alone }: Figures, top: number): string {
  const { counts, cutOff } = alone;
  const scope = cutOff === undefined ? "" : `, under ${plural(cutOff, "token")}`;
  const figures = printTable([
    share("gold arcs licensed", gold.licensed, gold.arcs),
    share("gold trees licensed whole", gold.whole, gold.sentences),
    ...(spanned === undefined ? [] : [share("sentences spanned, with scores", spanned, sentences)]),
    share(`sentences spanned, by the grammar alone${scope}`, counts.length, alone.sentences),
    share("  of those, ambiguous", counts.filter((count) => count > 1n).length, counts.length),
    ["  analyses of each", "", `median ${median(alone)}, most ${counts.at(-1) ?? 0}`],
  ]);
  if (gold.sentences === 0) return `${figures}\nThe treebank gives no HEADs, so there are no gold arcs.\n`;
  const misses = gold.misses
    .slice(0, top)
    .flatMap(({ construction, count, examples }) => [
      `${String(count).padStart(6)}  ${construction}`,
      ...examples.map((example) => `          ${printable(example)}`),
    ]);
  const unused = gold.unused.map((rule) => `  ${nameRule(rule)}  ${shortened(printPattern(rule.regent))}`);
  const section = (title: string, lines: string[]): string =>
    `\n${title}:${lines.map((line) => `\n${line}`).join("") || " none"}\n`;
  return (
    figures +
    section("Unused rules", unused) +
    section("Missing constructions, as [regent] and *dependent*", misses)
  );
}

function toJson({ sentences, spanned, gold, alone }: Figures, top: number): string {
  const figures = {
    sentences,
    spanned,
    gold: { ...gold, misses: gold.misses.slice(0, top), unused: gold.unused.map(nameRule) },
    alone: { ...alone, counts: alone.counts.map(Number) },
  };
  return `${JSON.stringify(figures)}\n`;
}

async function coverage(file: string, flags: Flags): Promise<void> {
  const context: Context = { ...createHost(), settings: settle(optionsOf(flags)) };
  const parser = await loadParser(context);
  const treebank = await readTreebank(context, file);
  const corpus = treebank.map(({ tokens }) => tokens);
  const figures: Figures = {
    sentences: corpus.length,
    spanned:
      context.settings.scores === "on" ? countSpanned(parser, await loadTagger(context), corpus) : undefined,
    gold: measureCoverage(
      parser.grammar,
      corpus.filter((_, at) => treebank[at].parsed),
    ),
    alone: measureAmbiguity(parser.grammar, corpus),
  };
  await writeOutput(undefined, (flags.format === "json" ? toJson : describe)(figures, flags.top));
}

export function addCoverage(grammar: Command): void {
  const command = grammar
    .command("coverage")
    .description("measure how much of a treebank a grammar allows, and show what it lacks")
    .argument("<treebank>", "a CoNLL-U file, which may be gzipped")
    .addOption(langFlag());
  addOptionFlags(command, ["grammar", "scores"])
    .option("--top <count>", "how many missing constructions to show", parseCount, 10)
    .addOption(formatFlag())
    .action(coverage);
}
