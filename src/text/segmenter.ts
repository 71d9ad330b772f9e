import type { Context, Segmenter } from "../utterance/stage.js";
import { loadUserLexicon } from "../utterance/user-lexicon.js";
import { loadLanguageData } from "./language.js";
import { nextSentence } from "./sentences.js";
import { tokenize } from "./tokens.js";

export async function loadSegmenter(context: Context): Promise<Segmenter> {
  const [data, lexicon] = await Promise.all([loadLanguageData(context), loadUserLexicon(context)]);
  return {
    nextSentence: (text, from, complete) => nextSentence(data, lexicon, text, from, complete),
    tokenize: (text, start, end) => tokenize(data, lexicon, text, start, end),
  };
}
