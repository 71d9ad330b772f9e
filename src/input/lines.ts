export interface Line {
  /** Without its line end. */
  text: string;
  start: number;
  /** Counting from 1. */
  number: number;
}

/** Cuts a stream of pieces into whole lines, at any kind of line end. */
export class LineSplitter {
  private open = "";
  private start = 0;
  private number = 0;
  private afterReturn = false;

  push(piece: string): Line[] {
    if (piece === "") return [];
    const lines: Line[] = [];
    let from = this.afterReturn && piece[0] === "\n" ? 1 : 0;
    this.start += from;
    const ends = /\r\n?|\n/g;
    ends.lastIndex = from;
    for (let end = ends.exec(piece); end; end = ends.exec(piece)) {
      this.open += piece.slice(from, end.index);
      lines.push(this.take());
      this.start += end[0].length;
      from = ends.lastIndex;
    }
    this.open += piece.slice(from);
    this.afterReturn = piece.endsWith("\r");
    return lines;
  }

  /** What there is of the open line. */
  take(): Line {
    const line = { text: this.open, start: this.start, number: ++this.number };
    this.start += this.open.length;
    this.open = "";
    return line;
  }
}
