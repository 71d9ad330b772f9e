import { NONE, type TreeName } from "../utterance/cart-features.js";
import { CaesuraError } from "../utterance/errors.js";
import type { Span } from "../utterance/sentence.js";
import { readRows } from "../utterance/table.js";
import { isPitchAccent, type ToneGroups } from "../utterance/tobi-groups.js";
import type { Utterance, Word } from "../utterance/utterance.js";
import { type Clip, sharedJunctures } from "./clip.js";

/** A word's class for each tree, where the corpus gives one. */
export type Labels = Partial<Record<TreeName, string>>;

export interface Labelled {
  utterance: Utterance;
  /** One for each word. */
  labels: Labels[];
}

/** A word of a table, placed in its passage's text. A label is undefined where the table has NA. */
export interface TableWord extends Span {
  prominence?: number;
  /** 2 is a phrase break. */
  boundary?: number;
  /** The punctuation that follows it. */
  mark: string;
  /** The columns after the third. */
  more: string[];
}

export interface Passage {
  name: string;
  text: string;
  words: TableWord[];
}

/** R and spreadsheets may put a cell in quotes. */
const unquote = (cell: string): string =>
  /^".+"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;

function addToken(passage: Passage, token: string, labels: Omit<TableWord, keyof Span | "mark">): void {
  if (/[\p{L}\p{N}]/u.test(token)) {
    if (/[^-([ ]/.test(passage.text.at(-1) ?? "")) passage.text += " ";
    passage.words.push({
      start: passage.text.length,
      end: passage.text.length + token.length,
      mark: "",
      ...labels,
    });
    passage.text += token;
  } else if (token !== "'") {
    passage.text += token === "--" ? " -- " : token === "(" || token === "[" ? ` ${token}` : token;
    if (passage.words.length > 0) passage.words[passage.words.length - 1].mark += token;
  }
}

/** Reads the Helsinki Prosody Corpus's format: `<file>` opens a passage; a row is token, prominence, boundary. */
export function readPassages(table: string, file?: string): Passage[] {
  const passages: Passage[] = [];
  for (const { cells, line } of readRows(table)) {
    const [token, prominence, boundary, ...more] = cells.map(unquote);
    const opens = token === "<file>";
    if (opens || passages.length === 0)
      passages.push({ name: opens ? (prominence ?? "") : "", text: "", words: [] });
    if (opens) continue;
    const level = (cell: string | undefined, column: string): number | undefined => {
      if (/^(?:[012]|NA)$/.test(cell ?? "")) return cell === "NA" ? undefined : Number(cell);
      const found = cell === undefined ? "is missing" : `is "${cell.slice(0, 20)}"`;
      const problem = `The ${column} ${found}. A row is a token, its prominence and its boundary (0, 1, 2 or NA), with tabs between.`;
      throw new CaesuraError("bad-corpus", problem, { file, line });
    };
    addToken(passages[passages.length - 1], token, {
      prominence: level(prominence, "prominence"),
      boundary: level(boundary, "boundary"),
      more,
    });
  }
  return passages.filter(({ words }) => words.length > 0);
}

/** A table's word labels the last of the spoken words that read it. */
export function labelByTable({ words: rows }: Passage, utterances: Utterance[]): Labelled[] {
  const words = utterances.flatMap((utterance) => utterance.words);
  const labels = new Map<Word, Labels>();
  let next = 0;
  for (const row of rows) {
    while (next < words.length && words[next].start < row.end) next++;
    const word = words[next - 1];
    if (!word || word.end <= row.start || word.end > row.end + 1) continue;
    labels.set(word, {
      break: row.boundary === undefined ? undefined : String(row.boundary + 1),
      accent: row.prominence === 0 ? NONE : row.prominence?.toString(),
    });
  }
  return withLabels(utterances, (word) => labels.get(word));
}

function withLabels(utterances: Utterance[], of: (word: Word) => Labels | undefined): Labelled[] {
  return utterances.map((utterance) => ({
    utterance,
    labels: utterance.words.map((word) => of(word) ?? {}),
  }));
}

/** The labels are what a document laid down. In one that marks any accent, an unmarked word has none. */
export function labelByAnnotation(utterances: Utterance[]): Labelled[] {
  const accents = utterances.some(({ words }) => words.some(({ fixed }) => fixed?.accent));
  return withLabels(utterances, ({ fixed }) => ({
    break: fixed?.break?.toString(),
    accent: accents ? (fixed?.accent ?? NONE) : undefined,
    endtone: fixed?.tone,
  }));
}

/** The labels are those of a clip's ToBI tiers. */
export function labelByTiers(clip: Clip, groups: ToneGroups): Labelled[] {
  const ends = [...sharedJunctures(clip), { word: clip.words.length - 1, heard: clip.heard.length - 1 }];
  const labels = new Map<Word, Labels>();
  for (const { word, heard } of ends) {
    const { tobi, tones } = clip.heard[heard];
    const mains = tones?.flatMap((tone) => groups.get(tone) ?? []);
    labels.set(clip.words[word], {
      break: tobi === undefined ? undefined : String(Math.min(tobi, 4)),
      accent: mains && (mains.findLast(isPitchAccent) ?? NONE),
      endtone: mains?.findLast((tone) => !isPitchAccent(tone)),
    });
  }
  return withLabels(clip.utterances, (word) => labels.get(word));
}
