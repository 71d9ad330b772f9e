import type { ChunkOptions } from "../chunks.js";
import type { StreamOptions } from "../stream.js";
import type { Options } from "../utterance/options.js";
import type { Sentence } from "../utterance/sentence.js";
import type { Analyzer } from "./analyzer.js";
import type { Document } from "./documents.js";
import type { DocumentFlags } from "./flags.js";

export type ResultFlags = Options & DocumentFlags & ChunkOptions & StreamOptions & { format: string };

/** A sentence for the writer, or output that is already written. */
export interface Result {
  content: Sentence | string;
  /** How far into the document it reaches. */
  end: number;
}

/** Gives the results of the document at `index` among the files. */
export type Results = (document: Document, index: number) => AsyncIterable<Result>;

export async function* resultsOf(
  analyzer: Analyzer,
  document: Pick<Document, "pieces" | "warn">,
  flags: ResultFlags,
): AsyncGenerator<Result> {
  const [frontEnd, pieces] = await analyzer(document);
  const options = { ...flags, onWarning: document.warn };
  if (flags.format === "chunks") {
    for await (const { text, end } of frontEnd.chunks(pieces, options)) {
      yield { content: `${text.replace(/[\s\p{Cc}]+/gu, " ")}\n`, end };
    }
  } else {
    for await (const sentence of frontEnd.stream(pieces, options))
      yield { content: sentence, end: sentence.end };
  }
}
