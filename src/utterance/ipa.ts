import type { Language } from "./sentence.js";
import type { Syllable } from "./utterance.js";

export type Stress = Syllable["stress"];

interface Phonotactics {
  /** Pairs of symbols that are one phone: diphthongs and affricates. */
  pairs: ReadonlySet<string>;
  /** The clusters that may open a syllable inside a word. So may any one consonant but the `codas`. */
  onsets: ReadonlySet<string>;
  codas: ReadonlySet<string>;
}

function phonotactics(pairs: string, onsets: string, codas: string): Phonotactics {
  const set = (members: string): Set<string> => new Set(members.split(" "));
  return { pairs: set(pairs), onsets: set(onsets), codas: set(codas) };
}

const LANGUAGES: Record<Language, Phonotactics> = {
  en: phonotactics(
    "eɪ aɪ ɔɪ aʊ oʊ əʊ tʃ dʒ",
    "pɹ tɹ kɹ bɹ dɹ ɡɹ fɹ θɹ ʃɹ pl kl bl ɡl fl sl tw kw dw ɡw sw θw sp st sk sm sn sf " +
      "pj kj bj ɡj fj vj mj hj spɹ stɹ skɹ spl skl skw spj skj",
    "ŋ",
  ),
  sv: phonotactics(
    "aʊ ɛʊ",
    "pr tr kr br dr ɡr fr vr pl kl bl ɡl fl sl tv kv dv sv sp st sk sm sn kn ɡn fn " +
      "pj bj fj mj spr str skr spl skv spj ʂʈ ʂʈr ʂk ʂkr ʂp ʂpr ʂɭ ʈr ɖr",
    "ŋ",
  ),
  de: phonotactics(
    "aɪ aʊ ɔʏ ɔɪ ɔø pf ts tʃ dʒ",
    "pʁ tʁ kʁ bʁ dʁ ɡʁ fʁ ʃʁ pfʁ pl kl bl ɡl fl ʃl pfl kn ɡn ʃn ʃm kv ʃv tsv tsj ʃp ʃt ʃpʁ ʃtʁ ʃpl",
    "ŋ x ɐ̯",
  ),
  el: phonotactics(
    "ts dz",
    "pɾ tɾ kɾ bɾ dɾ ɡɾ fɾ vɾ θɾ ðɾ xɾ ɣɾ pl kl bl ɡl fl vl θl xl ɣl pn kn θn xn ɣn mn ps ks pt kt ft xt " +
      "fθ xθ vð vɣ ɣð sp st sk sc sf sθ sx sç zv zɣ zm spɾ stɾ skɾ sfɾ spl skl " +
      "ðʝ vʝ bʝ dʝ zʝ pç tç fç θç tsç mɲ kθ ɣm θm xm tm zb zɡ",
    "ŋ",
  ),
};

const VOWELS = "aeiouyæøœɐɑɒɔɘəɚɛɜɝɞɤɨɪɯɵɶʉʊʌʏᵻᵿ";
const SYLLABIC = "\u0329";
const NON_SYLLABIC = "\u032f";
const STRESS_MARKS = ["", "ˈ", "ˌ"] as const;
/** Other ways in which people type a symbol. */
const VARIANTS: Record<string, string> = {
  "'": "ˈ",
  "’": "ˈ",
  ",": "ˌ",
  ":": "ː",
  g: "ɡ",
  ʧ: "t͡ʃ",
  ʤ: "d͡ʒ",
  ʦ: "t͡s",
  ʣ: "d͡z",
  "c\u0327": "ç",
};
const VARIANT = new RegExp(Object.keys(VARIANTS).join("|"), "g");
/** A boundary, or a letter with its diacritics, length marks and tie bar. Anything else is passed over. */
const SYMBOL = /[ˈˌ.\s]|[\p{Ll}\p{Lo}\p{Lu}][\p{M}ːˑʰʲʷˠˤ˞ʼ]*/gu;
const TIE = /[\u0361\u035c]/;
const BOUNDARY = /[ˈˌ.\s]/;

/** Whether a phone is the nucleus of a syllable: a vowel, a diphthong or a syllabic consonant. */
export function isVowel(phone: string): boolean {
  return phone !== "" && (VOWELS.includes(phone[0]) ? phone[1] !== NON_SYLLABIC : phone[1] === SYLLABIC);
}

