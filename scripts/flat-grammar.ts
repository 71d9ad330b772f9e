// A flattened grammar beside flat unpacking of the whole one, on the English development treebank.
// Tokens are the treebank's; tags and scores are predicted. Speed is CPU time in the parser alone.
//
//   npx tsx scripts/flat-grammar.ts CORPORA
import { loadGrammar, readGrammar } from "../src/grammar/read.js";
import { measureAmbiguity } from "../src/grammar-tools/ambiguity.js";
import { loadBonds } from "../src/grammar-tools/bonds.js";
import { flatten } from "../src/grammar-tools/flatten.js";
import { mark, untagged } from "../src/grammar-tools/gold.js";
import { percent } from "../src/grammar-tools/print.js";
import { readConllu } from "../src/input/conllu.js";
import { createHost } from "../src/node/host.js";
import { Parser } from "../src/parser/parser.js";
import { unpackInto } from "../src/parser/stage.js";
import { loadTagger } from "../src/pipeline.js";
import { settle } from "../src/utterance/options.js";
import { type ArcScores, MOST_TOKENS } from "../src/utterance/stage.js";
import { NO_HEAD } from "../src/utterance/utterance.js";
import { readCorpus } from "./corpora.js";

/** The whole grammar can count the analyses of all sentences up to this length. */
const SHORT = 6;

const context = { ...createHost(), settings: settle({ lang: "en" }) };
const treebank = readConllu(readCorpus("ud/en-dev.conllu.gz"), "en")
  .map(({ tokens }) => tokens)
  .filter(({ length }) => length <= MOST_TOKENS);
const dependents = treebank.flat().filter(({ head, upos }) => head !== NO_HEAD && upos !== "PUNCT").length;
const tag = await loadTagger(context);
const whole = await loadGrammar(context);
const { text } = flatten(whole, await loadBonds(context.assets));
const flat = await readGrammar("flat.dug", () => text);

const runs = [
  { name: "whole grammar, flat unpacking", parser: new Parser(whole), scored: true },
  { name: "flat grammar, flat unpacking", parser: new Parser(flat, { exhaustive: true }), scored: true },
  { name: "flat grammar, no scores", parser: new Parser(flat), scored: false },
].map((run) => ({ ...run, right: 0, wrong: 0, microseconds: 0 }));

for (const gold of treebank) {
  const tokens = untagged(gold);
  const scores: ArcScores = tag(tokens);
  for (const run of runs) {
    const before = process.cpuUsage();
    const graph = run.parser.parse(tokens, run.scored ? scores : undefined, true);
    unpackInto({ start: 0, tokens, graph }, context.settings);
    run.microseconds += process.cpuUsage(before).user;
    const { right, wrong } = mark(tokens, gold);
    run.right += right;
    run.wrong += wrong;
  }
}

for (const { name, right, wrong, microseconds } of runs) {
  const speed = Math.round((1e6 * treebank.flat().length) / microseconds);
  console.log(
    `${name}: ${percent(right + wrong, dependents)} attached, labelled precision ${percent(right, right + wrong)}, ${speed} tokens/s`,
  );
}

const short = treebank.filter(({ length }) => length <= SHORT);
for (const [name, grammar, corpus] of [
  [`whole grammar, up to ${SHORT} tokens`, whole, short],
  [`flat grammar, up to ${SHORT} tokens`, flat, short],
  ["flat grammar", flat, treebank],
] as const) {
  // The flat grammar has no place for punctuation, which would leave hardly a sentence to count.
  const words = corpus
    .map((tokens) => tokens.filter(({ upos }) => upos !== "PUNCT"))
    .filter(({ length }) => length > 1);
  const { sentences, counts } = measureAmbiguity(grammar, words);
  const ambiguous = counts.filter((count) => count > 1n).length;
  console.log(
    `${name}: ${counts.length} of ${sentences} spanned, ${ambiguous} ambiguous, median ${counts[counts.length >> 1]}, most ${counts.at(-1)}`,
  );
}
