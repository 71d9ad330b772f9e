import { element } from "../xml.js";
import { COLOURS, type Drawing, FAINT, FONT, label } from "./drawing.js";

export interface ContourPoint {
  x: number;
  hertz: number;
  /** Gets a dot, as a tone's target does. */
  marked?: boolean;
}

export interface Contour {
  /** Each is one unbroken line. */
  stretches: readonly (readonly ContourPoint[])[];
  /** Any CSS colour. */
  colour?: string;
  dashed?: boolean;
}

const PADDING = 8;
/** The room for the figures of a scale. */
export const SCALE_WIDTH = 46;
const GRID_STEPS = [10, 20, 50, 100, 200];
const MOST_GRID_LINES = 4;

/** Round frequencies that take in all the points. */
function gridFor(points: readonly ContourPoint[]): number[] {
  const low = points.reduce((least, { hertz }) => Math.min(least, hertz), Number.POSITIVE_INFINITY);
  const high = points.reduce((most, { hertz }) => Math.max(most, hertz), 0);
  const step = GRID_STEPS.find((size) => (high - low) / size < MOST_GRID_LINES - 1) ?? Math.ceil(high / 2);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.floor(high / step) + 2 - first }, (_, line) => (first + line) * step);
}

function drawLine(
  { stretches, colour = COLOURS.accent, dashed }: Contour,
  yOf: (hertz: number) => number,
): string {
  const place = ({ x, hertz }: ContourPoint): string => `${x.toFixed(1)} ${yOf(hertz).toFixed(1)}`;
  const path = element("path", {
    d: stretches.flatMap((points) => (points.length > 0 ? `M${points.map(place).join("L")}` : [])).join(""),
    fill: "none",
    style: `stroke:${colour}`,
    "stroke-width": 1.75,
    "stroke-linejoin": "round",
    "stroke-dasharray": dashed ? "5 3" : undefined,
  });
  const dots = stretches
    .flat()
    .filter((point) => point.marked)
    .map(({ x, hertz }) => element("circle", { cx: x, cy: yOf(hertz), r: 2.75 }));
  return element("g", { class: "contour", style: `fill:${colour}` }, path + dots.join(""));
}

/** F0 contours on one scale, whose figures stand to the right of `width`. */
export function drawContours(contours: readonly Contour[], width: number, height = 100): Drawing {
  const points = contours.flatMap((contour) => contour.stretches.flat());
  if (points.length === 0) return { markup: "", width, height: 0 };
  const grid = gridFor(points);
  const [low, high] = [grid[0], grid[grid.length - 1]];
  const yOf = (hertz: number): number => PADDING + ((height - 2 * PADDING) * (high - hertz)) / (high - low);
  const lines = grid.map(
    (hertz) =>
      element("path", {
        d: `M0 ${yOf(hertz).toFixed(1)}h${width.toFixed(1)}`,
        stroke: "currentColor",
        opacity: 0.15,
      }) + label(`${hertz} Hz`, width + SCALE_WIDTH / 2 + 2, yOf(hertz) + 4, FONT.note, { opacity: FAINT }),
  );
  const markup = [...lines, ...contours.map((contour) => drawLine(contour, yOf))].join("\n");
  return { markup, width: width + SCALE_WIDTH, height };
}