/** The phones and boundary marks of any IPA. */
function readSymbols(ipa: string, lang: Language): string[] {
  const { pairs } = LANGUAGES[lang];
  const symbols: string[] = [];
  let tied = false;
  const regular = ipa.normalize("NFD").replace(VARIANT, (typed) => VARIANTS[typed]);
  for (const symbol of regular.match(SYMBOL) ?? []) {
    const bare = symbol.replace(TIE, "");
    const joins = !BOUNDARY.test(symbol) && (tied || pairs.has(symbols.at(-1) + bare[0]));
    if (joins) symbols[symbols.length - 1] += bare.replace(NON_SYLLABIC, "");
    else symbols.push(bare);
    tied = bare !== symbol;
  }
  return symbols;
}

/** The phones of an IPA string, without its stress marks. */
export function readPhones(ipa: string, lang: Language): string[] {
  return readSymbols(ipa, lang).filter((symbol) => !BOUNDARY.test(symbol));
}

const LONGEST_ONSET = 3;

/** Where the syllable whose nucleus is at `nucleus` starts, given that it cannot before `least`. */
function onsetStart(phones: readonly string[], least: number, nucleus: number, lang: Language): number {
  const { onsets, codas } = LANGUAGES[lang];
  for (let start = Math.max(least, nucleus - LONGEST_ONSET); start < nucleus - 1; start++) {
    if (onsets.has(phones.slice(start, nucleus).join(""))) return start;
  }
  return nucleus > least && !codas.has(phones[nucleus - 1]) ? nucleus - 1 : nucleus;
}

/** Cuts phones into syllables with the longest legal onsets. `stresses` has an entry for each vowel. */
export function syllabify(
  phones: readonly string[],
  stresses: readonly Stress[],
  lang: Language,
): Syllable[] {
  const syllables: Syllable[] = [];
  const close = (start: number, end: number): void => {
    syllables.push({ phones: phones.slice(start, end), stress: stresses[syllables.length] ?? 0 });
  };
  let start = 0;
  let nucleus = -1;
  for (let at = 0; at < phones.length; at++) {
    if (!isVowel(phones[at])) continue;
    if (nucleus >= 0) {
      const next = onsetStart(phones, nucleus + 1, at, lang);
      close(start, next);
      start = next;
    }
    nucleus = at;
  }
  if (phones.length > 0) close(start, phones.length);
  return syllables;
}

/**
 * The syllables of any IPA. Stress marks, dots and spaces are taken as boundaries, and the rest is cut by
 * the language's onsets. A stress mark may also stand right before its vowel, as in "blˈuː".
 */
export function readIpa(ipa: string, lang: Language): Syllable[] {
  const syllables: Syllable[] = [];
  let phones: string[] = [];
  let hasNucleus = false;
  let stress: Stress = 0;
  for (const symbol of [...readSymbols(ipa, lang), "."]) {
    if (!BOUNDARY.test(symbol)) {
      phones.push(symbol);
      hasNucleus ||= isVowel(symbol);
      continue;
    }
    if (hasNucleus) {
      for (const syllable of syllabify(phones, [stress], lang)) syllables.push(syllable);
      [phones, hasNucleus, stress] = [[], false, 0];
    }
    stress = symbol === "ˈ" ? 1 : symbol === "ˌ" ? 2 : stress;
  }
  const last = syllables.at(-1);
  if (last) last.phones = last.phones.concat(phones);
  else if (phones.length > 0) syllables.push({ phones, stress });
  return syllables;
}

/** IPA with each stress mark at its syllable's start, and a dot only where two phones would read as one. */
export function writeIpa(syllables: readonly Syllable[], lang: Language): string {
  const { pairs } = LANGUAGES[lang];
  let ipa = "";
  let previous = "";
  for (const { phones, stress } of syllables) {
    ipa += STRESS_MARKS[stress] || (previous && pairs.has(previous + phones[0]?.[0]) ? "." : "");
    for (const phone of phones) ipa += phone;
    previous = phones.at(-1) ?? "";
  }
  return ipa;
}
