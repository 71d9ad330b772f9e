import { CUES } from "../cues.js";
import type { Juncture, Thresholds } from "../junctures.js";

type Cell = string | number | boolean | undefined;

function writeCell(cell: Cell): string {
  if (cell === undefined) return "";
  if (typeof cell !== "string") return String(Number(Number(cell).toFixed(3)));
  // A spreadsheet would run a cell that starts like a formula.
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\s]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One row for each juncture. An empty cell is a value that could not be measured. */
export function writeJunctures(
  junctures: readonly Juncture[],
  phrasings: readonly string[],
  thresholds: Thresholds,
  separator: "," | "\t",
): string {
  const columns: Record<string, (juncture: Juncture) => Cell> = {
    speaker: (at) => at.clip.speaker,
    clip: (at) => at.clip.name,
    index: (at) => at.index + 1,
    time: (at) => at.heard.end,
    word: (at) => at.word,
    next_word: (at) => at.next,
    punctuation: (at) => at.punctuation,
    pos: (at) => at.pos,
    regent: (at) => at.regent,
    pause: (at) => at.heard.pause,
    lengthening: (at) => at.lengthening,
    peak: (at) => at.peak,
    reset: (at) => at.reset,
    tobi: (at) => at.heard.tobi,
    observed: (at) => CUES.observed(at, thresholds),
  };
  phrasings.forEach((name, phrasing) => {
    columns[`break_${name}`] = (at) => at.breaks[phrasing];
  });
  const cells = Object.values(columns);
  const rows = junctures.map((juncture) => cells.map((cell) => writeCell(cell(juncture))).join(separator));
  const table = `${[Object.keys(columns).join(separator), ...rows].join("\n")}\n`;
  // Excel takes a file for UTF-8 only by its byte-order mark.
  return /\P{ASCII}/u.test(table) ? `\ufeff${table}` : table;
}
