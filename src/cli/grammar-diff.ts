import type { Command } from "commander";
import { compareAnalyses, type Difference } from "../grammar-tools/diff.js";
import { type Marks, takeGold } from "../grammar-tools/gold.js";
import { plural } from "../grammar-tools/print.js";
import { readCorpusFile } from "../node/corpus.js";
import { createHost } from "../node/host.js";
import { withOutput } from "../node/output.js";
import { printable } from "../output/writer.js";
import { loadPipeline, type Pipeline } from "../pipeline.js";
import type { Options } from "../utterance/options.js";
import type { Token, Utterance } from "../utterance/utterance.js";
import { inFile } from "./documents.js";
import { addOptionFlags, optionsOf } from "./flags.js";
import { langFlag, shippedPath } from "./grammar-flags.js";

/** In place of a file, this stands for the language's own grammar. */
const SHIPPED = "default";
const CONLLU_ROW = /^1(?:-\d+)?(?:\t[^\t\n]*){9}$/m;

function* analyze(
  pipeline: Pipeline,
  text: string,
  file: string,
): Generator<[Utterance, Token[] | undefined]> {
  const { reader, run } = pipeline.open();
  let utterances: Utterance[];
  try {
    utterances = [...reader.push(text), ...reader.end()].reverse();
  } catch (error) {
    throw inFile(error, file);
  }
  for (let utterance = utterances.pop(); utterance; utterance = utterances.pop()) {
    const gold = takeGold(utterance);
    run([utterance]);
    yield [utterance, gold];
  }
}

class Totals {
  sentences = 0;
  private changed = 0;
  private arcs = 0;
  private phrasing = 0;
  private judged = false;
  private readonly verdicts = { better: 0, worse: 0, neither: 0 };
  private readonly before: Marks = { right: 0, wrong: 0 };
  private readonly after: Marks = { right: 0, wrong: 0 };

  /** Gives whether the sentence changed. */
  add({ arcs, phrasing, judged }: Difference): boolean {
    const changed = arcs.length + phrasing.length > 0;
    this.sentences++;
    this.changed += Number(changed);
    this.arcs += Number(arcs.length > 0);
    this.phrasing += Number(phrasing.length > 0);
    if (!judged) return changed;
    this.judged = true;
    this.verdicts[judged.verdict] += Number(changed);
    for (const side of ["before", "after"] as const) {
      this[side].right += judged[side].right;
      this[side].wrong += judged[side].wrong;
    }
    return changed;
  }

  toString(): string {
    const { before, after, verdicts } = this;
    const changes = `${this.changed} of ${plural(this.sentences, "sentence")} changed: ${this.arcs} in analysis, ${this.phrasing} in phrasing.\n`;
    if (!this.judged) return changes;
    return (
      `${changes}${verdicts.better} better, ${verdicts.worse} worse, ${verdicts.neither} neither. ` +
      `Right arcs: ${before.right} -> ${after.right}. Wrong arcs: ${before.wrong} -> ${after.wrong}.\n`
    );
  }
}

async function diff(
  old: string,
  now: string,
  corpus: string,
  flags: Options & { summary?: boolean },
): Promise<void> {
  const host = createHost();
  const text = await readCorpusFile(host.files, corpus);
  const isTreebank = /\.conllu(\.gz)?$/i.test(corpus) || CONLLU_ROW.test(text);
  const options: Options = { input: isTreebank ? "conllu" : "auto", ...optionsOf(flags) };
  const open = async (name: string) => {
    // The shipped grammar is read as a user's file too, since the parser tries harder with those.
    const grammar = name === SHIPPED ? shippedPath(flags.lang) : name;
    return analyze(await loadPipeline(host, { ...options, grammar }, "phrasing"), text, corpus);
  };
  const [olds, news] = [await open(old), await open(now)];
  const totals = new Totals();
  await withOutput(undefined, async (write) => {
    for (const [before, gold] of olds) {
      const [after] = news.next().value;
      const difference = compareAnalyses(before, after, gold);
      if (!totals.add(difference) || flags.summary) continue;
      const { arcs, phrasing, judged } = difference;
      const title = `${before.id ?? totals.sentences}${judged ? ` (${judged.verdict})` : ""}: ${before.text}`;
      await write(`${[title, ...arcs, ...phrasing].map(printable).join("\n")}\n\n`);
    }
    await write(totals.toString());
  });
}

export function addDiff(grammar: Command): void {
  const command = grammar
    .command("diff")
    .description("show the sentences whose analysis or phrasing differs between two grammars")
    .argument("<old>", `a grammar, or "${SHIPPED}" for the language's own`)
    .argument("<new>", "the same")
    .argument("<corpus>", "a text or a CoNLL-U treebank, which may be gzipped")
    .addOption(langFlag());
  addOptionFlags(command, ["input", "scores", "unpack", "threshold", "phrasing"])
    .option("--summary", "print the totals only")
    .action(diff);
}
