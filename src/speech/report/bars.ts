import { COLOURS, FAINT, FONT, label, toSvg } from "../../output/svg/drawing.js";
import { element } from "../../output/xml.js";
import type { PhrasingSummary } from "../summary.js";
import { figure } from "./tables.js";

const BAR = { width: 34, pitch: 44, groupGap: 30 };
const PLOT = { top: 16, height: 150, bottom: 52 };

/** Mean lengthening at each break index, with its interval: one group of bars for each phrasing. */
export function drawBars(phrasings: readonly PhrasingSummary[]): string {
  const ends = phrasings.flatMap(({ byBreak }) => byBreak.flatMap(({ mean }) => [mean.low, mean.high]));
  const [low, high] = [Math.min(0, ...ends), Math.max(1, ...ends)];
  const yOf = (value: number): number => PLOT.top + (PLOT.height * (high - value)) / (high - low);
  const floor = PLOT.top + PLOT.height;
  let left = 0;
  const groups = phrasings.map(({ name, byBreak }) => {
    const width = byBreak.length * BAR.pitch;
    const bars = byBreak.map(({ index, mean }, at) => {
      const x = left + (at + 0.5) * BAR.pitch;
      const box = { y: yOf(Math.max(0, mean.value)), height: Math.abs(yOf(mean.value) - yOf(0)) };
      return [
        element("rect", { x: x - BAR.width / 2, width: BAR.width, ...box, style: `fill:${COLOURS.break}` }),
        element("line", { x1: x, x2: x, y1: yOf(mean.low), y2: yOf(mean.high), stroke: "currentColor" }),
        label(figure(mean.value, 2), x, yOf(Math.max(0, mean.high)) - 5, FONT.note, { opacity: FAINT }),
        label(String(index), x, floor + 20, FONT.word),
      ].join("");
    });
    const axis = element("line", {
      x1: left,
      x2: left + width,
      y1: yOf(0),
      y2: yOf(0),
      stroke: "currentColor",
    });
    const title = label(name, left + width / 2, floor + 42, FONT.word, { opacity: FAINT });
    left += width + BAR.groupGap;
    return bars.join("") + axis + title;
  });
  const drawing = { markup: groups.join("\n"), width: left - BAR.groupGap, height: floor + PLOT.bottom };
  return toSvg(drawing, "Mean lengthening by predicted break index");
}
