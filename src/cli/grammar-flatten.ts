import type { Command } from "commander";
import { loadGrammar } from "../grammar/read.js";
import { loadBonds } from "../grammar-tools/bonds.js";
import { describeDrops } from "../grammar-tools/drops.js";
import { flatten } from "../grammar-tools/flatten.js";
import { createHost } from "../node/host.js";
import { writeOutput } from "../node/output.js";
import { type Options, settle } from "../utterance/options.js";
import type { DocumentFlags } from "./flags.js";
import { langFlag } from "./grammar-flags.js";
import { report } from "./report.js";

async function run(
  grammar: string | undefined,
  { lang, output, quiet }: Options & DocumentFlags,
): Promise<void> {
  const context = { ...createHost(), settings: settle({ lang, grammar }) };
  const { text, drops } = flatten(await loadGrammar(context), await loadBonds(context.assets));
  if (!quiet)
    report(describeDrops(drops).join("\n") || "Nothing was dropped: no dependent competes for two regents.");
  await writeOutput(output, text);
}

export function addFlatten(grammar: Command): void {
  grammar
    .command("flatten")
    .description("print a grammar without the dependents that compete for more than one regent")
    .argument("[file]", "a grammar; with none, the language's own")
    .addOption(langFlag())
    .option("-o, --output <file>", "write to this file, whole or not at all")
    .option("-q, --quiet", "do not say what was dropped")
    .action(run);
}
