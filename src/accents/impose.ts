import type { Prominence } from "../utterance/sentence.js";
import type { Context } from "../utterance/stage.js";
import type { Utterance } from "../utterance/utterance.js";

/** Sets `prominence` and `nuclear` from a proposal for each word, overruled where a rule applies. */
export type AccentRules = (utterance: Utterance, proposed: ArrayLike<number>) => void;

export async function loadAccentRules(_context: Context): Promise<AccentRules> {
  return ({ words }, proposed) => {
    let open = true;
    for (let at = words.length - 1; at >= 0; at--) {
      const word = words[at];
      word.prominence = word.fixed?.prominence ?? (proposed[at] as Prominence);
      open ||= word.break >= 3;
      word.nuclear = open && word.prominence > 0;
      if (word.nuclear) open = false;
    }
  };
}
