import type { Context, Stage } from "../utterance/stage.js";
import { loadUserLexicon } from "../utterance/user-lexicon.js";
import { cached, fromIpa, type Pronouncer } from "./pronouncer.js";

async function loadPronouncer(context: Context): Promise<Pronouncer> {
  return (await import("./english/english.js")).loadEnglish(context);
}

/** Gives each word its sounds: the author's, else those of the user's lexicon, else the language's. */
export async function loadPronunciation(context: Context): Promise<Stage> {
  const [pronounce, lexicon] = await Promise.all([loadPronouncer(context), loadUserLexicon(context)]);
  const given = cached((ipa) => fromIpa(ipa, context.settings.lang, true));
  return () => (utterance) => {
    const { words, tokens } = utterance;
    for (let index = words.length - 1; index >= 0; index--) {
      const word = words[index];
      const listed = lexicon.size > 0 && !word.letter;
      const ipa = word.fixed?.ipa || (listed && lexicon.find(word.spoken, tokens[word.token])?.ipa);
      const pronunciation = ipa ? given(ipa) : pronounce(utterance, index);
      word.syllables = pronunciation.syllables;
      word.ipa = pronunciation.ipa;
      word.pinned = pronunciation.pinned;
    }
  };
}
