import type { Context, Stage } from "../utterance/stage.js";

export async function loadPhi(_context: Context): Promise<Stage> {
  return () =>
    ({ words, tokens }) => {
      for (const word of words) {
        const regent = /NOUN|PROPN|VERB/.test(tokens[word.token].upos);
        word.break = regent || /[^-]/.test(word.punctuation) ? 2 : 1;
      }
    };
}
