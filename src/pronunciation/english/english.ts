import { loadDictionary } from "../../utterance/dictionary.js";
import { readIpa } from "../../utterance/ipa.js";
import type { Context } from "../../utterance/stage.js";
import { readHomographs, readingsOf } from "../homographs.js";
import {
  type Choice,
  cached,
  fromSyllables,
  type Phonology,
  type Pronunciation,
  readPronunciations,
  type Sounds,
} from "../pronouncer.js";
import { joined } from "../stress.js";
import { bySuffix, readAffixes, type Suffix } from "./affixes.js";
import { HOMOGRAPH_MODEL_FILE, HOMOGRAPHS_FILE, openHomographModel } from "./homograph-model.js";
import { LETTER_TO_SOUND_FILE, type LetterToSound, openLetterToSound } from "./letter-to-sound.js";
import { EnglishWords } from "./words.js";

/** Many a short text has no unknown word, so the model's tables are built on the first. */
function openedOnUse(file: Uint8Array): LetterToSound {
  let letterToSound: LetterToSound | undefined;
  return (word) => {
    letterToSound ??= openLetterToSound(file);
    return letterToSound(word);
  };
}

export async function loadEnglish(context: Context): Promise<Phonology> {
  const { assets } = context;
  const [dictionary, letterModel, homographModel, homographText, affixText, respellings, correctionText] =
    await Promise.all([
      loadDictionary(context),
      assets.bytes(LETTER_TO_SOUND_FILE),
      assets.bytes(HOMOGRAPH_MODEL_FILE),
      assets.text(HOMOGRAPHS_FILE),
      assets.text("lexicon/en/affixes.tsv"),
      assets.text("lexicon/en/respellings.tsv"),
      assets.text("lexicon/en/pronunciations.tsv"),
    ]);
  const affixes = readAffixes(affixText);
  const corrections = readPronunciations(correctionText, "en");
  const letterToSound = openedOnUse(letterModel);
  const words = new EnglishWords({ corrections, dictionary, affixes, respellings, letterToSound });
  const { byWord, named } = readHomographs(homographText, HOMOGRAPHS_FILE);
  const chooser = openHomographModel(homographModel);
  const endings = (name: string): Suffix[] =>
    affixes.suffixes.filter(({ spelling }) => named.get(name)?.split(",").includes(spelling));
  const keeping = [...affixes.clitics, ...endings("@keeps")];
  const verbal = endings("@verbal");

  /** The readings of a homograph, or of a form that is built on one. */
  function asHomograph(word: string): Choice | Pronunciation | undefined {
    const homograph = byWord.get(word);
    if (homograph) return readingsOf(homograph, "en", chooser(homograph));
    const hyphen = word.lastIndexOf("-");
    const last = hyphen > 0 ? byWord.get(word.slice(hyphen + 1)) : undefined;
    if (last?.pinned[1]) {
      const prefixed = (stem: Sounds): Sounds => joined([words.say(word.slice(0, hyphen)), stem], -1);
      return readingsOf(last, "en", chooser(last), prefixed);
    }
    for (const suffix of keeping) {
      const stem = word.endsWith(suffix.spelling) ? byWord.get(suffix.stems(word)[0]) : undefined;
      if (stem?.pinned[1]) return readingsOf(stem, "en", chooser(stem), suffix.attach);
    }
    const verb = bySuffix(word, verbal, (spelling) => {
      const stem = byWord.get(spelling);
      return stem?.kind.startsWith("@verb") ? readIpa(stem.readings[1], "en") : undefined;
    });
    return verb && fromSyllables(verb, "en");
  }

  return {
    word: cached((written) => {
      const word = written.toLowerCase();
      const homograph = corrections(word) ? undefined : asHomograph(word);
      return homograph ?? fromSyllables(words.say(written), "en");
    }),
    letter: cached((written) => fromSyllables(words.spell(written), "en")),
    // A word of the dictionary is no plural of the user's: "news" has nothing to do with "new".
    inflected: (written, find) =>
      bySuffix(written, dictionary.has(written.toLowerCase()) ? affixes.clitics : keeping, find),
  };
}
