import { breakIndexOf, decide, hasFullScale, loadCart } from "../utterance/cart.js";
import type { BreakIndex } from "../utterance/sentence.js";
import type { Context, Stage } from "../utterance/stage.js";
import { explain } from "../utterance/utterance.js";
import { applyBreak } from "./breaks.js";
import { loadDemands } from "./demands.js";

/** Breaks by Xydas, Spiliotopoulos and Kouroupetroglou's first tree. */
export async function loadCartPhrasing(context: Context): Promise<Stage> {
  const [trees, demandsOf] = await Promise.all([loadCart(context, "break"), loadDemands(context)]);
  const { density, explain: explains } = context.settings;
  const options = { breakShare: trees.breakShare ** (2 ** density), explain: explains };
  const knowsMajor = trees.break.classes.includes("4");
  const ownsPhi = hasFullScale(trees.break);
  return () => (utterance) => {
    const { words } = utterance;
    const decisions = decide(utterance, "break", trees.break, options);
    const indices = decisions.map(({ label }, at) => breakIndexOf(label, trees.break, words[at].break));
    words.forEach((word, at) => {
      const insideToken = words[at + 1]?.start === word.start || word.punctuation === "-";
      if (!ownsPhi || word.fixed?.break !== undefined || insideToken) return;
      word.break = Math.min(indices[at], 2) as BreakIndex;
    });
    demandsOf(utterance).forEach(({ verdict, level, pause, reason: ruling }, at) => {
      const [word, index, { reason }] = [words[at], indices[at], decisions[at]];
      const breaks = index === 3 || index === 4;
      if (verdict === "must") applyBreak(word, level, pause, reason && ruling);
      else if (verdict === "free" && breaks) applyBreak(word, knowsMajor ? index : level, pause, reason);
      else if (reason) explain(word, "break", breaks || word.fixed?.break !== undefined ? ruling : reason);
    });
  };
}
