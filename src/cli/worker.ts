import { workerData } from "node:worker_threads";
import { serve } from "../node/pool.js";
import { loadAnalyzer } from "./analyzer.js";
import { openDocument } from "./documents.js";
import { optionsOf } from "./flags.js";
import { type ResultFlags, resultsOf } from "./results.js";

/** Some of one file's results. Text crosses between threads much faster than objects do. */
export interface Batch {
  /** Sentences as JSON, or chunks, one a line. */
  lines: string;
  end: number;
  warnings: string[];
}

const BATCH_LENGTH = 65_536;

const flags: ResultFlags = workerData;

await serve<string, Batch>(async () => {
  const analyzer = await loadAnalyzer(optionsOf(flags));
  return async function* (file) {
    let batch: Batch = { lines: "", end: 0, warnings: [] };
    const document = openDocument(file, flags, (warning) => batch.warnings.push(warning));
    try {
      for await (const { content, end } of resultsOf(analyzer, document, flags)) {
        batch.lines += typeof content === "string" ? content : `${JSON.stringify(content)}\n`;
        batch.end = end;
        if (batch.lines.length < BATCH_LENGTH) continue;
        yield batch;
        batch = { lines: "", end, warnings: [] };
      }
    } finally {
      // What came before a fault is written, as it is on one thread.
      yield batch;
    }
  };
});
