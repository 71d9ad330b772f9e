import { type FeatureMap, featuresOf } from "../../grammar/unify.js";
import { isFunctionWord } from "../../utterance/concept.js";
import { isVowel } from "../../utterance/ipa.js";
import type { Utterance, Word } from "../../utterance/utterance.js";
import type { Lexical } from "./search.js";

export const [EDGE, WORD, SYLLABLE, STEM, ENDING] = ["##", "#", ".", "-", "+"];
export const STRESSES = ["", "'", ","];
export const [TONE, BOUNDARY] = ["T", "B"];
/** Stands for each nucleus of a German word whose sounds the author gave, which the rules must leave alone. */
const OPAQUE = "V";

export interface WordSymbol extends Lexical {
  /** The index of its word. A word boundary belongs to the word after it. */
  word: number;
  tier: "segments" | "accent" | "boundary";
}

export function isOpaque({ lang }: Utterance, word: Word): boolean {
  return lang === "de" && !word.morphs?.symbols.includes(STRESSES[1]);
}

/** The word's segments, with a stress mark before each stressed nucleus. There is always a primary one. */
function segmentsOf(utterance: Utterance, word: Word): readonly string[] {
  const opaque = isOpaque(utterance, word);
  if (word.morphs && !opaque) return word.morphs.symbols;
  if (word.syllables.length === 0) return [STRESSES[1], OPAQUE];
  const main = Math.max(
    0,
    word.syllables.findIndex(({ stress }) => stress === 1),
  );
  return word.syllables.flatMap(({ phones, stress }, at) => {
    const mark = STRESSES[opaque && at === main ? 1 : stress];
    const nucleus = opaque ? 0 : Math.max(0, phones.findIndex(isVowel));
    const marked = (opaque ? [OPAQUE] : phones).toSpliced(nucleus, 0, ...(mark ? [mark] : []));
    return at > 0 ? [SYLLABLE, ...marked] : marked;
  });
}

/** The places in a word's segments after which an accent may stand: its stressed nuclei, or else its first. */
function accentPlaces(segments: readonly string[]): number[] {
  const stressed = segments.flatMap((symbol, at) => (STRESSES.includes(symbol) ? [at + 1] : []));
  return stressed.length > 0 ? stressed : [Math.max(0, segments.findIndex(isVowel))];
}

/** The nuclear accents, with one added to each major phrase that has none and may have one. */
function nucleiOf({ words }: Utterance): Set<Word> {
  const nuclei = new Set(words.filter((word) => word.nuclear && word.prominence > 0));
  let from = 0;
  words.forEach((word, at) => {
    if (word.break < 4) return;
    const phrase = words.slice(from, at + 1);
    const last = phrase.findLast((each) => each.fixed?.prominence !== 0);
    if (last && !phrase.some((each) => nuclei.has(each))) nuclei.add(last);
    from = at + 1;
  });
  return nuclei;
}

function featuresAt(utterance: Utterance, at: number, nuclear: boolean): FeatureMap {
  const { words, tokens, concept, mode } = utterance;
  const word = words[at];
  const token = tokens[word.token];
  const flag = (holds: boolean | undefined): string => (holds ? "Yes" : "No");
  const feats = {
    ...token.feats,
    Modifier: "None",
    Clitic: "No",
    ...word.morphs?.feats,
    Pos: token.upos || "X",
    After: (at > 0 && tokens[words[at - 1].token].upos) || "None",
    Function: flag(isFunctionWord(utterance, word)),
    Syllables: String(word.syllables.length),
    Acc: flag(nuclear || word.prominence > 0),
    Nuclear: flag(nuclear),
    Emph: flag(word.prominence === 2),
    Given: flag(word.status === "given"),
    Topic: flag(token.notes?.topic),
    Deixis: flag(token.notes?.deixis),
    Domain: token.notes?.domain ?? concept?.domain ?? "None",
    Mode: mode ?? "statement",
    Break: String(word.break),
    Final: flag(at === words.length - 1),
  };
  return featuresOf({ form: word.spoken, lemma: token.lemma, upos: token.upos, feats });
}

/** Which tiers enter as the abstract T and B. On the others, the labels that earlier stages chose enter. */
export interface Abstract {
  accents: boolean;
  boundaries: boolean;
}

/** One string for all the tiers: stress before its nucleus, the accent after it, a boundary after its word. */
export function linearize(utterance: Utterance, abstract: Abstract): WordSymbol[] {
  const nuclei = nucleiOf(utterance);
  const string: WordSymbol[] = [];
  let hasNucleus = false;
  utterance.words.forEach((word, at) => {
    const features = featuresAt(utterance, at, nuclei.has(word));
    const put = (symbol: string | null, tier: WordSymbol["tier"] = "segments"): void => {
      if (symbol) string.push({ symbol, features, word: at, tier });
    };
    put(at === 0 ? EDGE : WORD);
    const segments = segmentsOf(utterance, word);
    const places = accentPlaces(segments);
    const main = places.find((place) => segments[place - 1] === STRESSES[1]) ?? places[0];
    segments.forEach((symbol, place) => {
      put(symbol);
      if (abstract.accents && !word.fixed?.accent) put(places.includes(place) ? TONE : null, "accent");
      else if (place === main) put(word.accent, "accent");
    });
    hasNucleus ||= nuclei.has(word);
    // The author has the last word on a tone, and on a phrase in which every accent is forbidden.
    const settled = !abstract.boundaries || word.fixed?.tone || (word.break === 4 && !hasNucleus);
    const candidate = word.break >= 2 || (word.prominence > 0 && word.fixed?.break === undefined);
    put(settled ? word.tone : candidate ? BOUNDARY : null, "boundary");
    hasNucleus &&= word.break < 4;
    if (at === utterance.words.length - 1) put(EDGE);
  });
  return string;
}
