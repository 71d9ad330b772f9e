import { directionOf } from "../timing/tobi.js";
import type { SpokenWord } from "../utterance/sentence.js";

/** The marks that bear on the tune, the strongest first. Quotes, brackets and hyphens do not. */
const MARKS = ["?", "!", "…", ".", ";", ":", "—", ","];
const FINAL_MARKS = new Set(["?", "!", "…", "."]);

/** The one mark of the author's that stands for all that follow the word, or the empty string. */
export function writtenMark({ punctuation }: SpokenWord): string {
  if (!punctuation) return "";
  const regular = punctuation.replace("...", "…").replace("--", "—");
  return MARKS.find((mark) => regular.includes(mark)) ?? "";
}

/** The author's mark where a break is predicted, none elsewhere, and always one that ends the sentence. */
export function markAtBreak(word: SpokenWord, last: boolean): string {
  const written = writtenMark(word);
  if (!last) return word.break >= 3 ? written : "";
  if (directionOf(word.tone) === "high rise") return "?";
  return FINAL_MARKS.has(written) ? written : ".";
}

/** As `markAtBreak`, with a comma at a break that has no mark: the only way to give some engines a break. */
export function markForBreak(word: SpokenWord, last: boolean): string {
  return markAtBreak(word, last) || (word.break >= 3 ? "," : "");
}

/** The mark that makes eSpeak NG take the predicted tune. By itself it would rise at every question mark. */
export function markForTune(word: SpokenWord, last: boolean): string {
  if (word.break < 3 && !last) return "";
  const written = writtenMark(word);
  switch (directionOf(word.tone)) {
    case "high rise":
      return "?";
    case "rise":
      return written === "?" ? "?" : ",";
    case "fall":
      return written === "!" ? "!" : last ? "." : ":";
    default:
      return last ? "." : "";
  }
}
