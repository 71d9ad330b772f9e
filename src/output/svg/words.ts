import { element } from "../xml.js";
import {
  COLOURS,
  type Data,
  type Drawing,
  dataAttributes,
  FAINT,
  FONT,
  label,
  textWidth,
  tooltip,
} from "./drawing.js";

export interface DrawnWord {
  text: string;
  /** Small lines under the word, such as its tag. */
  notes?: readonly string[];
  /** The pitch accent, written under the word. */
  accent?: string | null;
  nuclear?: boolean;
  /** From 2 up it is drawn after the word: dotted, as one bar, or as two. */
  break?: number;
  /** Written under the break. */
  tone?: string | null;
  tooltip?: string;
  data?: Data;
  breakTooltip?: string;
  breakData?: Data;
}

/** Where a word stands, and the juncture after it. */
export interface Column {
  left: number;
  centre: number;
  right: number;
  juncture: number;
}

const LEAST_WIDTH = 34;
const GAP = 18;
const LINE = 15;
const BASELINE = 18;
const BARS: Record<number, number[]> = { 2: [0], 3: [0], 4: [-2, 2] };

/** Sets the words side by side. `leastWidths` may widen them, as to their durations. */
export function layOut(words: readonly DrawnWord[], leastWidths: readonly number[] = []): Column[] {
  let left = 0;
  return words.map(({ text, notes = [], accent, tone }, index) => {
    const small = [...notes, accent ?? ""].map((note) => textWidth(note, FONT.note));
    const width = Math.max(LEAST_WIDTH, leastWidths[index] ?? 0, textWidth(text, FONT.word), ...small);
    const gap = Math.max(GAP, textWidth(tone ?? "", FONT.note) + 4);
    const column = { left, centre: left + width / 2, right: left + width, juncture: left + width + gap / 2 };
    left += width + gap;
    return column;
  });
}

export function widthOf(columns: readonly Column[]): number {
  const last = columns.at(-1);
  return last ? 2 * last.juncture - last.right : 0;
}

function drawWord(word: DrawnWord, { centre }: Column, notesTop: number): string {
  const colour = word.accent ? `fill:${COLOURS.accent}` : undefined;
  const emphasis = { style: colour, "font-weight": word.nuclear ? "bold" : undefined };
  const parts = [
    tooltip(word.tooltip),
    label(word.text, centre, BASELINE, FONT.word, emphasis),
    word.accent ? label(word.accent, centre, BASELINE + LINE + 2, FONT.note, emphasis) : "",
    ...(word.notes ?? []).map((note, line) =>
      label(note, centre, notesTop + line * LINE, FONT.note, { opacity: FAINT }),
    ),
  ];
  return element("g", { class: "word", ...dataAttributes(word.data) }, parts.join(""));
}

function drawBreak(word: DrawnWord, { juncture }: Column): string {
  const bars = BARS[word.break ?? 1] ?? [];
  if (bars.length === 0 && !word.tone && !word.breakData) return "";
  const path = {
    d: bars.map((offset) => `M${(juncture + offset).toFixed(1)} 2v${BASELINE + 3}`).join(""),
    style: `stroke:${COLOURS.break}`,
    "stroke-width": word.break === 2 ? 1 : 2,
    "stroke-dasharray": word.break === 2 ? "2 3" : undefined,
  };
  const target = { x: juncture - GAP / 2, width: GAP, height: BASELINE + LINE, fill: "none" };
  const parts = [
    tooltip(word.breakTooltip),
    element("rect", { ...target, "pointer-events": "all" }),
    bars.length > 0 ? element("path", path) : "",
    word.tone
      ? label(word.tone, juncture, BASELINE + LINE + 2, FONT.note, { style: `fill:${COLOURS.break}` })
      : "",
  ];
  return element("g", { class: "break", ...dataAttributes(word.breakData) }, parts.join(""));
}

/** The row of words, with their accents, breaks, tones and notes. */
export function drawWords(words: readonly DrawnWord[], columns: readonly Column[]): Drawing {
  const toneLines = words.some((word) => word.accent || word.tone) ? 1 : 0;
  const noteLines = words.reduce((most, word) => Math.max(most, word.notes?.length ?? 0), 0);
  const notesTop = BASELINE + (toneLines + 1) * LINE + 2;
  const markup = words.map(
    (word, at) => drawWord(word, columns[at], notesTop) + drawBreak(word, columns[at]),
  );
  return {
    markup: markup.join("\n"),
    width: widthOf(columns),
    height: notesTop + (noteLines - 1) * LINE + 6,
  };
}
