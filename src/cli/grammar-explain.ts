import type { Command } from "commander";
import { type Account, accountFor, describeArcs } from "../grammar-tools/explain.js";
import { whyNot } from "../grammar-tools/why-not.js";
import { findWord } from "../grammar-tools/words.js";
import { createHost } from "../node/host.js";
import { withOutput } from "../node/output.js";
import { printable } from "../output/writer.js";
import { createSentenceParser, loadParser } from "../parser/stage.js";
import { loadReader, loadTagger } from "../pipeline.js";
import { CaesuraError, wrongCall } from "../utterance/errors.js";
import { type Options, settle } from "../utterance/options.js";
import type { ArcScores, Tagger } from "../utterance/stage.js";
import type { Token } from "../utterance/utterance.js";
import { forEachDocument, readUtterances } from "./documents.js";
import { addDocumentFlags, addOptionFlags, type DocumentFlags, optionsOf } from "./flags.js";
import { langFlag } from "./grammar-flags.js";

type Flags = Options & DocumentFlags & { word?: string; regent?: string; relation?: string };

/** A word by its name or, failing that, by its number in the table. */
function locate(tokens: Token[], name: string): number {
  const word = findWord(tokens, name);
  return word < 0 && /^\d+$/.test(name) && Number(name) <= tokens.length ? Number(name) - 1 : word;
}

/** Undefined where a question is asked about other words than these. */
function describe(account: Account, flags: Flags): string | undefined {
  const { tokens } = account;
  const text = tokens.map((token) => token.text + (token.spaceAfter ? " " : "")).join("");
  const table = `${printable(text.trimEnd())}\n${describeArcs(account)}`;
  if (flags.word === undefined || flags.regent === undefined) return table;
  const [word, regent] = [locate(tokens, flags.word), locate(tokens, flags.regent)];
  if (word < 0 || regent < 0 || word === regent) return undefined;
  return `${table}\n${whyNot(account, { word, regent, relation: flags.relation }).join("\n")}\n`;
}

function noSuchWords({ word, regent }: Flags, inPieces: boolean): CaesuraError {
  const where = inPieces ? "A sentence was parsed in pieces, and no piece" : "No sentence";
  const remedy = "Leave out the question to see the words' names and numbers.";
  return new CaesuraError("no-word", `${where} has the two words "${word}" and "${regent}". ${remedy}`);
}

async function explain(files: string[], flags: Flags): Promise<void> {
  const asked = [flags.word, flags.regent, flags.relation].some((flag) => flag !== undefined);
  if (asked && !(flags.word && flags.regent))
    throw wrongCall("To ask about an arc, give both --word and --regent.");
  const settings = settle(optionsOf(flags));
  const context = { ...createHost(), settings };
  const [input, parser, tagger] = await Promise.all([
    loadReader(context),
    loadParser(context),
    loadTagger(context),
  ]);
  let scores: ArcScores | undefined;
  const tag: Tagger = (tokens) => {
    const found = tagger(tokens);
    if (settings.scores === "on") scores = found;
    return found;
  };
  const parse = createSentenceParser(parser, tag, settings.scores === "on");
  let written = 0;
  let inPieces = false;
  await withOutput(flags.output, async (write) => {
    await forEachDocument(files, flags, async (document) => {
      for await (const utterance of readUtterances(document, input(document.warn))) {
        for (const { tokens, graph } of parse(utterance.tokens, document.warn)) {
          inPieces ||= tokens.length < utterance.tokens.length;
          const text =
            graph && describe(accountFor(parser, tokens, graph, scores, settings.threshold), flags);
          if (text) await write(written++ > 0 ? `\n${text}` : text);
        }
      }
    });
    if (asked && written === 0) throw noSuchWords(flags, inPieces);
  });
}

export function addExplain(grammar: Command): void {
  const command = grammar
    .command("explain")
    .description("name the rule behind each arc, or say why an arc is missing");
  addOptionFlags(addDocumentFlags(command).addOption(langFlag()), ["input", "grammar", "scores", "threshold"])
    .option("--word <word>", "ask why this word, by its number or as written (the#2 for a second), ...")
    .option("--regent <word>", "... does not depend on this one")
    .option("--relation <name>", "... in this relation")
    .action(explain);
}
