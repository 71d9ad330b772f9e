import { element } from "../xml.js";
import {
  type Data,
  type Drawing,
  dataAttributes,
  FAINT,
  FONT,
  label,
  stack,
  textWidth,
  tooltip,
} from "./drawing.js";
import { type Column, type DrawnWord, drawWords, layOut, widthOf } from "./words.js";

export interface DrawnArc {
  /** The index of a word, or null for the arrow onto a root. */
  regent: number | null;
  dependent: number;
  label: string;
  /** For an attachment that is possible but left open. */
  dashed?: boolean;
  tooltip?: string;
  data?: Data;
}

const LEVEL_HEIGHT = 22;
const CORNER = 7;
/** How far from a regent's centre its arcs start. Lower arcs start further out, so none cross. */
const FOOT = { nearest: 5, spread: 12 };

function ends({ regent, dependent }: DrawnArc): [number, number] {
  return [Math.min(regent ?? dependent, dependent), Math.max(regent ?? dependent, dependent)];
}

/** Each arc lies one level above the highest shorter arc that shares a stretch with it. */
function levelsOf(arcs: readonly DrawnArc[], wordCount: number): number[] {
  const skyline = new Array<number>(wordCount).fill(0);
  const levels = new Array<number>(arcs.length).fill(0);
  const spans = arcs.map(ends);
  const length = (index: number): number => spans[index][1] - spans[index][0];
  for (const index of [...arcs.keys()].sort((a, b) => length(a) - length(b))) {
    const [first, last] = spans[index];
    levels[index] = 1 + skyline.slice(first, last).reduce((a, b) => Math.max(a, b), 0);
    skyline.fill(levels[index], first, last);
  }
  arcs.forEach(({ regent, dependent }, index) => {
    if (regent === null) levels[index] = 1 + Math.max(skyline[dependent], skyline[dependent - 1] ?? 0);
  });
  return levels;
}

function drawArc(arc: DrawnArc, columns: readonly Column[], level: number, floor: number): string {
  const to = Math.round(columns[arc.dependent].centre);
  const top = floor - level * LEVEL_HEIGHT + 4;
  let from = to;
  let line = `M${to} ${top}`;
  if (arc.regent !== null) {
    const side = Math.sign(arc.dependent - arc.regent);
    const turn = side * CORNER;
    from = Math.round(columns[arc.regent].centre + side * (FOOT.nearest + FOOT.spread / level));
    line = `M${from} ${floor}V${top + CORNER}q0 ${-CORNER} ${turn} ${-CORNER}H${to - turn}q${turn} 0 ${turn} ${CORNER}`;
  }
  const stroke = { fill: "none", stroke: "currentColor", "stroke-dasharray": arc.dashed ? "4 3" : undefined };
  const parts = [
    tooltip(arc.tooltip),
    element("path", { d: `${line}V${floor - 5}`, ...stroke }),
    element("path", { d: `M${to} ${floor}l-3.5 -7h7z` }),
    label(arc.label, (from + to) / 2, top - 4, FONT.note),
  ];
  const attributes = { class: arc.dashed ? "arc open" : "arc", opacity: FAINT, ...dataAttributes(arc.data) };
  return element("g", attributes, parts.join(""));
}

/** Labelled arrows from regents to dependents, to stand over `drawWords`. */
export function drawArcs(arcs: readonly DrawnArc[], columns: readonly Column[]): Drawing {
  const levels = levelsOf(arcs, columns.length);
  const highest = levels.reduce((a, b) => Math.max(a, b), 0);
  const height = highest === 0 ? 0 : highest * LEVEL_HEIGHT + FONT.note;
  const markup = arcs.map((arc, index) => drawArc(arc, columns, levels[index], height)).join("\n");
  return { markup, width: widthOf(columns), height };
}

/** As `layOut`, leaving room for the label of each arc between neighbours. */
export function layOutUnderArcs(
  words: readonly DrawnWord[],
  arcs: readonly DrawnArc[],
  leastWidths: readonly number[] = [],
): Column[] {
  const widths = words.map((_, index) => leastWidths[index] ?? 0);
  for (const arc of arcs) {
    const [first, last] = ends(arc);
    if (last - first !== 1) continue;
    const room = textWidth(arc.label, FONT.note) + FOOT.nearest;
    for (const index of [first, last]) widths[index] = Math.max(widths[index], room);
  }
  return layOut(words, widths);
}

/** Arcs over words. */
export function drawGraph(words: readonly DrawnWord[], arcs: readonly DrawnArc[]): Drawing {
  const columns = layOutUnderArcs(words, arcs);
  return stack([drawArcs(arcs, columns), drawWords(words, columns)]);
}
