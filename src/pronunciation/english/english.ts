import { arpabetSyllables } from "../../utterance/arpabet.js";
import { loadDictionary } from "../../utterance/dictionary.js";
import type { Context } from "../../utterance/stage.js";
import { cached, fromSyllables, type Pronouncer } from "../pronouncer.js";

export async function loadEnglish(context: Context): Promise<Pronouncer> {
  const dictionary = await loadDictionary(context);
  const spell = (word: string): string[] =>
    [...word].flatMap((letter) => dictionary.lookup(`${letter}.`) ?? []);
  const say = cached((word) => fromSyllables(arpabetSyllables(dictionary.lookup(word) ?? spell(word)), "en"));
  return ({ words }, index) => say(words[index].spoken.toLowerCase() + (words[index].letter ? "." : ""));
}
