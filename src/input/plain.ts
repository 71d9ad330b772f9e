import type { Cutter, Scanner } from "./cutter.js";

/** Calls `text` for each stretch within a line, and `lineEnd` for each line end, with offsets. */
export function eachLinePart(
  piece: string,
  offset: number,
  text: (text: string, start: number) => void,
  lineEnd: (start: number, end: number) => void,
): void {
  for (const { 0: part, index } of piece.matchAll(/\r\n?|\n|[^\r\n]+/g)) {
    if (part[0] === "\r" || part[0] === "\n") lineEnd(offset + index, offset + index + part.length);
    else text(part, offset + index);
  }
}

/** Plain text, in blocks that end at a blank line or, with `eachLine`, at every line end. */
export function plainScanner(cutter: Cutter, eachLine: boolean): Scanner {
  const kind = eachLine ? "line" : "paragraph";
  let isBlank = true;
  const text = (part: string, start: number): void => {
    isBlank &&= part.trim() === "";
    cutter.add(part, start);
  };
  const lineEnd = (start: number, end: number): void => {
    if (eachLine || isBlank) cutter.begin(kind);
    else cutter.add("\n", start, end);
    isBlank = true;
  };
  cutter.begin(kind);
  return { push: (piece, start) => eachLinePart(piece, start, text, lineEnd), flush() {}, end() {} };
}
