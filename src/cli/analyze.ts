import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError, Option } from "commander";
import { UNITS } from "../chunks.js";
import { gathered, withOutput } from "../node/output.js";
import { createWriter, DIALECTS, FORMATS, type Format, type WriteOptions } from "../output/write.js";
import { wrongCall } from "../utterance/errors.js";
import type { Warn } from "../utterance/stage.js";
import { loadAnalyzer } from "./analyzer.js";
import { type Document, forEachDocument } from "./documents.js";
import { addDocumentFlags, addOptionFlags, optionsOf, parseCount } from "./flags.js";
import { createProgress } from "./report.js";
import { type ResultFlags, type Results, resultsOf } from "./results.js";

type Flags = ResultFlags & WriteOptions & { format: Format | "chunks"; jobs: number };

function writerFor({ format, dialect, split, voice, tones, output, ...flags }: Flags, onWarning: Warn) {
  if (format === "chunks") {
    if (!(dialect || split || voice || tones)) return undefined;
    throw wrongCall("--format chunks is plain text, so it takes no --dialect, --split, --voice or --tones.");
  }
  if (flags.maxLength || flags.unit || flags.early) {
    throw wrongCall("--max-length, --unit and --early are for --format chunks. To cut SSML, give --split.");
  }
  const colour = output === undefined && process.stdout.isTTY && process.stdout.hasColors();
  return createWriter(format, { dialect, split, voice, tones, colour, onWarning });
}

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
}

/** Checks the flags of the output at once, and gives the function that writes it. */
function prepareOutput(files: string[], flags: Flags): (results: Results) => Promise<void> {
  let current: Document | undefined;
  const writer = writerFor(flags, (warning) => current?.warn(warning));
  const sizes = files.map(sizeOf);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const progress = createProgress("Reading", total, flags.quiet || (!flags.output && process.stdout.isTTY));
  return (results) =>
    withOutput(flags.output, (sink) =>
      gathered(sink, async (write) => {
        let done = 0;
        await forEachDocument(files, flags, async (document, index) => {
          current = document;
          done += sizes[index - 1] ?? 0;
          for await (const { content, end } of results(document, index)) {
            await write(typeof content === "string" ? content : (writer?.push(content) ?? ""));
            progress.update(done + end);
          }
        }).finally(progress.end);
        await write(writer?.end() ?? "");
      }),
    );
}

async function analyze(files: string[], flags: Flags): Promise<void> {
  const writeAll = prepareOutput(files, flags);
  const threads = Math.min(flags.jobs, files.length, Math.max(2, availableParallelism()));
  if (threads > 1 && flags.text === undefined && !files.includes("-")) {
    const { withJobs } = await import("./jobs.js");
    return withJobs(files, threads, flags, writeAll);
  }
  const analyzer = await loadAnalyzer(optionsOf(flags));
  await writeAll((document) => resultsOf(analyzer, document, flags));
}

function parseSplit(size: string): number {
  if (/[^\d.]/.test(size)) throw new InvalidArgumentError("Give a number, or name the files before --split.");
  return parseCount(size);
}

/** The main job, which has no name of its own. */
export function addAnalyze(program: Command): void {
  const dialects = Object.entries(DIALECTS).map(([format, names]) => `${format}: ${names.join(", ")}`);
  addOptionFlags(addDocumentFlags(program))
    .addOption(new Option("--format <name>", "what to write").choices([...FORMATS, "chunks"]).default("text"))
    .option("--dialect <name>", `the engine to write for; ${dialects.join("; ")}`)
    .option("--split [size]", "ssml: cut into requests that fit the engine, one a line", parseSplit)
    .option("--voice <name>", "ssml: the voice to name")
    .option("--tones", "phonemes: show accents and tones")
    .option("--no-tones", "phonemes: leave them out")
    .option("--max-length <number>", "chunks: the most that a chunk may hold", parseCount)
    .addOption(new Option("--unit <name>", "chunks: what --max-length counts").choices(UNITS))
    .option("--early", "chunks: make the first phrase a chunk of its own")
    .option("--flush-after <ms>", "end the open sentence when the input stalls this long", parseCount)
    .option("-j, --jobs <number>", "read this many files at once, on threads", parseCount, 1)
    .action(analyze);
}
