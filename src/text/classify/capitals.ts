import type { Dictionary } from "../../utterance/dictionary.js";
import { hasVowel, isAllCapitals, VOWELS } from "../regular.js";
import { type Cues, LOOK_BACK } from "../surroundings.js";
import type { Spot } from "./spot.js";

const LONGEST_INITIALISM = 6;

const wordsOf = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];

/** Whether the consonants of a word fall into syllables. */
function isPronounceable(lower: string, cues: Cues): boolean {
  const clusters = lower.split(VOWELS);
  if (clusters.length === 1 || /[aeiou]{3}|aa|ii|uu/.test(lower)) return false;
  const opens = (cluster: string): boolean => cluster === "" || cues("onset", cluster);
  const closes = (cluster: string): boolean =>
    cluster === "" || cues("coda", cluster) || cues("coda", cluster.replace(/s$/, ""));
  return clusters.every((cluster, at) => {
    if (at === 0) return opens(cluster);
    if (at === clusters.length - 1) return closes(cluster);
    return [...cluster, ""].some((_, cut) => closes(cluster.slice(0, cut)) && opens(cluster.slice(cut)));
  });
}

/** How the dictionary says the word. It has "fbi" too, with a syllable for each letter. */
export function dictionaryReading(
  dictionary: Dictionary | undefined,
  lower: string,
): "word" | "letters" | undefined {
  const phones = dictionary?.lookup(lower);
  if (!phones) return undefined;
  return phones.filter((phone) => /\d/.test(phone)).length >= lower.length || !hasVowel(lower)
    ? "letters"
    : "word";
}

/** The dictionary is full of short names; a common word also has inflected forms. */
function isInflected(dictionary: Dictionary | undefined, lower: string): boolean {
  const stems = [lower, lower + lower.slice(-1), lower.replace(/e$/, "")];
  return stems.some((stem) => ["ed", "ing", "est"].some((ending) => dictionary?.has(stem + ending)));
}

function isCommonWord({ cues, passage }: Spot, lower: string): boolean {
  if (cues("initialism", lower) || cues("acronym", lower) || cues("letters", lower)) return false;
  if (cues("function", lower) || cues("opener", lower) || cues("short-word", lower)) return true;
  if (!passage.dictionary) return lower.length > 4 && isPronounceable(lower, cues);
  if (lower.length < 3 || dictionaryReading(passage.dictionary, lower) !== "word") return false;
  return lower.length > 3 || isInflected(passage.dictionary, lower);
}

/** Whether the word stands in a heading or a cry that is all in capitals. */
function isInCapitals(spot: Spot, length: number): boolean {
  const before = wordsOf(spot.before).slice(-2);
  const after = wordsOf(spot.after.slice(length, length + LOOK_BACK)).slice(0, 2);
  const isLoud = (word = ""): boolean => isAllCapitals(word) && isCommonWord(spot, word.toLowerCase());
  const others = [...before, ...after];
  return (
    isLoud(before.at(-1)) || isLoud(after[0]) || (others.some(isLoud) && !/\p{Ll}/u.test(others.join("")))
  );
}

type Verdict = "letters" | "acronym" | "word";

/** "US" and "IT" are words among other capitals, unless they stand where a name would. */
function judgeInitialism(spot: Spot, lower: string): Verdict {
  const isName = spot.follows("determiner") || (lower === "us" && spot.wordBefore() === "");
  if (isName || !spot.cues("also-word", lower)) return "letters";
  return isInCapitals(spot, lower.length) || /^'S\b/.test(spot.rest(lower.length)) ? "word" : "letters";
}

function judgeUnlisted(spot: Spot, lower: string): Verdict {
  const { cues, passage } = spot;
  const { length } = lower;
  const known = dictionaryReading(passage.dictionary, lower);
  if (known === "letters" || !hasVowel(lower))
    return cues("unspelled", lower) && length > 2 ? "word" : "letters";
  const sayable = length > 2 && isPronounceable(lower, cues);
  if ((known || sayable) && isInCapitals(spot, length)) return "word";
  // English spells four letters that start with a vowel, as in "USDA".
  if (length <= 3 || (length === 4 && spot.isEnglish && hasVowel(lower[0]))) return "letters";
  return sayable || length > LONGEST_INITIALISM ? "acronym" : "letters";
}

/** Whether a word of capitals is spelled out, an acronym, or an ordinary word in capitals. */
export function judgeCapitals(spot: Spot, written: string): Verdict {
  const lower = written.toLowerCase();
  if (spot.cues("acronym", lower)) return "acronym";
  const inCode = /^[&\d₀-₉]/.test(spot.rest(written.length)) || /[&\d]$/.test(spot.before);
  if (inCode && lower.length <= 3) return "letters";
  if (isCommonWord(spot, lower)) return "word";
  const listed = spot.cues("initialism", lower) || spot.cues("letters", lower);
  return listed ? judgeInitialism(spot, lower) : judgeUnlisted(spot, lower);
}
