import type { Context, Stage } from "../utterance/stage.js";
import { loadAccentRules } from "./impose.js";

export async function loadHorne(context: Context): Promise<Stage> {
  const impose = await loadAccentRules(context);
  return () => (utterance) =>
    impose(
      utterance,
      utterance.words.map((word) =>
        Number(/^(NOUN|PROPN|VERB|ADJ|ADV|NUM|)$/.test(utterance.tokens[word.token].upos)),
      ),
    );
}
