import type { Context, Stage } from "../utterance/stage.js";

export async function loadDiscourse(_context: Context): Promise<Stage> {
  return () => (utterance) => {
    utterance.mode ??= utterance.words.at(-1)?.punctuation.includes("?") ? "yes-no" : "statement";
    for (const word of utterance.words) word.status = word.fixed?.status ?? word.status;
  };
}
