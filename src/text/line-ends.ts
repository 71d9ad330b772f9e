import { isCapitalized } from "./regular.js";
import { lastWord, type OpenSentence, opensSentence, textBefore } from "./stops.js";

const LIST_MARKER = /^ (?:[-–—*+•‣◦▪●·>]|\p{Extended_Pictographic}\S*|\(?(?:\d{1,2}|[a-z])[.)]) \S/u;
/** A table's row, a rule or a field such as "Date: today". */
const SET_APART = /^ (?:[|•]|[-=_*]{3}|\p{Lu}[\p{L}-]*: )/u;
/** Prose is wrapped between these widths. */
const NARROWEST = 28;
const WIDEST = 132;
const MOST_WORDS_OF_ITEM = 4;

/** The line that ends here, as far as it lies in the sentence. */
export interface EndedLine {
  text: string;
  /** It began before the sentence did, so its width is unknown. */
  partial: boolean;
  /** The sentence has already run over a line's end. */
  continues: boolean;
}

const isItem = (line: string): boolean =>
  line.trim().split(/\s+/).length <= MOST_WORDS_OF_ITEM && !/[.,;!?]\W*$/.test(line.slice(-8));

function isTitle({ data }: OpenSentence, line: string): boolean {
  return (line.match(/\p{L}[\p{L}'’]*/gu) ?? []).every(
    (word) => isCapitalized(word) || data.cues("function", word),
  );
}

/** Whether a line has a stop, or itself runs on into the line after it. */
function isProse(sentence: OpenSentence, line: string, start: number): boolean {
  if (/[.!?,;]["'”’)]?\s*$|[.!?]["'”’)]? /.test(line)) return true;
  return /^ \p{Ll}/u.test(sentence.ahead.words(start + line.length, 1));
}

/** Whether the single line end from `at` to `next` ends a heading or an item, as against wrapping prose. */
export function lineEndsSentence(sentence: OpenSentence, line: EndedLine, at: number, next: number): boolean {
  const { ahead, data } = sentence;
  const before = textBefore(sentence, at).trimEnd();
  const first = ahead.words(at, 1);
  const word = lastWord(before);
  const unfinished = /[,(&/-]$/.test(before) || (data.cues("unfinished", word) && !/^\p{Lu}$/u.test(word));
  const marked = /^ \p{L}{2,}$/u.test(first) ? first : ahead.words(at, 2);
  // A wrapped line may start with a number that ends its sentence.
  if (LIST_MARKER.test(marked)) return !(unfinished && /^ \d+\./.test(marked) && !before.endsWith(","));
  if (!/[\p{L}\d]/u.test(line.text) && !line.continues) return true;
  if (unfinished && !/[-=]{3}$/.test(before)) return false;
  if (SET_APART.test(marked)) return true;
  // The stop was judged to be an abbreviation's, or to close a quotation inside the sentence.
  if (/[.!?…]["')]*$/.test(before)) return false;
  const whole = !line.partial && !line.continues;
  if (/^ ["'([]*\p{Ll}+(?![\p{L}])/u.test(first)) {
    return whole && (isItem(line.text) || before.endsWith(":")) && isItem(ahead.line(next));
  }
  if (before.endsWith(":") || (opensSentence(data, first) && !/^ I\b/.test(first))) return true;
  const width = line.text.length;
  if (width > WIDEST || (whole && (width < NARROWEST || isTitle(sentence, line.text)))) return true;
  const nextLine = ahead.line(next);
  // Prose is wrapped only where the next word would not have fitted.
  const full = (line.partial && nextLine.length <= WIDEST) || width + first.length >= nextLine.length * 0.85;
  return !(full && (line.continues || isProse(sentence, nextLine, next)));
}
