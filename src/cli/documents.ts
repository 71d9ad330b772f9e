import { createReadStream } from "node:fs";
import { createDecoder } from "../input/decode.js";
import { type Line, LineSplitter } from "../input/lines.js";
import { fileFailure } from "../node/failure.js";
import { CaesuraError, type Place, wrongCall } from "../utterance/errors.js";
import type { DocumentReader, Warn } from "../utterance/stage.js";
import type { Utterance } from "../utterance/utterance.js";
import type { DocumentFlags } from "./flags.js";
import { describeWarning, report, reportError } from "./report.js";

/** Small enough that a piece's sentences die young, which keeps the heap small. */
const PIECE_BYTES = 8192;
/** A warning is about recent text, so the starts of older lines are forgotten. */
const LINES_KEPT = 50_000;
const MOST_WARNINGS_OF_A_KIND = 20;

/** One file, the text of `-t`, or standard input. */
export interface Document {
  /** Undefined for `-t` and standard input. */
  file: string | undefined;
  /** The decoded text as it comes. It can be read once. */
  pieces: AsyncIterable<string>;
  /** Prints a warning with its file, line and column. */
  warn: Warn;
}

async function* readPieces(file: string | undefined): AsyncGenerator<string> {
  const decoder = createDecoder(file);
  try {
    for await (const bytes of file === undefined ? process.stdin : createReadStream(file)) {
      for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
        yield decoder.push(bytes.subarray(at, at + PIECE_BYTES));
      }
    }
  } catch (error) {
    throw fileFailure("read", file ?? "standard input", error);
  }
  yield decoder.end();
}

/** `name` is a path, or "-" for standard input; `flags.text` is read in its place. */
export function openDocument(name: string, flags: DocumentFlags, print = report): Document {
  const file = name === "-" ? undefined : name;
  const splitter = new LineSplitter();
  const counts = new Map<string, number>();
  let starts = [0];
  let forgotten = 0;
  async function* pieces(): AsyncGenerator<string> {
    for await (const piece of flags.text === undefined ? readPieces(file) : [flags.text]) {
      if (starts.length > 2 * LINES_KEPT) {
        starts = starts.slice(LINES_KEPT);
        forgotten += LINES_KEPT;
      }
      for (const line of splitter.push(piece)) starts.push(endOf(line));
      yield piece;
    }
  }
  const endOf = (line: Line): number => line.start + line.text.length + 1;
  const placeAt = (offset = -1): Place => {
    const index = starts.findLastIndex((start) => start <= offset);
    return index < 0 ? { file } : { file, line: forgotten + index + 1, column: offset - starts[index] + 1 };
  };
  const warn: Warn = (warning) => {
    const count = (counts.get(warning.code) ?? 0) + 1;
    counts.set(warning.code, count);
    if (flags.quiet || count > MOST_WARNINGS_OF_A_KIND + 1) return;
    const message =
      count > MOST_WARNINGS_OF_A_KIND ? "More of the same kind are not shown." : warning.message;
    print(describeWarning({ ...warning, message }, placeAt(warning.start)));
  };
  return { file, pieces: pieces(), warn };
}

/** An error about the document's own text names no file, since the readers know none. */
export function inFile(error: unknown, file: string | undefined): unknown {
  if (!(error instanceof CaesuraError) || error.place.file || error.code === "wrong-call") return error;
  return new CaesuraError(error.code, error.problem, { ...error.place, file });
}

/** Whether an error lies in one document, so that the others of a batch can still be read. */
export function isBadInput(error: unknown): error is CaesuraError {
  return error instanceof CaesuraError && error.code !== "wrong-call" && error.code !== "cannot-write";
}

/**
 * Has `read` take each document in turn. A bad file among several is reported, sets the exit code and
 * does not stop the rest. If none is good, the last error is thrown, so that `-o` writes nothing.
 */
export async function forEachDocument(
  files: string[],
  flags: DocumentFlags,
  read: (document: Document) => Promise<void>,
): Promise<void> {
  if (flags.text !== undefined && files.length > 0) {
    throw wrongCall(
      `Give files or -t, not both. If "${files[0]}" is part of the text, put the text in quotes.`,
    );
  }
  const names = files.length > 0 ? files : ["-"];
  let failures = 0;
  for (const name of names) {
    const document = openDocument(name, flags);
    try {
      await read(document);
    } catch (error) {
      if (!isBadInput(error) || ++failures === names.length) throw inFile(error, document.file);
      reportError(inFile(error, document.file));
    }
  }
}

/** A document's utterances, as each piece makes them certain. */
export async function* readUtterances(document: Document, reader: DocumentReader): AsyncGenerator<Utterance> {
  for await (const piece of document.pieces) yield* reader.push(piece);
  yield* reader.end();
}

export async function readWhole(document: Document): Promise<string> {
  let text = "";
  for await (const piece of document.pieces) text += piece;
  return text;
}
