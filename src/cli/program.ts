import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { ClosedPipe } from "../node/output.js";
import { addAnalyze } from "./analyze.js";
import { report, reportError } from "./report.js";

type Commands = Record<string, () => Promise<(program: Command) => void>>;

function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("../../package.json");
  return new Command("caesura")
    .description("Says how to speak a text: which words, in which phrases, with which accents and tunes.")
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (message) => report(message.trimEnd().replace(/^error:/, "caesura:")) });
}

/** Runs the command line. A subcommand is the first argument; without one, the main job is done. */
export async function runProgram(commands: Commands): Promise<void> {
  // A failed write is dealt with where it is awaited.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const given = process.argv.slice(2);
  const args = given[0] === "help" ? [...given.slice(1), "--help"] : given;
  try {
    const program = createProgram();
    if (Object.hasOwn(commands, args[0])) (await commands[args[0]]())(program);
    else {
      addAnalyze(program);
      if (args.includes("--help") || args.includes("-h")) {
        for (const load of Object.values(commands)) (await load())(program);
      }
    }
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else if (!(error instanceof ClosedPipe)) reportError(error);
  }
}
