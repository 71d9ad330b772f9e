import { type Stress, syllabify } from "./ipa.js";
import type { Syllable } from "./utterance.js";

const pairsOf = (table: string): [string, string][] =>
  table.split(", ").map((pair) => pair.split(" ") as [string, string]);

const CONSONANTS = pairsOf(
  "B b, CH tʃ, D d, DH ð, F f, G ɡ, HH h, JH dʒ, K k, L l, M m, N n, NG ŋ, P p, R ɹ, S s, SH ʃ, T t, " +
    "TH θ, V v, W w, Y j, Z z, ZH ʒ",
);
const VOWELS = pairsOf(
  "AA ɑ, AE æ, AH ʌ, AO ɔ, AW aʊ, AY aɪ, EH ɛ, ER ɝ, EY eɪ, IH ɪ, IY i, OW oʊ, OY ɔɪ, UH ʊ, UW u",
);

const IPA = new Map<string, string>([
  ...CONSONANTS,
  ...VOWELS.flatMap(([name, ipa]) => [0, 1, 2].map((stress): [string, string] => [name + stress, ipa])),
  ["AH0", "ə"],
  ["ER0", "ɚ"],
]);

/** The phones of the CMU dictionary. A vowel ends in its stress: 0 none, 1 primary, 2 secondary. */
export const ARPABET: readonly string[] = [...IPA.keys()];

/** The stress of a vowel; undefined for a consonant. */
export function stressOf(phone: string): Stress | undefined {
  const digit = phone.charCodeAt(phone.length - 1) - "0".charCodeAt(0);
  return digit <= 2 ? (digit as Stress) : undefined;
}

export function arpabetSyllables(phones: readonly string[]): Syllable[] {
  const ipa: string[] = [];
  const stresses: Stress[] = [];
  for (const phone of phones) {
    const stress = stressOf(phone);
    if (stress !== undefined) stresses.push(stress);
    ipa.push(IPA.get(phone) ?? "");
  }
  return syllabify(ipa, stresses, "en");
}
