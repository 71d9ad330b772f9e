import type { Context, Stage } from "../utterance/stage.js";
import { newWord } from "../utterance/utterance.js";

export async function loadWords(_context: Context): Promise<Stage> {
  return () =>
    ({ tokens, words }) => {
      if (words.length > 0) return;
      for (let at = 0; at < tokens.length; at++) {
        const { form } = tokens[at];
        const next = tokens[at + 1]?.form ?? "";
        if (!/[\p{L}\p{N}]/u.test(form)) {
          if (words.length > 0) words[words.length - 1].punctuation += form;
        } else if (/^(n't|'\w+)$/.test(next)) words.push(newWord(tokens, form + next, at, ++at));
        else words.push(newWord(tokens, form, at));
      }
    };
}
