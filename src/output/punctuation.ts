import type { SpokenWord } from "../utterance/sentence.js";

/** The marks that bear on the tune, the strongest first. Quotes, brackets and hyphens do not. */
const MARKS = ["?", "!", "…", ".", ";", ":", "—", ","];

/** The one mark of the author's that stands for all that follow the word, or the empty string. */
export function writtenMark({ punctuation }: SpokenWord): string {
  if (!punctuation) return "";
  const regular = punctuation.replace("...", "…").replace("--", "—");
  return MARKS.find((mark) => regular.includes(mark)) ?? "";
}
