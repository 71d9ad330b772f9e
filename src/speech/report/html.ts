import { element, escapeXml } from "../../output/xml.js";
import type { Comparison, Fault } from "../comparison.js";
import { type Sound, writeWav } from "../wav.js";
import { drawBars } from "./bars.js";
import type { Disagreement, Excerpt } from "./excerpt.js";
import { drawExcerpt } from "./figure.js";
import { agreementTables, figure, lengtheningTables, overview, type Table } from "./tables.js";

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { max-width: 68rem; margin: 2rem auto; padding: 0 1rem }
h2 { margin: 2.2rem 0 0.3rem; font-size: 1.25rem }
h3 { margin: 2rem 0 0; font-size: 1rem }
p { margin: 0.3rem 0 }
.note { opacity: 0.75; font-size: 0.9rem }
.wide { overflow-x: auto }
svg { max-width: 100%; min-width: min(36rem, 100%); height: auto }
.bars svg { min-width: 0 }
table { border-collapse: collapse; font-size: 0.9rem; font-variant-numeric: tabular-nums; white-space: nowrap }
th, td { padding: 0.15rem 1.4rem 0.15rem 0; text-align: right }
th.name, td.name { text-align: left }
tr.group { border-top: 1px solid #8886 }
audio { display: block; height: 2.2rem; margin: 0.4rem 0 }
`;

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; media-src data:";

const SECTIONS: Record<Disagreement, string> = {
  missed: "Strongest boundaries that were not predicted",
  extra: "Predicted breaks with the least sign of a boundary",
};

const LEGEND =
  "Filled arrows are predicted breaks, and open ones φ boundaries left unrealised. The orange band is the " +
  "juncture in question. Normalized duration is averaged over three phones.";

const text = (name: string, content: string, kind?: string): string =>
  element(name, { class: kind }, escapeXml(content));

function tableHtml({ title, note, head, names, rows }: Table, picture = ""): string {
  const row = (name: string, cells: string[]): string => {
    const content = cells.map((cell, column) => text(name, cell, column < names ? "name" : undefined));
    return element("tr", { class: name === "td" && cells[0] ? "group" : undefined }, content.join(""));
  };
  const table = element("table", {}, [row("th", head), ...rows.map((cells) => row("td", cells))].join("\n"));
  return text("h2", title) + text("p", note, "note") + picture + element("div", { class: "wide" }, table);
}

function audioHtml(sound: Sound): string {
  const bytes = Array.from(writeWav(sound), (byte) => String.fromCharCode(byte)).join("");
  return element("audio", { controls: "", src: `data:audio/wav;base64,${btoa(bytes)}` }, "");
}

function excerptHtml(excerpt: Excerpt): string {
  const { clip, word, punctuation, next, heard, lengthening, reset, breaks } = excerpt.juncture;
  const facts = [
    `${clip.name} at ${figure(heard.end, 2)} s: predicted ${breaks[0]}`,
    heard.tobi !== undefined && `labelled ${heard.tobi}`,
    `pause ${heard.pause} ms`,
    lengthening !== undefined && `lengthening ${figure(lengthening, 2)} SD`,
    reset !== undefined && `reset ${figure(reset, 1)} semitones`,
  ];
  return [
    text("h3", `${word}${punctuation} | ${next}`),
    text("p", facts.filter(Boolean).join(", "), "note"),
    excerpt.sound ? audioHtml(excerpt.sound) : "",
    element("div", { class: "wide" }, drawExcerpt(excerpt)),
  ].join("\n");
}

function faultsHtml(title: string, faults: Fault[]): string {
  const items = faults.map(({ file, cause }) => text("li", `${file}: ${cause}`));
  return items.length > 0 ? text("h2", title) + element("ul", {}, items.join("\n")) : "";
}

/** One page that needs no other file, and runs no script. */
export function writeHtml(comparison: Comparison, excerpts: readonly Excerpt[], corpus: string): string {
  const title = `Phrasing against read speech: ${corpus}`;
  const bars = (): string => element("div", { class: "bars" }, drawBars(comparison.phrasings));
  const disagreements = Object.entries(SECTIONS).flatMap(([kind, heading]) => {
    const own = excerpts.filter((excerpt) => excerpt.kind === kind).map(excerptHtml);
    const note = `By the phrasing "${comparison.phrasings[0].name}". ${LEGEND}`;
    return [text("h2", heading), text("p", own.length > 0 ? note : "There are none.", "note"), ...own];
  });
  return [
    '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    text("title", title),
    element("style", {}, STYLE),
    text("h1", title),
    ...overview(comparison).map((line) => text("p", line)),
    ...agreementTables(comparison).map((table) => tableHtml(table)),
    ...lengtheningTables(comparison).map((table, at) => tableHtml(table, at === 0 ? bars() : "")),
    ...disagreements,
    faultsHtml("Clips skipped", comparison.skipped),
    faultsHtml("Recordings not used", comparison.badSounds),
    "</html>\n",
  ].join("\n");
}
