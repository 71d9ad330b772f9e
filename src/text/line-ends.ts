import { lastWord, type OpenSentence, opensSentence, textBefore } from "./open-sentence.js";
import { isCapitalized } from "./regular.js";

const LIST_MARKER = /^ (?:[-–—*+•‣◦▪●·>]|\p{Extended_Pictographic}\S*|\(?(?:\d{1,2}|[a-z])[.)]) \S/u;
/** A table's row, a rule or a field such as "Date: today". */
const SET_APART = /^ (?:[|•]|[-=_*]{3}|\p{Lu}[\p{L}-]*: )/u;
const LOWER_CASE_WORD = /^ ["'([]*\p{Ll}+(?!\p{L})/u;
/** Prose is wrapped between these widths. */
const NARROWEST = 28;
const WIDEST = 132;
/** A wrapped line, with the word that did not fit, is at least this share of the next line. */
const LEAST_FILL = 0.85;
const MOST_WORDS_OF_ITEM = 4;

/** A line that ends inside the open sentence. */
export interface EndedLine {
  /** As far as it lies in the sentence. */
  text: string;
  end: number;
  nextStart: number;
  /** It began before the sentence did, so its width is unknown. */
  partial: boolean;
  /** The sentence has already run over a line's end. */
  continues: boolean;
}

const isWhole = (line: EndedLine): boolean => !line.partial && !line.continues;

const isItem = (line: string): boolean =>
  line.length < NARROWEST &&
  line.trim().split(/\s+/).length <= MOST_WORDS_OF_ITEM &&
  !/[.,;!?]\W*$/.test(line.slice(-8));

function isTitle({ data }: OpenSentence, line: string): boolean {
  const words = line.match(/\p{L}[\p{L}'’]*/gu) ?? [];
  return words.every((word) => isCapitalized(word) || data.cues("function", word));
}

function isUnfinished({ data }: OpenSentence, before: string): boolean {
  const word = lastWord(before);
  if (/[-=]{3}$/.test(before) || /^\p{Lu}$/u.test(word)) return false;
  return /[,(&/-]$/.test(before) || data.cues("unfinished", word);
}

/** Whether a line has a stop, or itself runs on into the line after it. */
function isProse(sentence: OpenSentence, line: string, start: number): boolean {
  if (/[.!?,;]["'”’)]?\s*$|[.!?]["'”’)]? /.test(line) || isUnfinished(sentence, line.trimEnd())) return true;
  return LOWER_CASE_WORD.test(sentence.ahead.words(start + line.length, 1));
}

/** Judges by the lines' widths, where the next one starts with a name or a number. */
function looksWrapped(sentence: OpenSentence, line: EndedLine, nextWord: string): boolean {
  const width = line.text.length;
  if (width > WIDEST || (width < NARROWEST && !line.partial)) return false;
  if (isWhole(line) && isTitle(sentence, line.text)) return false;
  const next = sentence.ahead.line(line.nextStart);
  if (line.partial)
    return next.length <= WIDEST && (next.length >= NARROWEST || isProse(sentence, next, line.nextStart));
  const full = width + nextWord.length >= next.length * LEAST_FILL;
  return full && (line.continues || isProse(sentence, next, line.nextStart));
}

/** Whether a single line end closes a heading or an item, as against wrapping prose. */
export function lineEndsSentence(sentence: OpenSentence, line: EndedLine): boolean {
  const { ahead, data } = sentence;
  const before = textBefore(sentence, line.end).trimEnd();
  const nextWord = ahead.words(line.end, 1);
  const opening = /^ \p{L}{2,}$/u.test(nextWord) ? nextWord : ahead.words(line.end, 2);
  const standsAlone = isWhole(line) && line.text.length < NARROWEST && !LOWER_CASE_WORD.test(nextWord);
  const unfinished =
    isUnfinished(sentence, before) && !(standsAlone && data.cues("particle", lastWord(before)));
  // A wrapped line may start with a number that ends its sentence.
  if (LIST_MARKER.test(opening)) return !(unfinished && /^ \d+\./.test(opening) && !before.endsWith(","));
  if (!/[\p{L}\d]/u.test(line.text) && !line.continues) return true;
  if (unfinished) return false;
  if (SET_APART.test(opening)) return true;
  // That stop was judged to be an abbreviation's, or to close a quotation inside the sentence.
  if (/[.!?…]["')]*$/.test(before)) return standsAlone && before.endsWith(".");
  const introduces = before.endsWith(":");
  if (LOWER_CASE_WORD.test(nextWord)) {
    return isWhole(line) && (introduces || isItem(line.text)) && isItem(ahead.line(line.nextStart));
  }
  if ((introduces && !line.continues) || (opensSentence(data, nextWord) && !/^ I\b/.test(nextWord)))
    return true;
  return !looksWrapped(sentence, line, nextWord);
}
