import { decide, loadCart, readAccentLabel } from "../utterance/cart.js";
import { NONE } from "../utterance/cart-features.js";
import type { Context, Stage } from "../utterance/stage.js";
import { explain } from "../utterance/utterance.js";
import { loadAccentRules } from "./impose.js";

/**
 * Accents and end tones by Xydas, Spiliotopoulos and Kouroupetroglou's second and third trees.
 * Whatever tones their corpus did not label are left to the tone stage.
 */
export async function loadCartAccents(context: Context): Promise<Stage> {
  const [trees, impose] = await Promise.all([loadCart(context, "accent"), loadAccentRules(context)]);
  const options = { explain: context.settings.explain };
  return () => (utterance) => {
    const { words } = utterance;
    const proposed = decide(utterance, "accent", trees.accent, options).map(({ label, reason }, at) => {
      if (reason) explain(words[at], "accent", reason);
      return readAccentLabel(label);
    });
    impose(
      utterance,
      proposed.map(({ prominence }) => prominence),
    );
    words.forEach((word, at) => {
      if (word.prominence > 0) word.accent = word.fixed?.accent ?? proposed[at].accent;
    });
    if (!trees.endtone) return;
    decide(utterance, "endtone", trees.endtone, options).forEach(({ label, reason }, at) => {
      const word = words[at];
      if (word.break < 3 || word.fixed?.tone || label === NONE) return;
      word.tone = label;
      if (reason) explain(word, "tone", reason);
    });
  };
}
