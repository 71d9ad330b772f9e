import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { quantile } from "../../src/speech/statistics.js";

/** What one whole process cost. */
export interface Cost {
  seconds: number;
  /** User and system time, on all threads. */
  cpuSeconds: number;
  peakMiB: number;
}

export const isInstalled = (program: string): boolean => !spawnSync(program, ["--version"]).error;

/** Runs a command under GNU time, with its output going to the file `output` in `folder`. */
export function measure(folder: string, command: string[], output = "output"): Cost {
  const usage = join(folder, "usage");
  const sink = openSync(join(folder, output), "w");
  const start = performance.now();
  const { status } = spawnSync("time", ["-o", usage, "-f", "%U %S %M", ...command], {
    stdio: ["ignore", sink, "inherit"],
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(sink);
  if (status !== 0) throw new Error(`${command.join(" ")} failed.`);
  const [user, system, peakKiB] = readFileSync(usage, "utf8").split(" ").map(Number);
  return { seconds, cpuSeconds: user + system, peakMiB: peakKiB / 1024 };
}

/** The median cost of each command. They take turns, so that a busy moment falls on all alike. */
export function compare(folder: string, commands: string[][], rounds: number): Cost[] {
  const costs = Array.from({ length: rounds }, () => commands.map((command) => measure(folder, command)));
  return commands.map((_, at) => {
    const median = (figure: keyof Cost): number =>
      quantile(
        costs.map((round) => round[at][figure]),
        0.5,
      );
    return { seconds: median("seconds"), cpuSeconds: median("cpuSeconds"), peakMiB: median("peakMiB") };
  });
}
