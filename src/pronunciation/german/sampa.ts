import { isVowel, type Stress, syllabify } from "../../utterance/ipa.js";
import type { Syllable } from "../../utterance/utterance.js";
import { xSampaToIpa } from "../../utterance/x-sampa.js";

const SYMBOL = /aI|aU|OY|pf|ts|tS|dZ|.:?/g;
const [PRIMARY, SECONDARY] = ["'", ","];
/** The lexicon's marks for stress and morph boundaries. */
const MARKS = new Set([PRIMARY, SECONDARY, "+", "-"]);

export function symbolsOf(sampa: string): string[] {
  return sampa.match(SYMBOL) ?? [];
}

export function isNucleus(symbol: string): boolean {
  return isVowel(xSampaToIpa(symbol));
}

/** Where the SAMPA marks no stress, it falls on the first full vowel after any of the `weak` prefixes. */
export function withStress(sampa: string, weak: readonly string[]): string {
  if (sampa.includes(PRIMARY)) return sampa;
  const prefix = weak.find((each) => sampa.startsWith(`${each}-`)) ?? "";
  const symbols = symbolsOf(sampa.slice(prefix.length));
  const full = symbols.findIndex((symbol) => symbol !== "@" && isNucleus(symbol));
  const at = full >= 0 ? full : symbols.findIndex(isNucleus);
  return at < 0 ? sampa : prefix + symbols.toSpliced(at, 0, PRIMARY).join("");
}

export function demote(sampa: string): string {
  return sampa.replaceAll(PRIMARY, SECONDARY);
}

/** The syllables as the lexicon has them. The two-level rules finish their sounds and boundaries. */
export function draftSyllables(symbols: readonly string[]): Syllable[] {
  const stresses = symbols.flatMap((symbol, at): Stress[] =>
    isNucleus(symbol) ? [symbols[at - 1] === PRIMARY ? 1 : symbols[at - 1] === SECONDARY ? 2 : 0] : [],
  );
  const phones = symbols
    .filter((symbol) => !MARKS.has(symbol))
    .map((symbol) => xSampaToIpa(symbol === "G" ? "g" : symbol));
  return syllabify(phones, stresses, "de");
}
