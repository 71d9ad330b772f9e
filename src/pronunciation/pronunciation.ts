import { readIpa } from "../utterance/ipa.js";
import type { Context, Stage } from "../utterance/stage.js";
import { loadUserLexicon } from "../utterance/user-lexicon.js";
import type { Token, Word } from "../utterance/utterance.js";
import {
  cached,
  fromIpa,
  fromSyllables,
  type Phonology,
  type Pronouncer,
  type Pronunciation,
} from "./pronouncer.js";
import { Surroundings } from "./surroundings.js";

/** Gives each word its sounds: the author's, else those of the user's lexicon, else the pronouncer's. */
export async function loadStageOf(
  context: Context,
  pronounce: Pronouncer,
  inflected?: Phonology["inflected"],
): Promise<Stage> {
  const { lang } = context.settings;
  const lexicon = await loadUserLexicon(context);
  const given = cached((ipa) => fromIpa(ipa, lang, true));

  function fromUser({ fixed, spoken, letter }: Word, token: Token): Pronunciation | undefined {
    const fixedIpa = fixed?.ipa;
    if (letter || lexicon.size === 0) return fixedIpa ? given(fixedIpa) : undefined;
    const listed = lexicon.find(spoken, token)?.ipa;
    if (listed) return given(fixedIpa ?? listed);
    const sounds = inflected?.(spoken, (stem) => {
      const ipa = lexicon.find(stem, token)?.ipa;
      // The text stage fixes an entry's IPA on a word before a possessive joins it.
      return ipa && ipa === (fixedIpa ?? ipa) ? readIpa(ipa, lang) : undefined;
    });
    if (sounds) return fromSyllables(sounds, lang, true);
    return fixedIpa ? given(fixedIpa) : undefined;
  }

  return () => (utterance) => {
    // Last to first, since a word's form may depend on the next one's first sound.
    for (let index = utterance.words.length - 1; index >= 0; index--) {
      const word = utterance.words[index];
      const { syllables, ipa, pinned } =
        fromUser(word, utterance.tokens[word.token]) ?? pronounce(utterance, index);
      word.syllables = syllables;
      word.ipa = ipa;
      word.pinned = pinned;
    }
  };
}

/** The stage for the languages that are read from raw text. */
export async function loadPronunciation(context: Context): Promise<Stage> {
  const phonology =
    context.settings.lang === "sv"
      ? await (await import("./swedish/swedish.js")).loadSwedish(context)
      : await (await import("./english/english.js")).loadEnglish(context);
  const pronounce: Pronouncer = (utterance, index) => {
    const { spoken, letter } = utterance.words[index];
    if (letter) return phonology.letter(spoken);
    const found = phonology.word(spoken);
    return "choose" in found ? found.readings[found.choose(new Surroundings(utterance, index))] : found;
  };
  return loadStageOf(context, pronounce, phonology.inflected);
}
