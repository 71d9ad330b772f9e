import { isVowel, type Stress, syllabify, writeIpa } from "../../utterance/ipa.js";
import { explain, type Syllable, type Utterance, type Word } from "../../utterance/utterance.js";
import { xSampaToIpa } from "../../utterance/x-sampa.js";
import {
  BOUNDARY,
  EDGE,
  ENDING,
  isOpaque,
  STEM,
  STRESSES,
  SYLLABLE,
  WORD,
  type WordSymbol,
} from "./linearize.js";
import type { Move } from "./machine.js";
import { ZERO } from "./rules.js";
import type { Realised } from "./search.js";

type Surface = Realised<WordSymbol>[];

/** In ms, for a break that the rules make or strengthen. */
const PAUSES = { 3: 120, 4: 250 };
const SYLLABLE_EDGES = new Set([EDGE, WORD, STEM, SYLLABLE]);

/** Each word's syllables. One that spans a clitic's boundary belongs to the word that has its nucleus. */
function syllablesOf({ words, lang }: Utterance, surface: Surface): Syllable[][] {
  const byWord: Syllable[][] = words.map(() => []);
  let phones: string[] = [];
  let stresses: Stress[] = [];
  let stress: Stress = 0;
  let owner = 0;
  for (const { pair, source } of surface) {
    const symbol = pair.surface;
    if ((source.tier !== "segments" && pair.lexical !== ZERO) || symbol === ZERO || symbol === ENDING)
      continue;
    if (SYLLABLE_EDGES.has(symbol)) {
      const previous = byWord[owner].at(-1);
      if (previous && stresses.length === 0) previous.phones.push(...phones);
      // Where the rules put no boundary between two nuclei, the language's onsets decide.
      else byWord[owner].push(...syllabify(phones, stresses, lang));
      [phones, stresses] = [[], []];
    } else if (STRESSES.includes(symbol)) stress = STRESSES.indexOf(symbol) as Stress;
    else {
      const phone = lang === "de" ? xSampaToIpa(symbol) : symbol;
      if (stresses.length === 0) owner = source.word;
      if (isVowel(phone)) stresses.push(stress);
      phones.push(phone);
      stress = 0;
    }
  }
  return byWord;
}

function writeSegments(utterance: Utterance, surface: Surface): void {
  const { words, lang } = utterance;
  syllablesOf(utterance, surface).forEach((syllables, at) => {
    const word = words[at];
    if (isOpaque(utterance, word) || word.syllables.length === 0) return;
    const ipa = writeIpa(syllables, lang);
    if (!word.morphs && ipa === writeIpa(word.syllables, lang)) return;
    word.syllables = syllables;
    word.ipa = ipa;
    word.pinned = !word.morphs;
  });
  for (const { pair, source } of surface) {
    const host = words[source.word - 1];
    if (pair.lexical === WORD && pair.surface === ZERO && host?.break < 3) host.break = 0;
  }
}

function writeAccent(word: Word, accent: string | undefined): void {
  word.accent = accent ?? null;
  if (!accent) [word.prominence, word.nuclear] = [0, false];
  else word.prominence ||= 1;
}

function writeBoundary(word: Word, tone: string, final: boolean): void {
  word.tone = tone === ZERO ? null : tone;
  if (final || (tone === ZERO && word.break < 3)) return;
  const level = tone === ZERO ? 2 : tone.endsWith("%") ? 4 : 3;
  if (level !== word.break) word.pause = word.fixed?.pause ?? (level === 2 ? 0 : PAUSES[level]);
  word.break = level;
}

/** Leaves each phrase that has accents with one nuclear accent: its own if it had just one, or else its last. */
function restoreNuclei(words: Word[]): void {
  let accented: Word[] = [];
  for (const word of words) {
    if (word.prominence > 0) accented.push(word);
    if (word.break < 3) continue;
    if (accented.filter(({ nuclear }) => nuclear).length !== 1) {
      for (const each of accented) each.nuclear = each === accented.at(-1);
    }
    accented = [];
  }
}

/** Writes the surface string back into the words. `reasonFor` is given with `--explain`. */
export function writeSurface(
  utterance: Utterance,
  surface: Surface,
  reasonFor?: (move: Move) => string,
): void {
  const { words } = utterance;
  const accents = new Map<Word, Move>();
  for (const move of surface) {
    const { pair, source } = move;
    if (source.tier === "segments" || pair.lexical === ZERO) continue;
    const word = words[source.word];
    if (source.tier === "accent") {
      if (pair.surface !== ZERO || !accents.has(word)) accents.set(word, move);
    } else if (pair.lexical === BOUNDARY || pair.lexical !== pair.surface) {
      const { tone, break: before } = word;
      writeBoundary(word, pair.surface, source.word === words.length - 1);
      if (reasonFor && (tone || word.tone)) explain(word, "tone", reasonFor(move));
      if (reasonFor && word.break !== before) explain(word, "break", reasonFor(move));
    }
  }
  for (const [word, move] of accents) {
    const { pair } = move;
    if (pair.lexical === pair.surface || (pair.surface === ZERO && word.prominence === 0)) continue;
    writeAccent(word, pair.surface === ZERO ? undefined : pair.surface);
    if (reasonFor)
      explain(word, "accent", [word.why?.accent?.split(";")[0], reasonFor(move)].filter(Boolean).join("; "));
  }
  writeSegments(utterance, surface);
  restoreNuclei(words);
}
