import type { Place } from "../utterance/errors.js";
import { firstWhere } from "../utterance/search.js";

/** A warning is about recent text, so the starts of older lines are forgotten. */
const LINES_KEPT = 50_000;

/** Turns offsets into lines and columns, for a text that passes by in pieces. */
export class LineIndex {
  private starts = [0];
  private forgotten = 0;
  private length = 0;
  private afterReturn = false;

  add(piece: string): void {
    if (piece === "") return;
    if (this.afterReturn && piece[0] === "\n") this.starts.pop();
    if (this.starts.length > 2 * LINES_KEPT) {
      this.starts = this.starts.slice(LINES_KEPT);
      this.forgotten += LINES_KEPT;
    }
    for (const end of piece.matchAll(/\r\n?|\n/g)) this.starts.push(this.length + end.index + end[0].length);
    this.length += piece.length;
    this.afterReturn = piece.endsWith("\r");
  }

  placeOf(offset: number): Place {
    const index = firstWhere(this.starts, (start) => start > offset) - 1;
    if (index < 0 || offset > this.length) return {};
    return { line: this.forgotten + index + 1, column: offset - this.starts[index] + 1 };
  }
}
