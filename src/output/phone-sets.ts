import { isContentWord } from "../timing/durations.js";
import { nearestPhones } from "../timing/near-phones.js";
import { isVowel, readIpa, type Stress } from "../utterance/ipa.js";
import type { Language, SpokenWord } from "../utterance/sentence.js";
import { readRows } from "../utterance/table.js";
import type { Syllable } from "../utterance/utterance.js";
import { TABLES } from "./tables.generated.js";

/** How an engine writes a pronunciation. */
export interface Notation {
  /** Columns of lexicon/<lang>/phone-sets.tsv; the first that the language has is taken, or else English's. */
  sets: readonly string[];
  /** By stress: none, primary, secondary. */
  marks: readonly [string, string, string];
  markPlace: "before syllable" | "before vowel" | "after vowel";
  betweenPhones?: string;
  betweenSyllables?: string;
  /** The engine takes its accents from the stress marks, so an unaccented word's are weakened. */
  showsAccents?: boolean;
}

/** One column: for each IPA phone, its symbol when stressed and when not. */
export type PhoneSet = ReadonlyMap<string, readonly string[]>;

export const IPA_MARKS = ["", "ˈ", "ˌ"] as const;
const FLAP = "ɾ";

const languages = new Map<Language, Map<string, PhoneSet>>();

function readSets(table: string): Map<string, PhoneSet> {
  const [names, ...rows] = readRows(table).map((row) => row.cells);
  const symbols = (cell: string, ipa: string): string[] =>
    cell === "=" ? [ipa] : cell === "-" ? [""] : cell.split("/");
  return new Map(
    names.map((name, at) => [name, new Map(rows.map((row) => [row[0], symbols(row[at], row[0])]))]),
  );
}

export function phoneSet(lang: Language, names: readonly string[]): PhoneSet {
  const sets = languages.get(lang) ?? readSets(TABLES[lang]);
  languages.set(lang, sets);
  return names.map((name) => sets.get(name)).find(Boolean) ?? phoneSet("en", names);
}

export function symbolOf(phone: string, stress: Stress, set: PhoneSet): string {
  return set.get(phone)?.at(stress ? 0 : -1) ?? "";
}

/** A word's syllables, in phones that the set has. */
export function syllablesIn({ ipa }: SpokenWord, lang: Language, set: PhoneSet): Syllable[] {
  // The English sets take ɾ for a flapped t, and other languages mean an r by it.
  const regular = lang === "en" ? ipa : ipa.replaceAll(FLAP, "r");
  return readIpa(regular, lang)
    .map(({ phones, stress }) => ({ phones: phones.flatMap((phone) => nearestPhones(phone, set)), stress }))
    .filter(({ phones }) => phones.length > 0);
}

/** In American English, t between a vowel or ɹ and an unstressed vowel is a flap. */
function flap(syllables: Syllable[]): void {
  syllables.forEach(({ phones, stress }, index) => {
    const before = syllables[index - 1]?.phones.at(-1) ?? "";
    const opens = phones[0] === "t" && isVowel(phones[1] ?? "") && phones[2] !== "n";
    if (opens && stress === 0 && (isVowel(before) || before === "ɹ")) phones[0] = FLAP;
  });
}

function showAccent(syllables: Syllable[], word: SpokenWord): void {
  const hasMain = syllables.some(({ stress }) => stress === 1);
  if (word.accent && !hasMain && syllables.length > 0) syllables[0].stress = 1;
  if (word.accent) return;
  const weak = syllables.length === 1 && !isContentWord(word);
  for (const syllable of syllables) syllable.stress = syllable.stress === 1 && !weak ? 2 : 0;
}

function spellSyllable({ phones, stress }: Syllable, set: PhoneSet, notation: Notation): string {
  const { marks, markPlace, betweenPhones = "" } = notation;
  const symbols = phones.map((phone) => symbolOf(phone, stress, set));
  const nucleus = phones.findIndex(isVowel);
  const pair = symbolOf(`${phones[nucleus]} ${phones[nucleus + 1]}`, stress, set);
  if (pair) symbols.splice(nucleus, 2, pair);
  if (markPlace === "before syllable") symbols.unshift(marks[stress]);
  else if (nucleus >= 0) {
    const vowel = symbols[nucleus];
    symbols[nucleus] = markPlace === "before vowel" ? marks[stress] + vowel : vowel + marks[stress];
  }
  return symbols.filter(Boolean).join(betweenPhones);
}

/** A word's pronunciation in an engine's own symbols, and only in those. */
export function spell(word: SpokenWord, lang: Language, notation: Notation): string {
  const set = phoneSet(lang, notation.sets);
  const syllables = syllablesIn(word, lang, set);
  if (lang === "en") flap(syllables);
  if (notation.showsAccents) showAccent(syllables, word);
  const spelled = syllables.map((syllable) => spellSyllable(syllable, set, notation));
  return spelled.filter(Boolean).join(notation.betweenSyllables ?? "");
}
