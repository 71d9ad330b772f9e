import { type Attributes, element, escapeXml } from "../xml.js";

/** Part of a picture, with its top left corner at the origin. */
export interface Drawing {
  markup: string;
  width: number;
  height: number;
}

/** Becomes `data-*` attributes, for a page's scripts. */
export type Data = Readonly<Record<string, string | number>>;

export const FONT = { word: 16, note: 11 };

/** A page may set these variables. The fallbacks are legible on light and on dark. */
export const COLOURS = {
  accent: "var(--caesura-accent, #d1560f)",
  break: "var(--caesura-break, #1a84c7)",
};

export const FAINT = 0.7;
const MARGIN = 12;

/** The width of text in ems, by kind of letter. It errs on the wide side, since the font is the viewer's. */
function emsOf(character: string): number {
  if (/[iljtfr.,:;'|!\s]/.test(character)) return 0.38;
  if (/[mwMW%@—…]/.test(character) || character > "\u2e7f") return 1;
  return character === character.toLowerCase() ? 0.63 : 0.74;
}

export function textWidth(text: string, size: number): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ems * size;
}

export function dataAttributes(data: Data = {}): Attributes {
  return Object.fromEntries(Object.entries(data).map(([name, value]) => [`data-${name}`, String(value)]));
}

/** Text centred on `x`, with its baseline at `y`. */
export function label(text: string, x: number, y: number, size: number, attributes: Attributes = {}): string {
  return element(
    "text",
    { x, y, "font-size": size, "text-anchor": "middle", ...attributes },
    escapeXml(text),
  );
}

/** What a viewer shows on hovering over the parent element. */
export function tooltip(text: string | undefined): string {
  return text ? element("title", {}, escapeXml(text)) : "";
}

export function moved(markup: string, x: number, y: number): string {
  return element("g", { transform: `translate(${Math.round(x)} ${Math.round(y)})` }, markup);
}

/** The drawings one under another. */
export function stack(drawings: readonly Drawing[], gap = 0): Drawing {
  const whole: Drawing = { markup: "", width: 0, height: 0 };
  drawings.forEach(({ markup, width, height }, index) => {
    const top = index === 0 ? 0 : whole.height + gap;
    whole.markup += `${moved(markup, 0, top)}\n`;
    whole.width = Math.max(whole.width, width);
    whole.height = top + height;
  });
  return whole;
}

/** Only a file opened by itself picks its own colours; inside a page the picture inherits them. */
const STANDALONE_STYLE =
  "svg:root{color:#1f2328;background:#fff}" +
  "@media(prefers-color-scheme:dark){svg:root{color:#e6edf3;background:#0d1117}}";

/** A whole `svg` element, fit to be a file or part of a page. `title` is its text for screen readers. */
export function toSvg({ markup, width, height }: Drawing, title: string): string {
  const [across, down] = [width, height].map((size) => Math.ceil(size + 2 * MARGIN));
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width: across,
    height: down,
    viewBox: `${-MARGIN} ${-MARGIN} ${across} ${down}`,
    role: "img",
    "aria-label": title,
    "font-family": "system-ui, sans-serif",
    fill: "currentColor",
  };
  return `${element("svg", attributes, `\n${element("style", {}, STANDALONE_STYLE)}\n${markup}`)}\n`;
}
