import type { BreakIndex, Markup, Prominence } from "../utterance/sentence.js";
import type { Fixed, Utterance, Word } from "../utterance/utterance.js";

export const BREAK_STRENGTHS = new Map<string, BreakIndex>([
  ["none", 1],
  ["x-weak", 2],
  ["weak", 3],
  ["medium", 3],
  ["strong", 4],
  ["x-strong", 4],
]);

export const EMPHASIS_LEVELS = new Map<string, Prominence>([
  ["none", 0],
  ["reduced", 0],
  ["moderate", 2],
  ["strong", 2],
]);

/** A timed break of this many ms ends a major phrase. */
const MAJOR_PAUSE = 600;

/** In a longer emphasis, words of these classes are left to the accent stage. */
const FUNCTION_TAGS = new Set(["ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "SCONJ"]);

/** An SSML time such as "250ms" or "1.5s", in ms. */
export function readTime(time: string | undefined): number | undefined {
  const [, amount, unit] = /^\+?(\d{1,9}(?:\.\d*)?|\.\d+) ?(ms|s)$/.exec(time?.trim() ?? "") ?? [];
  return unit ? Math.round(Number(amount) * (unit === "s" ? 1000 : 1)) : undefined;
}

function fix(word: Word, fixed: Fixed): void {
  word.fixed = { ...word.fixed, ...fixed };
}

function applyBreak({ words }: Utterance, { start, attributes }: Markup): void {
  const word = words.findLast((word) => word.start < start);
  if (!word) return;
  const time = readTime(attributes.time);
  const byTime = time === 0 ? 1 : (time ?? 0) >= MAJOR_PAUSE ? 4 : 3;
  const index = BREAK_STRENGTHS.get(attributes.strength) ?? byTime;
  // A sentence ends its major phrase, however short the pause after it.
  fix(word, { break: word === words[words.length - 1] ? 4 : index });
  if (time !== undefined) fix(word, { pause: time + (word.fixed?.pause ?? 0) });
}

function applyEmphasis({ tokens }: Utterance, covered: Word[], level: string): void {
  const prominence = EMPHASIS_LEVELS.get(level) ?? 2;
  const content = covered.filter((word) => !FUNCTION_TAGS.has(tokens[word.token].upos));
  for (const word of prominence > 0 && content.length > 0 ? content : covered) fix(word, { prominence });
}

function applyPhoneme(covered: Word[], { ph, alphabet = "ipa" }: Markup["attributes"]): void {
  const parts = ph?.trim().split(/\s+/) ?? [];
  if (alphabet !== "ipa" || !parts[0]) return;
  if (covered.length === 1) fix(covered[0], { ipa: parts.join("") });
  else if (parts.length === covered.length) {
    for (const [index, word] of covered.entries()) fix(word, { ipa: parts[index] });
  }
}

/** Lays down what the author's elements say of each word. An inner element wins over an outer one. */
export function applyMarkup(utterance: Utterance): void {
  for (const markup of utterance.markup) {
    const { element, attributes, start, end } = markup;
    const covered = start < end ? utterance.words.filter((word) => word.start < end && word.end > start) : [];
    if (element === "break") applyBreak(utterance, markup);
    else if (element === "emphasis") applyEmphasis(utterance, covered, attributes.level);
    else if (element === "phoneme") applyPhoneme(covered, attributes);
    const lang = attributes["xml:lang"];
    if (!lang) continue;
    const foreign = lang.toLowerCase().split(/[-_]/)[0] !== utterance.lang;
    for (const word of covered)
      if (foreign || word.fixed?.lang) fix(word, { lang: foreign ? lang : undefined });
  }
}
