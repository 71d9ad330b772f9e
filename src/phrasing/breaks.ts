import { explain, type Word } from "../utterance/utterance.js";

/** Makes a break after a word. What the author fixed wins over `level` and `pause`. */
export function applyBreak(word: Word, level: 3 | 4, pause: number, reason?: string): void {
  word.break = word.fixed?.break ?? level;
  word.pause = word.fixed?.pause ?? (word.break >= 3 ? Math.round(pause) : 0);
  if (reason) explain(word, "break", reason);
}
