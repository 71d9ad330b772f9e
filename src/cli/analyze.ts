import { type Command, Option } from "commander";
import { createHost } from "../node/host.js";
import { withOutput } from "../node/output.js";
import { createWriter, FORMATS, type Format, type WriteOptions } from "../output/write.js";
import { loadPipeline } from "../pipeline.js";
import type { Options } from "../utterance/options.js";
import { forEachDocument, readUtterances } from "./documents.js";
import { addDocumentFlags, addOptionFlags, type DocumentFlags, optionsOf } from "./flags.js";

type Flags = Options & DocumentFlags & WriteOptions & { format: Format };

async function analyze(files: string[], flags: Flags): Promise<void> {
  const writer = createWriter(flags.format, { dialect: flags.dialect });
  const pipeline = await loadPipeline(createHost(), optionsOf(flags));
  await withOutput(flags.output, async (write) => {
    await forEachDocument(files, flags, async (document) => {
      const { reader, finish } = pipeline.open(document.warn);
      for await (const utterance of readUtterances(document, reader)) {
        const sentence = finish(utterance);
        if (sentence) await write(writer.push(sentence));
      }
    });
    await write(writer.end());
  });
}

/** The main job, which has no name of its own. */
export function addAnalyze(program: Command): void {
  addOptionFlags(addDocumentFlags(program))
    .addOption(new Option("--format <name>", "what to write").choices(FORMATS).default("text"))
    .option("--dialect <name>", "the engine that ssml or phonemes are for")
    .action(analyze);
}
