import { createReadStream, existsSync } from "node:fs";
import { createDecoder } from "../input/decode.js";
import { slices } from "../input/source.js";
import { fileFailure } from "../node/failure.js";
import { noteInput } from "../node/tuning.js";
import { CaesuraError, wrongCall } from "../utterance/errors.js";
import type { DocumentReader, Warn } from "../utterance/stage.js";
import type { Utterance } from "../utterance/utterance.js";
import type { DocumentFlags } from "./flags.js";
import { LineIndex } from "./line-index.js";
import { describeWarning, report, reportError } from "./report.js";

const MOST_WARNINGS_OF_A_KIND = 20;

/** One file, the text of `-t`, or standard input. */
export interface Document {
  /** Undefined for `-t` and standard input. */
  file: string | undefined;
  /** The decoded text as it comes. It can be read once. */
  pieces: AsyncIterable<string>;
  lines: LineIndex;
  /** Prints a warning with its file, line and column. */
  warn: Warn;
}

async function* decodePieces(file: string | undefined): AsyncGenerator<string> {
  const decoder = createDecoder(file);
  try {
    for await (const bytes of file === undefined ? process.stdin : createReadStream(file)) {
      await noteInput(bytes.length);
      yield* slices(decoder.push(bytes));
    }
  } catch (error) {
    if (file?.includes(" ") && !file.includes("/") && !existsSync(file)) {
      const problem = "There is no such file. If it is the text to read, give it after -t.";
      throw new CaesuraError("cannot-read", problem, { file });
    }
    throw fileFailure("read", file ?? "standard input", error);
  }
  yield decoder.end();
}

/** The pieces of `text`, or else of the file or standard input. `onPiece` sees each one first. */
export async function* readPieces(
  file: string | undefined,
  onPiece: (piece: string) => void,
  text?: string,
): AsyncGenerator<string> {
  for await (const piece of text === undefined ? decodePieces(file) : [text]) {
    onPiece(piece);
    yield piece;
  }
}

/** `name` is a path, or "-" for standard input; `flags.text` is read in its place. */
function openDocument(name: string, flags: DocumentFlags): Document {
  const file = name === "-" ? undefined : name;
  const lines = new LineIndex();
  const counts = new Map<string, number>();
  const warn: Warn = (warning) => {
    const count = (counts.get(warning.code) ?? 0) + 1;
    counts.set(warning.code, count);
    if (flags.quiet || count > MOST_WARNINGS_OF_A_KIND + 1) return;
    const message =
      count > MOST_WARNINGS_OF_A_KIND ? "More of the same kind are not shown." : warning.message;
    report(describeWarning({ ...warning, message }, { file, ...lines.placeOf(warning.start ?? -1) }));
  };
  return { file, pieces: readPieces(file, (piece) => lines.add(piece), flags.text), lines, warn };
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
  read: (document: Document, index: number) => Promise<void>,
): Promise<void> {
  if (flags.text !== undefined && files.length > 0) {
    throw wrongCall(
      `Give files or -t, not both. If "${files[0]}" is part of the text, put the text in quotes.`,
    );
  }
  const names = files.length > 0 ? files : ["-"];
  if (flags.text === undefined && names.includes("-") && process.stdin.isTTY && !flags.quiet) {
    report("caesura: Reading what you type; end with Ctrl-D. For the options, see caesura --help.");
  }
  let failures = 0;
  for (const [index, name] of names.entries()) {
    const document = openDocument(name, flags);
    try {
      await read(document, index);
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
