import type { Files } from "./stage.js";
import { readRows } from "./table.js";

/** From each pitch accent and end tone to the main tone of its group. */
export type ToneGroups = ReadonlyMap<string, string>;

export async function loadToneGroups(assets: Files): Promise<ToneGroups> {
  const rows = readRows(await assets.text("lexicon/el/tobi-groups.tsv"));
  return new Map(
    rows.flatMap(({ cells: [main, others] }) =>
      [main, ...(others?.split(" ") ?? [])].map((mark) => [mark, main]),
    ),
  );
}

export const isPitchAccent = (tone: string): boolean => tone.includes("*");
