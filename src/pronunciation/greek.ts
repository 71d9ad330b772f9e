import { isFunctionWord } from "../utterance/concept.js";
import { isVowel, readPhones, type Stress, syllabify } from "../utterance/ipa.js";
import type { Context, Stage } from "../utterance/stage.js";
import { readRows } from "../utterance/table.js";
import type { Syllable } from "../utterance/utterance.js";
import { cached, fromSyllables, type Pronunciation } from "./pronouncer.js";
import { loadStageOf } from "./pronunciation.js";

type Rewrite = [pattern: RegExp, replacement: string];

const ACUTE = "\u0301";

function readRewrites(table: string): Rewrite[] {
  const names = new Map<string, string>();
  return readRows(table).flatMap(({ cells: [left, right] }): Rewrite[] => {
    const expand = (pattern: string): string =>
      pattern.replace(/\{[a-z]+\}/g, (name) => names.get(name) ?? name);
    if (!/^\{[a-z]+\}$/.test(left)) return [[new RegExp(expand(left), "gu"), right]];
    names.set(left, expand(right));
    return [];
  });
}

/** Lower case, with one kind of accent and no breathings. */
function monotonic(word: string): string {
  return word
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300\u0342]/g, ACUTE)
    .replace(/(?!\u0301|(?<=[ιυ])\u0308)\P{L}/gu, "")
    .normalize();
}

/** Of two accents the last, which an enclitic brings, is the main one. Capitals have none: guess the penult. */
function stressesOf(marked: boolean[]): Stress[] {
  const main = marked.includes(true) ? marked.lastIndexOf(true) : Math.max(0, marked.length - 2);
  return marked.map((accented, at) => (at === main ? 1 : accented ? 2 : 0));
}

function syllablesOf(word: string, rewrites: readonly Rewrite[]): Syllable[] {
  const sounds = rewrites.reduce(
    (text, [pattern, replacement]) => text.replace(pattern, replacement),
    monotonic(word),
  );
  const phones = readPhones(sounds, "el");
  const marked = phones.filter(isVowel).map((vowel) => vowel.includes(ACUTE));
  return syllabify(
    phones.map((phone) => phone.replace(ACUTE, "")),
    stressesOf(marked),
    "el",
  );
}

/** Greek sounds, syllables and stress from the spelling. */
export async function loadGreek(context: Context): Promise<Stage> {
  const rewrites = readRewrites(await context.assets.text("lexicon/el/sounds.tsv"));
  const stressed = cached((word) =>
    fromSyllables(
      word.split(/[\s-]+/).flatMap((part) => syllablesOf(part, rewrites)),
      "el",
    ),
  );
  const weak = cached((word) => fromSyllables([{ ...stressed(word).syllables[0], stress: 0 }], "el"));
  return loadStageOf(context, (utterance, index): Pronunciation => {
    const word = utterance.words[index];
    const full = stressed(word.spoken);
    // The spelling leaves a monosyllable unmarked, save the stressed member of a pair such as "που" and "πού".
    const clitic =
      full.syllables.length === 1 &&
      isFunctionWord(utterance, word) &&
      !word.spoken.normalize("NFD").includes(ACUTE);
    return clitic ? weak(word.spoken) : full;
  });
}
