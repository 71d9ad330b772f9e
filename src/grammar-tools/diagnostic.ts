import { describePlace, type Place } from "../utterance/errors.js";

/** An error makes a grammar unfit for use; a warning points at what was probably not meant. */
export type Severity = "error" | "warning";

/** A fault in a grammar. Lines and columns count from 1; columns and `length` are in UTF-16 units. */
export interface Diagnostic extends Required<Place> {
  severity: Severity;
  message: string;
  suggestion: string;
  length: number;
}

/** A diagnostic that has not yet been measured against its file. */
export type Finding = Omit<Diagnostic, "length">;

const finding =
  (severity: Severity) =>
  (place: Required<Place>, message: string, suggestion: string): Finding => ({
    severity,
    message,
    suggestion,
    ...place,
  });

export const error = finding("error");
export const warning = finding("warning");

const LEXEME = /^(?:"[^"]*"|:>|[=!]=|[-+@$]?[\p{L}\p{M}\p{N}_]+(?:[-:][\p{L}\p{M}\p{N}_]+)*)/u;
/** How much of a long line is shown on each side of the caret. */
const MARGIN = 100;

/** The lines of a grammar file, as the lexer counts them. */
export const linesOf = (text: string): string[] =>
  text
    .replace(/^\uFEFF/, "")
    .normalize()
    .split(/\r\n?|\n/);

export const lexemeAt = (line: string, column: number): string =>
  LEXEME.exec(line.slice(column - 1))?.[0] ?? "";

/** As compilers print them: the place and message, the source line with a caret, and the suggestion. */
export function formatDiagnostic(diagnostic: Diagnostic, line: string): string {
  const { severity, message, suggestion, column, length } = diagnostic;
  const shown = line.replace(/\p{Cc}/gu, " ");
  const before = shown.slice(Math.max(0, column - 1 - MARGIN), column - 1);
  return [
    `${describePlace(diagnostic)}: ${severity}: ${message}`,
    `  ${before}${shown.slice(column - 1, column + MARGIN)}`.trimEnd(),
    `  ${" ".repeat(before.length)}${"^".padEnd(Math.min(length, MARGIN), "~")}`,
    `  ${suggestion}\n`,
  ].join("\n");
}
