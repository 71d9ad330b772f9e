import { workerData } from "node:worker_threads";
import { serve } from "../node/pool.js";
import type { Warning } from "../utterance/errors.js";
import { loadAnalyzer } from "./analyzer.js";
import { readPieces } from "./documents.js";
import { optionsOf } from "./flags.js";
import { type ResultFlags, resultsOf } from "./results.js";

/** Some of one file's results. Text crosses between threads much faster than objects do. */
export interface Batch {
  /** The input read since the last batch, from which warnings get their lines and columns. */
  input: string;
  /** In order: warnings, and sentences as JSON or chunks, one a line. */
  items: (string | Warning)[];
  end: number;
}

const BATCH_LENGTH = 65_536;

const flags: ResultFlags = workerData;

await serve<string, Batch>(async () => {
  const analyzer = await loadAnalyzer(optionsOf(flags));
  return async function* (file) {
    let batch: Batch = { input: "", items: [], end: 0 };
    let length = 0;
    const pieces = readPieces(file, (piece) => {
      batch.input += piece;
    });
    const warn = (warning: Warning): void => void batch.items.push(warning);
    try {
      for await (const { content, end } of resultsOf(analyzer, { pieces, warn }, flags)) {
        const line = typeof content === "string" ? content : `${JSON.stringify(content)}\n`;
        batch.items.push(line);
        batch.end = end;
        length += line.length;
        if (length < BATCH_LENGTH) continue;
        yield batch;
        batch = { input: "", items: [], end };
        length = 0;
      }
    } finally {
      // What came before a fault is written, as it is on one thread.
      yield batch;
    }
  };
});
