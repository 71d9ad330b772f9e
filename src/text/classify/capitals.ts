import type { Dictionary } from "../../utterance/dictionary.js";
import { hasVowel, isAllCapitals, VOWELS } from "../regular.js";
import type { Cues } from "../surroundings.js";
import type { Spot } from "./spot.js";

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
  const before = spot.before.match(/\p{L}+/gu)?.slice(-2) ?? [];
  const after =
    spot.after
      .slice(length, length + 48)
      .match(/\p{L}+/gu)
      ?.slice(0, 2) ?? [];
  const isLoud = (word = ""): boolean => isAllCapitals(word) && isCommonWord(spot, word.toLowerCase());
  const others = [...before, ...after];
  return (
    isLoud(before.at(-1)) || isLoud(after[0]) || (others.some(isLoud) && !/\p{Ll}/u.test(others.join("")))
  );
}

/** Whether a word of capitals is spelled out, an acronym, or an ordinary word in capitals. */
export function judgeCapitals(spot: Spot, written: string): "letters" | "acronym" | "word" {
  const { cues, passage } = spot;
  const lower = written.toLowerCase();
  if (cues("acronym", lower)) return "acronym";
  const rest = spot.after.slice(written.length);
  if (lower.length <= 3 && (/^[&\d₀-₉]/.test(rest) || /[&\d]$/.test(spot.before))) return "letters";
  if (isCommonWord(spot, lower)) return "word";
  const loud = isInCapitals(spot, written.length);
  if (cues("initialism", lower) || cues("letters", lower)) {
    const isName = spot.follows("determiner") || (lower === "us" && spot.wordBefore() === "");
    return cues("also-word", lower) && ((loud && !isName) || (/^'S\b/.test(rest) && !isName))
      ? "word"
      : "letters";
  }
  const known = dictionaryReading(passage.dictionary, lower);
  if (known === "letters" || !hasVowel(lower))
    return cues("unspelled", lower) && lower.length > 2 ? "word" : "letters";
  if (loud && (known || (lower.length > 2 && isPronounceable(lower, cues)))) return "word";
  if (lower.length <= 3 || (lower.length === 4 && passage.dictionary && hasVowel(lower[0]))) return "letters";
  return lower.length > 6 || isPronounceable(lower, cues) ? "acronym" : "letters";
}
