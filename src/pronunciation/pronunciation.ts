import { readIpa } from "../utterance/ipa.js";
import type { Context, Stage } from "../utterance/stage.js";
import { loadUserLexicon } from "../utterance/user-lexicon.js";
import type { Token, Utterance, Word } from "../utterance/utterance.js";
import { cached, fromIpa, fromSyllables, type Pronouncer, type Pronunciation } from "./pronouncer.js";
import { Surroundings } from "./surroundings.js";

async function loadPronouncer(context: Context): Promise<Pronouncer> {
  return (await import("./english/english.js")).loadEnglish(context);
}

/** Gives each word its sounds: the author's, else those of the user's lexicon, else the language's. */
export async function loadPronunciation(context: Context): Promise<Stage> {
  const { lang } = context.settings;
  const [pronouncer, lexicon] = await Promise.all([loadPronouncer(context), loadUserLexicon(context)]);
  const given = cached((ipa) => fromIpa(ipa, lang, true));

  function fromLexicon({ spoken }: Word, token: Token): Pronunciation | undefined {
    const ipa = lexicon.find(spoken, token)?.ipa;
    if (ipa) return given(ipa);
    const inflected = pronouncer.inflected(spoken, (stem) => {
      const stemIpa = lexicon.find(stem, token)?.ipa;
      return stemIpa ? readIpa(stemIpa, lang) : undefined;
    });
    return inflected && fromSyllables(inflected, lang, true);
  }

  function pronounce(utterance: Utterance, index: number): Pronunciation {
    const word = utterance.words[index];
    if (word.fixed?.ipa) return given(word.fixed.ipa);
    if (word.letter) return pronouncer.letter(word.spoken);
    const listed = lexicon.size > 0 && fromLexicon(word, utterance.tokens[word.token]);
    if (listed) return listed;
    const { readings, choose } = pronouncer.word(word.spoken);
    return readings[choose?.(new Surroundings(utterance, index)) ?? 0];
  }

  return () => (utterance) => {
    // Last to first, since a word's form may depend on the next one's first sound.
    for (let index = utterance.words.length - 1; index >= 0; index--) {
      const word = utterance.words[index];
      ({ syllables: word.syllables, ipa: word.ipa, pinned: word.pinned } = pronounce(utterance, index));
    }
  };
}
