import type { Context, Stage } from "../utterance/stage.js";

export async function loadTones(_context: Context): Promise<Stage> {
  return () =>
    ({ words, mode }) => {
      for (const word of words) {
        if (word.prominence > 0) word.accent ??= word.fixed?.accent ?? "H*";
        if (word === words.at(-1)) word.tone ??= mode === "yes-no" ? "H-H%" : "L-L%";
        else if (word.break >= 3) word.tone ??= word.break === 4 ? "L-H%" : "H-";
      }
    };
}
