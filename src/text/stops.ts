import { abbreviationEnds, endsAfterAbbreviation, LONGEST_ABBREVIATION } from "./abbreviation-stops.js";
import { LINE_END } from "./lookahead.js";
import {
  isUncapitalized,
  lastChunk,
  lastWord,
  type OpenSentence,
  opensSentence,
  type Stop,
  textBefore,
} from "./open-sentence.js";
import { hasVowel, isCapitalized } from "./regular.js";

const MARKS = /[.!?…‼⁇-⁉。！？\u037e]{0,200}/y;
const CLOSERS = /["'”’»“)\]}*_\p{DI}\p{Extended_Pictographic}\p{Emoji_Modifier}]{0,32}/uy;
const OPENERS = /["'“‘”’«»„([{¿¡*_]{0,8}/y;
const QUOTE = /["'”’»]/;
const BRACKET = /[)\]]/;
const FOOTNOTES = /^(?:\[(?:\w{1,4}|[a-z]+ needed)\])+/;
/** "1", "2.3", "a" or "IV" at the start of a sentence, or the "1" of a list after a colon. */
const LIST_LABEL = /^[-–•*([ ]*(?:\d{1,3}(?:\.\d{1,2})*|[a-z]|[ivx]{2,4}|[IVX]{2,4})$|\p{L}: 1$/u;
/** A word with a capital, followed by no more than prose would put there. */
const GLUED_WORD = /^(\p{Lu}\p{Ll}*)(?:'\p{Ll}+)?(?:[.,;:!?]?$|[.!?]\p{Lu}\p{Ll}*$)/u;
/** With fewer words, "Well... I" is a hesitation. */
const FEWEST_WORDS_TRAILING_OFF = 5;

const countWords = (text: string): number => text.split(" ").length;

/** As in “Why?” Tom asked. */
function precedesSpeaker({ ahead, data }: OpenSentence, { end }: Stop): boolean {
  const first = ahead.words(end, 1);
  if (!/^ \p{Lu}[\p{L}.]*$/u.test(first) || (opensSentence(data, first) && first !== " I")) return false;
  const [, second = "", third = ""] = ahead.words(end, 3).trim().split(" ");
  const verb = isCapitalized(second) ? third : second;
  return data.cues("speech-verb", verb.replace(/\P{L}+$/u, ""));
}

/** A short word with no vowel, or the second part of "t. ex." */
function looksShortened(before: string): boolean {
  const word = lastWord(before).toLowerCase();
  return (
    word.length <= 4 &&
    (/(?:^| )\p{Ll}{1,2}\. \p{L}+$/u.test(before) || !(hasVowel(word) || /^\d{3}/.test(word)))
  );
}

/** The stop may close an abbreviation that no table has, or the writer may use no capitals. */
function endsBeforeLowerCase(sentence: OpenSentence, stop: Stop): boolean {
  const { ahead, data } = sentence;
  const { marks, closers, before } = stop;
  if (QUOTE.test(closers) || BRACKET.test(closers)) return false;
  const next = /\p{L}+/u.exec(ahead.words(stop.end, 1))?.[0] ?? "";
  const neverHasCapital = /\p{Lu}|^(?:https?|www)$/u.test(next);
  if (neverHasCapital) return true;
  const word = lastWord(before);
  if ((marks === "." && looksShortened(before)) || data.cues("speech-verb", next)) return false;
  if (isUncapitalized(sentence)) return true;
  if (marks === ".") return word.length > LONGEST_ABBREVIATION || data.cues("opener", next);
  // "Alas! he had gone" and "at Yahoo! in May" go on.
  return countWords(before) > 2 && !isCapitalized(word) && data.cues("opener", next);
}

function endsAfterEllipsis({ ahead, data }: OpenSentence, { before, end }: Stop, endsLine: boolean): boolean {
  const next = /^ ["'([]*(\p{Lu}\p{L}*)/u.exec(ahead.words(end, 1))?.[1];
  if (next === undefined || !/\p{L}/u.test(before)) return false;
  if (endsLine) return true;
  const hesitates = next === "I" && countWords(before) < FEWEST_WORDS_TRAILING_OFF;
  return !hesitates && !data.cues("unfinished", lastWord(before));
}

/** A question or a cry may stand inside a sentence: in brackets, between dashes, or quoted. */
function endsAfterQuestion(sentence: OpenSentence, stop: Stop, next: string): boolean {
  const { ahead, data, start } = sentence;
  if (BRACKET.test(stop.closers) && ahead.text[start] !== "(")
    return opensSentence(data, ahead.words(stop.end, 1));
  if (/[-–—]/.test(next) && /^ . \p{Ll}/u.test(ahead.words(stop.end, 2))) return false;
  return !QUOTE.test(stop.closers) || !precedesSpeaker(sentence, stop);
}

function endsBeforeSpace(sentence: OpenSentence, stop: Stop): boolean {
  const { ahead } = sentence;
  const { marks, closers, before, end } = stop;
  if (marks === "." && LIST_LABEL.test(before)) return false;
  const abbreviation = abbreviationEnds(sentence, stop);
  if (abbreviation) return endsAfterAbbreviation(sentence, stop, abbreviation);
  const isEllipsis = /^(?:\.{2,3}|…)$/.test(marks) || before.endsWith(". ");
  const endsLine = ahead.gapSoFar(end).search(LINE_END) >= 0;
  if (marks === "." && !closers && !isEllipsis && endsLine) return true;
  const afterGap = end + ahead.gap(end).length;
  const next = ahead.text.charAt(afterGap + ahead.run(OPENERS, afterGap).length);
  // More marks go with this one, unless they open a word as in ".NET" and "...and".
  if (/[.,;:!?]/.test(next)) return next === "." && /^ \.(?:\.\.)?[\p{L}\d]/u.test(ahead.words(end, 1));
  if (isEllipsis) return endsAfterEllipsis(sentence, stop, endsLine);
  if (/\p{Ll}/u.test(next)) return endsBeforeLowerCase(sentence, stop);
  return marks === "." || endsLine || endsAfterQuestion(sentence, stop, next);
}

/** As in "It rained.Then it snowed", but not in an address or a name from a program. */
function endsGlued(sentence: OpenSentence, stop: Stop): boolean {
  const { ahead, data } = sentence;
  if (/\.\.|…/.test(stop.marks) || !isCapitalized(ahead.text.charAt(stop.end))) return false;
  const chunk = lastChunk(stop.before);
  if (/[@/\\_=]|^www\b/.test(chunk) || !/(?:[\p{L}\d]{2}|[)"'%])$/u.test(chunk)) return false;
  const next = GLUED_WORD.exec(ahead.words(stop.end, 1))?.[1];
  if (next === undefined) return false;
  if (stop.marks !== "." || opensSentence(data, next)) return true;
  return next.length > 1 && !data.cues("domain", next) && abbreviationEnds(sentence, stop) === undefined;
}

function readStop(sentence: OpenSentence, at: number): Stop {
  const { ahead } = sentence;
  const marks = ahead.text[at] + ahead.run(MARKS, at + 1);
  const closers = ahead.run(CLOSERS, at + marks.length);
  const closed = at + marks.length + closers.length;
  const notes = ahead.text[closed] === "[" ? FOOTNOTES.exec(ahead.words(closed, 2))?.[0] : undefined;
  const end = notes && ahead.text.startsWith(notes, closed) ? closed + notes.length : closed;
  return { at, end, marks, closers, before: textBefore(sentence, at) };
}

/** Judges the run of marks at `at`: where it ends, closing quotes and all, and whether the sentence does. */
export function judgeStop(sentence: OpenSentence, at: number): { end: number; ends: boolean } {
  const stop = readStop(sentence, at);
  const { end } = stop;
  // Chinese and Japanese put no space after their stops.
  if (/[。！？]/.test(stop.marks)) return { end, ends: true };
  return { end, ends: (sentence.ahead.gapSoFar(end) ? endsBeforeSpace : endsGlued)(sentence, stop) };
}
