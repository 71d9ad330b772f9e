import type { Span } from "../utterance/sentence.js";
import type { UserLexicon } from "../utterance/user-lexicon.js";
import type { LanguageData } from "./language.js";
import { lineEndsSentence } from "./line-ends.js";
import { LINE_END, Lookahead, partsParagraphs } from "./lookahead.js";
import type { OpenSentence } from "./open-sentence.js";
import { judgeStop } from "./stops.js";
import { BREAKS_RUN, endOfUnbroken } from "./tokens.js";

/** In characters. Text that runs on for longer is cut at its best place. */
export const LONGEST_SENTENCE = 1500;

const CANDIDATES = /[.!?…‼⁇-⁉。！？\u037e\n\r\f\u0085\u2028\u2029]/g;
/** Greek asks its questions with a semicolon. */
const GREEK_CANDIDATES = new RegExp(`${CANDIDATES.source}|;`, "g");

/** Places to cut a sentence that is too long, best first. The cut falls at the end of a match. */
const CUTS = [/[.!?…]["'”’)]?\s/g, /[;:]\s/g, /[,—–)]\s|[，、；—]/g, /[\n\r]/g];

function lastCut(window: string, pattern: RegExp, fits = (_match: RegExpExecArray) => true): number {
  pattern.lastIndex = 0;
  const last = [...window.matchAll(pattern)].findLast(fits);
  return last ? last.index + last[0].length : 0;
}

/** The best cut in the second half of the window, or else its last space, or else 0. */
function cutAtSpace({ data }: OpenSentence, window: string): number {
  const before = (name: string): number =>
    lastCut(window, /\s(?=(\p{L}+)\s)/gu, ([, word]) => data.cues(name, word));
  const cuts = [...CUTS.map((cut) => lastCut(window, cut)), before("conjunction"), before("preposition")];
  return cuts.find((offset) => offset > LONGEST_SENTENCE / 2) ?? lastCut(window, /\s/g);
}

function forcedEnd(sentence: OpenSentence, window: string): number {
  const { ahead, start } = sentence;
  const cut = cutAtSpace(sentence, window);
  if (cut > 0) return start + cut;
  // One long token stays whole, so that it draws one warning.
  const unbroken = endOfUnbroken(ahead.text, start);
  ahead.need(unbroken);
  if (unbroken >= start + window.length) return unbroken;
  return start + (lastCut(window, BREAKS_RUN, ([mark]) => !/\p{Cs}/u.test(mark)) || window.length);
}

/** Where the sentence ends inside `window`, its first characters. */
function naturalEnd(sentence: OpenSentence, window: string, midLine: boolean): number | undefined {
  const { ahead, data, start } = sentence;
  const candidates = data.lang === "el" ? GREEK_CANDIDATES : CANDIDATES;
  let lineStart = start;
  for (let from = 0; !ahead.starved; ) {
    candidates.lastIndex = from;
    if (!candidates.test(window)) break;
    const at = start + candidates.lastIndex - 1;
    const gap = ahead.gapSoFar(at);
    if (!gap) {
      // The last stop of a paragraph needs no judging.
      if (ahead.endsParagraph(at + 1)) return at + 1;
      const { end, ends } = judgeStop(sentence, at);
      // A blank line settles it, whatever else there was to wait for.
      if (partsParagraphs(ahead.gapSoFar(end))) ahead.starved = false;
      if (ends) return end;
      from = end - start;
      continue;
    }
    if (partsParagraphs(gap)) return at;
    const continues = lineStart > start;
    const text = ahead.text.slice(lineStart, at);
    lineStart = at + ahead.gap(at).length;
    const line = { text, end: at, nextStart: lineStart, partial: midLine && !continues, continues };
    if (lineEndsSentence(sentence, line)) return at;
    from = lineStart - start;
  }
  return undefined;
}

/** See `Segmenter.nextSentence`. It looks no further back than `from`, and a bounded way ahead. */
export function nextSentence(
  data: LanguageData,
  lexicon: UserLexicon,
  text: string,
  from: number,
  complete: boolean,
): Span | undefined {
  const ahead = new Lookahead(text, complete);
  const gap = ahead.gap(from);
  const start = from + gap.length;
  if (start >= ahead.text.length) return undefined;
  const sentence: OpenSentence = { ahead, start, data, lexicon };
  const window = ahead.text.slice(start, start + LONGEST_SENTENCE);
  let end = naturalEnd(sentence, window, gap.includes(" ") && gap.search(LINE_END) < 0);
  if (end === undefined) {
    ahead.need(start + LONGEST_SENTENCE);
    if (ahead.starved) return undefined;
    end = text.length - start > LONGEST_SENTENCE ? forcedEnd(sentence, window) : text.length;
  }
  return ahead.starved ? undefined : { start, end: start + text.slice(start, end).trimEnd().length };
}
