import { readIpa, writeIpa } from "../../utterance/ipa.js";
import type { Context } from "../../utterance/stage.js";
import { readHomographs, readingsOf } from "../homographs.js";
import { cached, fromSyllables, type Phonology, readPronunciations, type Sounds } from "../pronouncer.js";
import { partsOf, withoutAccents } from "../spelling.js";
import { joined } from "../stress.js";
import { cutIntoMorphs, readMorphs, VOWEL } from "./morphs.js";
import { readSoundRules, soundOut } from "./sounds.js";

const HOMOGRAPHS_FILE = "lexicon/sv/homographs.tsv";
const HAS_VOWEL = new RegExp(VOWEL);
/** The Danish, Norwegian and German letters that have a Swedish equal. */
const EQUALS: Record<string, string> = { æ: "ä", ø: "ö", ü: "y" };

function swedishLetters(written: string): string {
  const letters = written
    .toLowerCase()
    .replace(/[^a-zåäöé]/gu, (other) => EQUALS[other] ?? withoutAccents(other));
  return letters.replace(/[^a-zåäöé\d]/g, "");
}

export async function loadSwedish({ assets }: Context): Promise<Phonology> {
  const names = ["pronunciations", "stems", "affixes", "sounds", "homographs"];
  const [listedText, stems, affixes, soundText, homographText] = await Promise.all(
    names.map((name) => assets.text(`lexicon/sv/${name}.tsv`)),
  );
  const listed = readPronunciations(listedText, "sv");
  const morphs = readMorphs(`${stems}\n${affixes}`);
  const rules = readSoundRules(soundText);
  const homographs = readHomographs(homographText, HOMOGRAPHS_FILE).byWord;

  /** With an ending as it is written after a colon or a name. */
  function withEnding(stem: Sounds, spelling: string): Sounds {
    const ending = morphs.get(spelling)?.find(({ kind }) => kind === "ending" || kind === "tail");
    const sounds = ending?.sounds ?? rules(`-${spelling.toUpperCase()}+`).replace("+", "");
    return readIpa(rules(`${writeIpa(stem, "sv")}-${sounds}`), "sv");
  }

  function spell(written: string): Sounds {
    const letters = [...swedishLetters(written)];
    return joined(
      letters.map((letter) => listed(`${letter}.`) ?? listed(`${withoutAccents(letter)}.`) ?? []),
      -1,
    );
  }

  function sayPart(written: string): Sounds {
    const word = swedishLetters(written);
    const known = listed(word);
    if (known) return known;
    if (!HAS_VOWEL.test(word) || /^\p{Lu}$/u.test(written)) return spell(word);
    const owner = word.length > 4 && word.endsWith("s") && listed(word.slice(0, -1));
    return owner ? withEnding(owner, "s") : soundOut(cutIntoMorphs(word, morphs), rules);
  }

  function beforeColon(written: string, say: (stem: string) => Sounds): Sounds {
    const [, stem, ending] = /^(.+):([a-z]{1,5})$/s.exec(written) ?? [];
    return ending ? withEnding(say(stem), ending) : say(written);
  }

  const sayParts = (written: string): Sounds => joined(partsOf(written).map(sayPart), 0);

  return {
    word: cached((written) => {
      const homograph = homographs.get(written.toLowerCase());
      if (homograph) return readingsOf(homograph, "sv", homograph.choose);
      return fromSyllables(beforeColon(written, sayParts), "sv");
    }),
    letter: cached((written) => fromSyllables(beforeColon(written, spell), "sv")),
    inflected(written, find) {
      // Only names: the genitive of any other word may well be another word.
      const stem = /^(\p{Lu}.*?):?s$/u.exec(written)?.[1];
      const sounds = stem ? find(stem) : undefined;
      return sounds && withEnding(sounds, "s");
    },
  };
}
