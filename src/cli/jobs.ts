import { Pool } from "../node/pool.js";
import { report } from "./report.js";
import type { Result, ResultFlags } from "./results.js";
import type { Batch } from "./worker.js";

/** Has `use` read the results of each file by its index, while `size` threads work ahead of it. */
export async function withJobs(
  files: string[],
  size: number,
  flags: ResultFlags,
  use: (resultsAt: (index: number) => AsyncIterable<Result>) => Promise<void>,
): Promise<void> {
  const pool = new Pool<string, Batch>(new URL("./worker.js", import.meta.url), size, flags, files);
  async function* resultsAt(index: number): AsyncGenerator<Result> {
    for await (const { lines, end, warnings } of pool.read(index)) {
      for (const warning of warnings) report(warning);
      if (flags.format === "json" || flags.format === "chunks") yield { content: lines, end };
      else for (const line of lines.split("\n").slice(0, -1)) yield { content: JSON.parse(line), end };
    }
  }
  try {
    await pool.start();
    await use(resultsAt);
  } finally {
    await pool.close();
  }
}
