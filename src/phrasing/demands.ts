import type { Context } from "../utterance/stage.js";
import type { Utterance } from "../utterance/utterance.js";

/** What the rules say of the juncture after a word. */
export interface Demand {
  verdict: "must" | "never" | "free";
  /** The break index and the pause in ms, should the break be made. */
  level: 3 | 4;
  pause: number;
  reason: string;
}

/** Gives one demand for each word of an utterance whose φ phrases are set. */
export async function loadDemands(_context: Context): Promise<(utterance: Utterance) => Demand[]> {
  return ({ words }) =>
    words.map((word, at): Demand => {
      if (at === words.length - 1) return { verdict: "must", level: 4, pause: 500, reason: "sentence end" };
      const must = (word.fixed?.break ?? 0) >= 3 || /[;:()—…]/.test(word.punctuation);
      return {
        verdict: must ? "must" : word.break < 2 ? "never" : "free",
        level: 3,
        pause: 200,
        reason: "φ",
      };
    });
}
