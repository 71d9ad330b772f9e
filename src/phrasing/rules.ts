import type { Context, Stage } from "../utterance/stage.js";
import type { Word } from "../utterance/utterance.js";
import { applyBreak } from "./breaks.js";
import { loadDemands } from "./demands.js";

async function loadPhrasing(context: Context, takes: (word: Word) => boolean): Promise<Stage> {
  const demandsOf = await loadDemands(context);
  return () => (utterance) => {
    demandsOf(utterance).forEach(({ verdict, level, pause }, at) => {
      const word = utterance.words[at];
      if (verdict === "must" || (verdict === "free" && takes(word))) applyBreak(word, level, pause);
    });
  };
}

export const loadPhiPhrasing = (context: Context) => loadPhrasing(context, () => true);
export const loadPunctuationPhrasing = (context: Context) =>
  loadPhrasing(context, (word) => !!word.punctuation);
export const loadRulePhrasing = (context: Context) => loadPhrasing(context, (word) => !!word.punctuation);
