import { Pool } from "../node/pool.js";
import type { Document } from "./documents.js";
import type { Result, ResultFlags, Results } from "./results.js";
import type { Batch } from "./worker.js";

/** Has `use` read the results of each file in turn, while `size` threads work ahead of it. */
export async function withJobs(
  files: string[],
  size: number,
  flags: ResultFlags,
  use: (results: Results) => Promise<void>,
): Promise<void> {
  const pool = new Pool<string, Batch>(new URL("./worker.js", import.meta.url), size, flags, files);
  const isWritten = flags.format === "json" || flags.format === "chunks";
  async function* results(document: Document, index: number): AsyncGenerator<Result> {
    for await (const { input, items, end } of pool.read(index)) {
      document.lines.add(input);
      for (const item of items) {
        if (typeof item !== "string") document.warn(item);
        else yield { content: isWritten ? item : JSON.parse(item), end };
      }
    }
  }
  try {
    await pool.start();
    await use(results);
  } finally {
    await pool.close();
  }
}
