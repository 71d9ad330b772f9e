import { BREAK_STRENGTHS, primaryLanguage, readTime } from "../utterance/markup-values.js";
import { firstWhere } from "../utterance/search.js";
import type { Markup, Prominence } from "../utterance/sentence.js";
import { FUNCTION_TAGS } from "../utterance/tree/classes.js";
import { type Fixed, newWord, type Utterance, type Word } from "../utterance/utterance.js";
import { xSampaToIpa } from "../utterance/x-sampa.js";

type Attributes = Markup["attributes"];

const EMPHASIS_LEVELS = new Map<string, Prominence>([
  ["none", 0],
  ["reduced", 0],
  ["moderate", 2],
  ["strong", 2],
]);

/** A timed break of this many ms ends a major phrase. */
const MAJOR_PAUSE = 600;

/** In an emphasis of more content words than this, all are accented but only the last strongly. */
const MOST_STRONG_ACCENTS = 3;

const ALPHABETS = new Map<string, (phonemes: string) => string>([
  ["ipa", (phonemes) => phonemes],
  ["x-sampa", xSampaToIpa],
]);

const REQUIRED = new Map([
  ["phoneme", "ph"],
  ["say-as", "interpret-as"],
  ["sub", "alias"],
  ["mark", "name"],
]);

/** Why an element cannot be obeyed as it is written, if it cannot. */
export function faultOf(element: string, attributes: Attributes): string | undefined {
  const required = REQUIRED.get(element);
  if (required && attributes[required] === undefined) return `<${element}> needs the attribute ${required}.`;
  const check = (name: string, values: Map<string, unknown>): string | undefined =>
    attributes[name] === undefined || values.has(attributes[name])
      ? undefined
      : `The ${name} "${attributes[name]}" is not read. Choose from: ${[...values.keys()].join(", ")}.`;
  if (element === "emphasis") return check("level", EMPHASIS_LEVELS);
  if (element === "phoneme") return check("alphabet", ALPHABETS);
  if (element !== "break") return undefined;
  const { time } = attributes;
  if (time !== undefined && readTime(time) === undefined)
    return `"${time}" is no time. Write it as 250ms or 1.5s.`;
  return check("strength", BREAK_STRENGTHS);
}

function fix(word: Word, fixed: Fixed): void {
  word.fixed = { ...word.fixed, ...fixed };
}

function applyBreak(word: Word, isLast: boolean, attributes: Attributes): void {
  const time = readTime(attributes.time);
  const byTime = time === 0 ? 1 : (time ?? 0) >= MAJOR_PAUSE ? 4 : 3;
  // A sentence ends its major phrase, however short the pause after it.
  fix(word, { break: isLast ? 4 : (BREAK_STRENGTHS.get(attributes.strength) ?? byTime) });
  if (time !== undefined) fix(word, { pause: time + (word.fixed?.pause ?? 0) });
}

function applyEmphasis({ tokens }: Utterance, covered: Word[], level: string): void {
  const prominence = EMPHASIS_LEVELS.get(level) ?? 2;
  const content = covered.filter(({ token }) => {
    const { upos, feats } = tokens[token];
    return prominence === 0 || !FUNCTION_TAGS.has(upos) || feats.Polarity === "Neg";
  });
  const chosen = content.length > 0 ? content : covered;
  for (const word of chosen) {
    const isSoftened = prominence > 0 && chosen.length > MOST_STRONG_ACCENTS && word !== chosen.at(-1);
    fix(word, { prominence: isSoftened ? 1 : prominence });
  }
}

/** Makes one word of several, since sounds that are given for all of them cannot be shared out. */
function merge({ tokens, words }: Utterance, covered: Word[]): Word {
  const last = covered[covered.length - 1];
  const spoken = covered.map((word) => word.spoken).join(" ");
  const word = newWord(tokens, spoken, covered[0].firstToken, last.lastToken, last.token);
  word.punctuation = last.punctuation;
  word.fixed = last.fixed;
  words.splice(words.indexOf(covered[0]), covered.length, word);
  return word;
}

function applyPhoneme(
  utterance: Utterance,
  covered: Word[],
  { ph = "", alphabet = "ipa" }: Attributes,
): void {
  const parts = ALPHABETS.get(alphabet)?.(ph).trim().split(/\s+/) ?? [];
  if (!parts[0] || covered.length === 0) return;
  if (parts.length === covered.length) {
    for (const [index, word] of covered.entries()) fix(word, { ipa: parts[index] });
  } else fix(merge(utterance, covered), { ipa: parts.join("") });
}

function applyLanguage({ lang: own }: Utterance, covered: Word[], lang: string): void {
  const isForeign = primaryLanguage(lang) !== own;
  for (const word of covered) {
    if (isForeign || word.fixed?.lang) fix(word, { lang: isForeign ? lang : undefined });
  }
}

/** Lays down what the author's elements say of each word. An inner element wins over an outer one. */
export function applyMarkup(utterance: Utterance): void {
  const { words } = utterance;
  for (const { element, attributes, start, end } of utterance.markup) {
    const after = firstWhere(words, (word) => word.start >= end);
    const first = start < end ? firstWhere(words, (word) => word.end > start) : after;
    const covered = words.slice(first, after);
    if (element === "break" && after > 0) applyBreak(words[after - 1], after === words.length, attributes);
    else if (element === "emphasis") applyEmphasis(utterance, covered, attributes.level);
    else if (element === "phoneme") applyPhoneme(utterance, covered, attributes);
    if (attributes["xml:lang"]) applyLanguage(utterance, covered, attributes["xml:lang"]);
  }
}
