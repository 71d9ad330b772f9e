import { breakIndexOf, decide, loadCart } from "../utterance/cart.js";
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
  return () => (utterance) => {
    const { words } = utterance;
    const demands = demandsOf(utterance);
    for (const [at, { label, reason }] of decide(utterance, "break", trees.break, options).entries()) {
      const word = words[at];
      const { verdict, level, pause } = demands[at];
      const index = breakIndexOf(label, trees.break, word.break);
      if (verdict === "must") applyBreak(word, level, pause, reason && demands[at].reason);
      else if (word.fixed?.break !== undefined) continue;
      else if (index !== 3 && index !== 4) {
        word.break = index;
        if (reason) explain(word, "break", reason);
      } else if (verdict === "free") applyBreak(word, knowsMajor ? index : level, pause, reason);
    }
  };
}
