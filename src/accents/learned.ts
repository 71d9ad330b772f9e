import { wrongCall } from "../utterance/errors.js";
import type { Context, Stage } from "../utterance/stage.js";
import type { Likelihoods } from "../utterance/utterance.js";
import { loadAccentRules } from "./impose.js";
import { addReason } from "./phrases.js";

const percent = (chance: number): string => `${Math.round(100 * chance)}%`;

/** The prominence that most readers give each word, under the rules: Horne's hierarchy places each nucleus. */
export async function loadLearnedAccents(context: Context): Promise<Stage> {
  const { lang, explain: explaining } = context.settings;
  if (lang !== "en")
    throw wrongCall(`Learned accents exist for English alone. For ${lang}, choose the accents "horne".`);
  const impose = await loadAccentRules(context);
  return () => (utterance) => {
    const { accent, strong } = utterance.likelihoods as Likelihoods;
    const proposed = utterance.words.map((word, at) => {
      if (explaining && accent[at] >= 0.5) {
        addReason(
          word,
          `${percent(accent[at])} of readers would accent it, ${percent(strong[at])} of them strongly`,
        );
      }
      return accent[at] < 0.5 ? 0 : strong[at] < 0.5 ? 1 : 2;
    });
    impose(utterance, proposed);
  };
}
