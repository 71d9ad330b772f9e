import { type Command, InvalidArgumentError, Option } from "commander";
import { writeOutput } from "../node/output.js";
import { report } from "./report.js";

interface Flags {
  port?: number;
  export?: string;
}

const HIGHEST_PORT = 65_535;

function parsePort(value: string): number {
  if (/^\d{1,5}$/.test(value) && Number(value) <= HIGHEST_PORT) return Number(value);
  throw new InvalidArgumentError(`Give a number from 1 to ${HIGHEST_PORT}, or 0 for any free port.`);
}

async function workbench(flags: Flags): Promise<void> {
  if (flags.export !== undefined) {
    await (await import("../node/workbench-site.js")).exportSite(flags.export);
    report(`Wrote the workbench to ${flags.export}. Any static web server can host that folder.`);
    return;
  }
  const url = await (await import("../node/workbench-server.js")).serveWorkbench(flags.port);
  await writeOutput(undefined, `${url}\n`);
  report("Open that address in a browser. Ctrl+C stops the server.");
}

export function addWorkbench(program: Command): void {
  program
    .command("workbench")
    .description("edit a text and a grammar in the browser, and see the arcs, phrases and accents")
    .option("--port <number>", "the port on the loopback address; 0 takes any free one", parsePort)
    .addOption(
      new Option("--export <folder>", "write the page and its data there, for static hosting").conflicts(
        "port",
      ),
    )
    .action(workbench);
}
