import { f0Targets } from "../../timing/f0.js";
import { type TimedWord, timeSentence } from "../../timing/timeline.js";
import type { Sentence, SpokenWord } from "../../utterance/sentence.js";
import { writtenMark } from "../punctuation.js";
import type { Writer } from "../writer.js";
import { type DrawnArc, drawArcs, layOutUnderArcs } from "./arcs.js";
import { type ContourPoint, drawContours } from "./contour.js";
import { type Drawing, stack, toSvg } from "./drawing.js";
import { type Column, type DrawnWord, drawWords, widthOf } from "./words.js";

const PIXELS_PER_MS = 0.13;
const SENTENCE_GAP = 28;
const LONGEST_TITLE = 300;

function drawnWord(word: SpokenWord, index: number): DrawnWord {
  return {
    text: word.spoken + writtenMark(word),
    notes: [word.ipa],
    accent: word.accent,
    nuclear: word.nuclear,
    break: word.break,
    tone: word.tone,
    tooltip: [word.pos, word.why?.accent].filter(Boolean).join("\n"),
    data: { word: index },
    breakTooltip: [word.why?.break, word.why?.tone].filter(Boolean).join("\n"),
    breakData: word.break >= 2 ? { break: index } : undefined,
  };
}

/** The arcs among some words. The words of one token hang together by no rule, so they get none from each other. */
export function arcsOf(words: readonly SpokenWord[]): DrawnArc[] {
  return words.flatMap(({ regent, relation, start }, dependent) => {
    const isInner = relation === "flat" && words[regent ?? -1]?.start === start;
    const isDrawn = regent === null ? relation === "root" : words[regent] && !isInner;
    return isDrawn ? { regent, dependent, label: relation ?? "", data: { dependent } } : [];
  });
}

/** Turns times, which must not go back, into places: each word's time is stretched over its column. */
function createRuler(
  words: readonly TimedWord[],
  columns: readonly Column[],
): (time: number, opens: boolean) => number {
  let at = 0;
  return (time, opens) => {
    while (at + 1 < words.length && (opens ? time >= words[at].end : time > words[at].end)) at++;
    const [{ start, end }, { left, right }] = [words[at], columns[at]];
    return left + ((right - left) * Math.max(0, time - start)) / (end - start);
  };
}

/**
 * The arcs over the words, with their phrases and accents, and the F0 contour under them. Words, breaks and
 * arcs carry the word's index as `data-word`, `data-break` and `data-dependent`.
 */
export function drawSentence(sentence: Sentence, arcs = arcsOf(sentence.words)): Drawing {
  const timeline = timeSentence(sentence);
  const words = sentence.words.map(drawnWord);
  const columns = layOutUnderArcs(
    words,
    arcs,
    timeline.words.map(({ start, end }) => (end - start) * PIXELS_PER_MS),
  );
  const placeOf = createRuler(timeline.words, columns);
  const stretches = f0Targets(timeline).map((phrase) =>
    phrase.map(
      ({ time, hertz, tonal }, index): ContourPoint => ({
        x: placeOf(time, index === 0),
        hertz,
        marked: tonal,
      }),
    ),
  );
  return stack([
    drawArcs(arcs, columns),
    drawWords(words, columns),
    drawContours([{ stretches }], widthOf(columns)),
  ]);
}

/** One picture, with the sentences one under another. It states its size first, so all comes at the end. */
export function svgWriter(): Writer {
  const drawings: Drawing[] = [];
  let title = "";
  return {
    push(sentence) {
      if (sentence.words.length > 0) drawings.push(drawSentence(sentence));
      if (title.length < LONGEST_TITLE) title += `${sentence.text} `;
      return "";
    },
    end: () => (drawings.length > 0 ? toSvg(stack(drawings, SENTENCE_GAP), title.trim()) : ""),
  };
}
