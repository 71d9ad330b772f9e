import type { Context, Stage } from "../utterance/stage.js";
import { loadTrees, type Node } from "../utterance/tree.js";
import { loadAccentRules } from "./impose.js";
import { addReason, isGiven } from "./phrases.js";

/** Content words, question words and negations are accented, unless they are given or light. */
function isAccented(node: Node): boolean {
  if (node.is.negation || (node.is.wh && node.index === 0)) return true;
  return (node.content || node.role.particle) && !isGiven(node) && (!node.is.light || node.tag === "NUM");
}

/** Accents by rule alone: Horne's hierarchy for the nucleus, and an accent on each new word before it. */
export async function loadHorne(context: Context): Promise<Stage> {
  const [treeOf, impose] = await Promise.all([loadTrees(context), loadAccentRules(context)]);
  return () => (utterance) => {
    const { words } = utterance;
    impose(
      utterance,
      treeOf(utterance).map((node) => Number(isAccented(node))),
    );
    if (!context.settings.explain) return;
    for (const word of words)
      if (word.prominence > 0 && !word.why?.accent) addReason(word, "new, and before the nucleus");
  };
}
