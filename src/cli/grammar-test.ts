import { watchFile } from "node:fs";
import { dirname } from "node:path";
import type { Command } from "commander";
import { plural } from "../grammar-tools/print.js";
import { type Outcome, runSuite } from "../grammar-tools/run-suite.js";
import { applyEdits, type Edit, readSuite } from "../grammar-tools/suite.js";
import { isFolder, listFiles } from "../node/corpus.js";
import { createHost } from "../node/host.js";
import { writeOutput } from "../node/output.js";
import { printable } from "../output/writer.js";
import { CaesuraError, wrongCall } from "../utterance/errors.js";
import type { Options } from "../utterance/options.js";
import type { Host } from "../utterance/stage.js";
import { isBadInput } from "./documents.js";
import { addOptionFlags, optionsOf } from "./flags.js";
import { langFlag, shippedPath } from "./grammar-flags.js";
import { report, reportError } from "./report.js";

type Flags = Options & { update?: boolean; watch?: boolean };

const POLL_MS = 200;

async function findSuites(path: string): Promise<string[]> {
  if (path.endsWith(".dug"))
    throw wrongCall(`${path} is a grammar. Name a suite, and give the grammar with --grammar.`);
  if (!(await isFolder(path))) return [path];
  const suites = (await listFiles(path)).filter((file) => file.endsWith(".suite"));
  if (suites.length > 0) return suites;
  throw new CaesuraError("no-suites", "It holds no .suite files. Name a suite.", { file: path });
}

function describeFailures(file: string, { test, failures }: Outcome): string[] {
  return failures.map(({ line, messages }) => {
    const lines = [`${file}:${line}: ${test.mark}${test.text}`, ...messages.map((message) => `  ${message}`)];
    return `${lines.map(printable).join("\n")}\n`;
  });
}

const editsOf = ({ failures, baseline }: Outcome): Edit[] =>
  [baseline, ...failures.map(({ edit }) => edit)].flatMap((edit) => edit ?? []);

async function testSuite(host: Host, file: string, flags: Flags): Promise<void> {
  const source = await host.files.text(file);
  const outcomes = await runSuite(host, readSuite(source, file), optionsOf(flags));
  const updated = flags.update ? outcomes.filter((outcome) => editsOf(outcome).length > 0) : [];
  if (updated.length > 0) await writeOutput(file, applyEdits(source, updated.flatMap(editsOf)));
  const failed = outcomes.filter(({ failures }) => failures.some(({ edit }) => !(flags.update && edit)));
  if (failed.length > 0) process.exitCode = 1;
  const counts = [
    `${outcomes.length - failed.length} of ${plural(outcomes.length, "sentence")} passed`,
    ...(flags.update ? [`${updated.length} updated`] : []),
  ];
  const details = outcomes.flatMap((outcome) => describeFailures(file, outcome));
  await writeOutput(undefined, `${details.join("")}${file}: ${counts.join(", ")}\n`);
}

/** A faulty suite or grammar is reported, and does not stop the other suites. */
async function testAll(host: Host, paths: string[], flags: Flags): Promise<void> {
  const suites = (await Promise.all(paths.map(findSuites))).flat();
  for (const file of suites) {
    await testSuite(host, file, flags).catch((error) =>
      isBadInput(error) ? reportError(error) : Promise.reject(error),
    );
  }
}

/** Runs `test` again whenever a file that it has read changes. Polling outlives editors that save by renaming. */
async function watch(host: Host, test: (host: Host) => Promise<void>): Promise<never> {
  const watched = new Set<string>();
  let onChange = (): void => {};
  const text = (path: string): Promise<string> => {
    if (!watched.has(path)) watchFile(path, { interval: POLL_MS }, () => onChange());
    watched.add(path);
    return host.files.text(path);
  };
  for (;;) {
    const changed = new Promise<void>((resolve) => {
      onChange = resolve;
    });
    await test({ ...host, files: { ...host.files, text } });
    report(`Watching ${plural(watched.size, "file")}. Stop with Ctrl-C.`);
    await changed;
  }
}

async function test(given: string[], flags: Flags): Promise<void> {
  const paths = given.length > 0 ? given : [dirname(shippedPath(flags.lang))];
  const run = (host: Host): Promise<void> => testAll(host, paths, flags);
  await (flags.watch ? watch(createHost(), run) : run(createHost()));
}

export function addTest(grammar: Command): void {
  const command = grammar
    .command("test")
    .description("run suites of sentences with expected arcs and phrases")
    .argument("[suite...]", "suites, or folders of .suite files; with none, the language's own")
    .addOption(langFlag());
  addOptionFlags(command, ["grammar", "scores", "phrasing"])
    .option("--update", "rewrite the expectations to what the grammar now gives")
    .option("--watch", "run again whenever a suite or a grammar file changes")
    .action(test);
}
