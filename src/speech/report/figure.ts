import { drawArcs, layOutUnderArcs } from "../../output/svg/arcs.js";
import { type ContourPoint, drawContours, SCALE_WIDTH } from "../../output/svg/contour.js";
import {
  COLOURS,
  type Drawing,
  FAINT,
  FONT,
  label,
  moved,
  stack,
  tooltip,
  toSvg,
} from "../../output/svg/drawing.js";
import { arcsOf } from "../../output/svg/sentence.js";
import { type Column, drawWords, widthOf } from "../../output/svg/words.js";
import { element } from "../../output/xml.js";
import { smoothDurations } from "../duration.js";
import { LEAST_BREAK } from "../junctures.js";
import type { Excerpt } from "./excerpt.js";

type Scale = (time: number) => number;

const HEIGHT = { links: 30, arrows: 22, plot: 120 };
const LEAST_WIDTH = 640;
const PADDING = 10;
/** In seconds: a longer gap between phones breaks the curve. */
const LONGEST_GAP = 0.02;

const point = (x: number, y: number): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
const line = (d: string, opacity: number): string => element("path", { d, stroke: "currentColor", opacity });
const caption = (text: string): string =>
  label(text, 0, 4, FONT.note, { "text-anchor": "start", opacity: FAINT });

/** A band from each word of the graph down to its stretch of time. */
function drawLinks({ times }: Excerpt, columns: Column[], xOf: Scale, width: number): Drawing {
  const bands = times.map((time, at) => {
    if (!time) return "";
    const corners = [point(columns[at].left, 0), point(columns[at].right, 0)];
    corners.push(point(xOf(time.end) - 0.5, HEIGHT.links), point(xOf(time.start) + 0.5, HEIGHT.links));
    return element("path", { d: `M${corners.join("L")}z`, opacity: at % 2 ? 0.06 : 0.12 });
  });
  return { markup: bands.join(""), width, height: HEIGHT.links };
}

function drawDurations({ phones, start, end }: Excerpt, xOf: Scale, width: number): Drawing {
  const smooth = smoothDurations(phones);
  const shown = phones
    .map((phone, at) => ({ phone, value: smooth[at], x: xOf((phone.start + phone.end) / 2) }))
    .filter(({ phone }) => phone.start >= start && phone.end <= end);
  if (shown.length === 0) return { markup: "", width, height: 0 };
  const low = Math.floor(shown.reduce((least, { value }) => Math.min(least, value), -1));
  const high = Math.ceil(shown.reduce((most, { value }) => Math.max(most, value), 2));
  const yOf = (value: number): number =>
    PADDING + ((HEIGHT.plot - 2 * PADDING) * (high - value)) / (high - low);
  const grid = [low, 0, high].map(
    (value) =>
      line(`M${point(0, yOf(value))}h${width}`, value === 0 ? 0.4 : 0.15) +
      label(`${value} SD`, width + SCALE_WIDTH / 2, yOf(value) + 4, FONT.note, { opacity: FAINT }),
  );
  const d = shown.map(({ phone, value, x }, at) => {
    const joined = at > 0 && phone.start - shown[at - 1].phone.end <= LONGEST_GAP;
    return (joined ? "L" : "M") + point(x, yOf(value));
  });
  const dots = shown.map(({ phone, value, x }) =>
    element(
      "circle",
      { cx: x, cy: yOf(value), r: 2 },
      tooltip(`${phone.text}: ${phone.normalized.toFixed(2)}`),
    ),
  );
  const curve = element("path", { d: d.join(""), fill: "none", stroke: "currentColor", "stroke-width": 1.5 });
  const markup = caption("normalized duration") + grid.join("") + curve + dots.join("");
  return { markup, width: width + SCALE_WIDTH, height: HEIGHT.plot };
}

function drawPitch({ pitch, start, end }: Excerpt, xOf: Scale, width: number): Drawing {
  const stretches: ContourPoint[][] = [[]];
  pitch?.hertz.forEach((hertz, frame) => {
    const time = frame * pitch.step;
    if (time < start || time > end) return;
    if (hertz > 0) stretches[stretches.length - 1].push({ x: xOf(time), hertz });
    else stretches.push([]);
  });
  const contour = drawContours([{ stretches }], width, HEIGHT.plot);
  return { ...contour, markup: contour.markup && caption("F0") + contour.markup };
}

/** Each word's stretch of time, an arrow at each predicted boundary, and a band at the juncture in question. */
function drawBoundaries({ words, times, focus }: Excerpt, xOf: Scale, height: number): string {
  const marks = times.map((time, at) => {
    if (!time) return "";
    const [left, x] = [xOf(time.start), xOf(time.end)];
    const span = element("rect", {
      x: left + 0.5,
      width: Math.max(0, x - left - 1),
      height,
      opacity: at % 2 ? 0.02 : 0.06,
    });
    if (words[at].break < 2) return span;
    const fill = words[at].break >= LEAST_BREAK ? COLOURS.break : "none";
    const arrow = { d: `M${point(x, 0)}v8m-4 0h8l-4 8z`, style: `stroke:${COLOURS.break};fill:${fill}` };
    return span + element("path", arrow, tooltip(`predicted break ${words[at].break}`));
  });
  const from = xOf(times[focus]?.end ?? 0);
  const to = Math.max(from, xOf(times[focus + 1]?.start ?? 0));
  const band = { x: from - 3, width: to - from + 6, height, opacity: 0.18, style: `fill:${COLOURS.accent}` };
  return element("rect", band) + marks.join("");
}

/** The paper's Figures 5 and 6, under the dependency graph. */
export function drawExcerpt(excerpt: Excerpt): string {
  const words = excerpt.words.map((word) => ({
    text: word.spoken + (word.punctuation ?? ""),
    break: word.break,
  }));
  const arcs = arcsOf(excerpt.words);
  const columns = layOutUnderArcs(words, arcs);
  const width = Math.max(LEAST_WIDTH, Math.round(widthOf(columns)));
  const xOf: Scale = (time) => (width * (time - excerpt.start)) / (excerpt.end - excerpt.start);
  const plots = stack([drawDurations(excerpt, xOf, width), drawPitch(excerpt, xOf, width)], PADDING);
  const height = HEIGHT.arrows + plots.height;
  const markup = drawBoundaries(excerpt, xOf, height) + moved(plots.markup, 0, HEIGHT.arrows);
  const parts = [drawArcs(arcs, columns), drawWords(words, columns), drawLinks(excerpt, columns, xOf, width)];
  const title = `Normalized duration and F0 of "${words.map(({ text }) => text).join(" ")}"`;
  return toSvg(stack([...parts, { markup, width: plots.width, height }]), title);
}
