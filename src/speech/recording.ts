import { CaesuraError } from "../utterance/errors.js";
import { isVowel } from "../utterance/ipa.js";
import type { Files } from "../utterance/stage.js";
import { readClasses } from "../utterance/table.js";
import type { Interval, TextGrid, Tier } from "./textgrid.js";

export interface Phone extends Interval {
  vowel: boolean;
  /** Its normalized duration, once its speaker's statistics are known. */
  normalized: number;
}

/** A word of the word tier. */
export interface HeardWord extends Interval {
  /** The aligner did not know the word. */
  unknown: boolean;
  phones: Phone[];
  /** Silence after it, in ms. Undefined after a clip's last word. */
  pause?: number;
  /** The ToBI break index after it. */
  tobi?: number;
  /** The labels that a ToBI tone tier gives it. */
  tones?: string[];
}

/** Names and labels that a corpus has in place of, or for silence besides, the usual ones. */
export interface TierOptions {
  wordTier?: string;
  phoneTier?: string;
  breakTier?: string;
  toneTier?: string;
  silence?: string[];
}

type Role = "word" | "phone" | "break" | "tone";
type Classes = ReturnType<typeof readClasses>;

/** How far after a word's end, in seconds, a labeller may have put its boundary's mark. */
const MARK_SLACK = 0.04;
const ARPABET_SHARE = 0.9;

/** Without Kaldi's mark of the place in the word. */
const withoutPlace = (label: string): string => label.trim().replace(/_[BEIS]$/, "");
export const withoutStress = (label: string): string => label.replace(/(?<=\p{L}{2})\d$|^[ˈˌ"']/u, "");

function findTier(grid: TextGrid, role: Role, options: TierOptions, usual: Classes, file?: string) {
  const chosen = options[`${role}Tier`];
  const fail = (problem: string): never => {
    const names = grid.tiers.map(({ name }) => `"${name}"`).join(", ") || "none";
    throw new CaesuraError("no-tier", `${problem} Name one with --${role}-tier. Its tiers: ${names}.`, {
      file,
    });
  };
  const marks = role === "break" || role === "tone";
  const tiers = grid.tiers.filter(({ kind }) => marks || kind === "intervals");
  if (chosen !== undefined) {
    return tiers.find(({ name }) => name === chosen) ?? fail(`It has no ${role} tier "${chosen}".`);
  }
  for (const wanted of usual(`${role}-tier`)) {
    const found = tiers.filter(({ name }) => name.trim().toLowerCase().split(" - ").at(-1) === wanted);
    if (found.length > 1) fail(`It has ${found.length} ${role} tiers.`);
    if (found.length === 1) return found[0];
  }
  return role === "word" ? fail("It has no word tier of a usual name.") : undefined;
}

/** ARPAbet's V and Y are vowels in SAMPA, so the alphabet is told from the tier as a whole. */
function vowelTest(phones: readonly Interval[], classes: Classes): (label: string) => boolean {
  const among = (name: string, label: string): boolean =>
    classes(name).has(withoutStress(label).toLowerCase());
  const count = (name: string): number => phones.filter(({ text }) => among(name, text)).length;
  const vowels = count("arpabet-vowel");
  if (vowels > 0 && vowels + count("arpabet-consonant") >= ARPABET_SHARE * phones.length) {
    return (label) => among("arpabet-vowel", label);
  }
  return (label) => {
    const bare = withoutStress(label);
    return classes("sampa-vowel").has(bare[0]) || isVowel(bare.normalize("NFD"));
  };
}

/** Hands each item to the last word that starts no later than the item's time. */
function distribute<T>(words: HeardWord[], items: T[], timeOf: (item: T) => number): [HeardWord, T][] {
  let at = -1;
  return items.flatMap((item): [HeardWord, T][] => {
    while (at + 1 < words.length && words[at + 1].start <= timeOf(item)) at++;
    return at < 0 ? [] : [[words[at], item]];
  });
}

function addPhones(words: HeardWord[], sounds: Interval[], classes: Classes): void {
  const known = ({ text }: Interval): boolean => !classes("unknown").has(text.toLowerCase());
  const vowel = vowelTest(sounds.filter(known), classes);
  const middle = ({ start, end }: Interval): number => (start + end) / 2;
  const ends = new Map<HeardWord, number>();
  for (const [word, sound] of distribute(words, sounds, middle)) {
    if (middle(sound) > word.end) continue;
    const { start, end, text } = sound;
    if (known(sound)) word.phones.push({ start, end, text, vowel: vowel(text), normalized: 0 });
    ends.set(word, end);
  }
  // Some aligners count the silence after a word as part of it.
  for (const [word, end] of ends) word.end = Math.min(word.end, end);
}

function addMarks(words: HeardWord[], breaks: Tier | undefined, tones: Tier | undefined): void {
  for (const [word, { text }] of distribute(words, breaks?.items ?? [], ({ end }) => end - MARK_SLACK)) {
    // Diacritics, as in "3-" and "2p", are dropped; "X" leaves the index unknown.
    if (/^\s*\d/.test(text)) word.tobi = Number(text.trim()[0]);
  }
  const timeOf = ({ start, end, text }: Interval): number =>
    text.includes("*") ? (start + end) / 2 : end - MARK_SLACK;
  for (const word of tones ? words : []) word.tones = [];
  for (const [word, { text }] of distribute(words, tones?.items ?? [], timeOf)) word.tones?.push(text.trim());
}

export type HearWords = (grid: TextGrid, file?: string) => HeardWord[];

/** Gives the words of a TextGrid, each with what the other tiers say of it. */
export async function loadHearing(assets: Files, options: TierOptions = {}): Promise<HearWords> {
  const classes = readClasses(await assets.text("lexicon/aligners.tsv"));
  const silence = new Set([
    "",
    ...classes("silence"),
    ...(options.silence ?? []).map((l) => l.toLowerCase()),
  ]);
  const sounding = (tier: Tier | undefined): Interval[] =>
    (tier?.items ?? [])
      .map(({ start, end, text }) => ({ start, end, text: withoutPlace(text) }))
      .filter(({ text }) => !silence.has(text.toLowerCase()));
  return (grid, file) => {
    const tier = (role: Role): Tier | undefined => findTier(grid, role, options, classes, file);
    const words = sounding(tier("word")).map(({ start, end, text }): HeardWord => {
      return { start, end, text, unknown: classes("unknown").has(text.toLowerCase()), phones: [] };
    });
    if (words.length === 0) throw new CaesuraError("no-words", "Its word tier holds no words.", { file });
    addPhones(words, sounding(tier("phone")), classes);
    addMarks(words, tier("break"), tier("tone"));
    words.slice(1).forEach(({ start }, at) => {
      words[at].pause = Math.max(0, Math.round(1000 * (start - words[at].end)));
    });
    return words;
  };
}
