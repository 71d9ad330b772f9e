import { readIpa } from "../utterance/ipa.js";
import type { Context, Stage } from "../utterance/stage.js";
import { loadUserLexicon } from "../utterance/user-lexicon.js";
import type { Utterance, Word } from "../utterance/utterance.js";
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

  /** A `phoneme` element may close before the word does, which leaves its ending to be added. */
  function fromAuthor({ markup }: Utterance, { spoken, start, end }: Word, ipa: string): Pronunciation {
    const isStem = markup.some((each) => each.element === "phoneme" && each.end > start && each.end < end);
    const sounds = isStem ? inflected?.(spoken, () => readIpa(ipa, lang)) : undefined;
    return sounds ? fromSyllables(sounds, lang, true) : given(ipa);
  }

  function fromUser(utterance: Utterance, word: Word): Pronunciation | undefined {
    const { fixed, spoken, letter } = word;
    if (fixed?.ipa) return fromAuthor(utterance, word, fixed.ipa);
    if (letter || lexicon.size === 0) return undefined;
    const token = utterance.tokens[word.token];
    const listed = lexicon.find(spoken, token)?.ipa;
    if (listed) return given(listed);
    const sounds = inflected?.(spoken, (stem) => {
      const ipa = lexicon.find(stem, token)?.ipa;
      return ipa ? readIpa(ipa, lang) : undefined;
    });
    return sounds && fromSyllables(sounds, lang, true);
  }

  return () => (utterance) => {
    // Last to first, since a word's form may depend on the next one's first sound.
    for (let index = utterance.words.length - 1; index >= 0; index--) {
      const word = utterance.words[index];
      const { syllables, ipa, pinned } = fromUser(utterance, word) ?? pronounce(utterance, index);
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
