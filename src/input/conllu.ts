import { CaesuraError } from "../utterance/errors.js";
import type { Language, Span } from "../utterance/sentence.js";
import type { DocumentReader } from "../utterance/stage.js";
import {
  type Features,
  NO_HEAD,
  newToken,
  newUtterance,
  type Token,
  type Utterance,
} from "../utterance/utterance.js";
import { type Line, LineSplitter } from "./lines.js";
import { Source } from "./source.js";

const COLUMNS = 10;

interface Row {
  cells: string[];
  line: Line;
}

/** One sentence as it is read. */
interface Block {
  id?: string;
  /** Its `# text` comment, which token offsets point into where they can. */
  text?: Line;
  opens: boolean;
  words: Row[];
  /** Multiword tokens, by the ID of their first word. */
  ranges: Map<number, Row & { last: number }>;
}

type Fail = (line: Line, problem: string) => never;

const newBlock = (opens: boolean): Block => ({ opens, words: [], ranges: new Map() });
const given = (cell: string): string => (cell === "_" ? "" : cell);
const isSpaced = ({ cells }: Row): boolean => !cells[9].split("|").includes("SpaceAfter=No");
const regular = (text: string): string =>
  text
    .replace(/(?<=.)\p{Cf}/gu, "")
    .normalize()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"');

function readComment(block: Block, line: Line): void {
  const [start, key] = /^\s*#\s*(sent_id|text|newpar|newdoc)(?:\s*=\s*|\s|$)/.exec(line.text) ?? [];
  if (start === undefined) return;
  const text = line.text.slice(start.length).trimEnd();
  if (key === "sent_id") block.id = text;
  else if (key === "text") block.text = { ...line, text, start: line.start + start.length };
  else block.opens = true;
}

function readRow(block: Block, line: Line, fail: Fail): void {
  const content = line.text.trim();
  const cells = content.split(content.includes("\t") ? "\t" : / +/).map((cell) => cell.trim());
  if (cells.length !== COLUMNS) {
    fail(line, `A CoNLL-U line has ${COLUMNS} columns with tabs between, but this one has ${cells.length}.`);
  }
  if (/^\d+\.\d+$/.test(cells[0])) return;
  const next = block.words.length + 1;
  const [, first, last] = /^(\d+)(?:-(\d+))?$/.exec(cells[0]) ?? [];
  if (Number(first) !== next) {
    fail(
      line,
      `The ID is "${cells[0]}" where ${next} is due. Count from 1, with a blank line after each sentence.`,
    );
  }
  if (cells[1] === "") fail(line, "The FORM is empty. Give the word as it is written.");
  if (last === undefined) block.words.push({ cells, line });
  else block.ranges.set(next, { cells, line, last: Number(last) });
}

function readFeatures({ cells, line }: Row, fail: Fail): Features {
  const pairs = cells[5].split("|").map((pair) => pair.split("="));
  if (pairs.every((pair) => pair.length === 2 && pair[0] && pair[1])) return Object.fromEntries(pairs);
  return fail(line, `"${cells[5]}" is no FEATS. Write Name=Value|Name=Value, or _ for none.`);
}

function toToken(row: Row, fail: Fail): Token {
  const [id, form, lemma, upos, , feats] = row.cells;
  const start = row.line.start + row.line.text.indexOf(form, row.line.text.indexOf(id) + id.length);
  const token = newToken(form, regular(form), start, start + form.length, isSpaced(row));
  token.upos = given(upos);
  token.lemma = given(lemma) || (token.upos && token.form.toLowerCase());
  if (given(feats)) token.feats = readFeatures(row, fail);
  return token;
}

function setArcs(tokens: Token[], rows: Row[], fail: Fail): void {
  rows.forEach(({ cells, line }, index) => {
    if (!given(cells[6])) return;
    const head = /^\d+$/.test(cells[6]) ? Number(cells[6]) : Number.POSITIVE_INFINITY;
    if (head > rows.length) fail(line, `HEAD is "${cells[6]}". Give an ID from 0 to ${rows.length}, or _.`);
    tokens[index].head = head - 1;
    tokens[index].relation = head > 0 ? given(cells[7]) || "dep" : cells[7] === "dep" ? "" : "root";
  });
  const reachedFrom = new Int32Array(tokens.length).fill(-1);
  for (let from = 0; from < tokens.length; from++) {
    let at = from;
    for (; at !== NO_HEAD && reachedFrom[at] < 0; at = tokens[at].head) reachedFrom[at] = from;
    if (at !== NO_HEAD && reachedFrom[at] === from) {
      fail(rows[at].line, "The HEADs lead in a circle back to this word. Give one of them HEAD 0.");
    }
  }
}

/** Spaces the words of multiword tokens, and gives each token's span in `# text` if all are found there. */
function align({ text, ranges }: Block, tokens: Token[]): Span[] | undefined {
  let spans: Span[] | undefined = text && [];
  let at = 0;
  for (let first = 0; first < tokens.length; ) {
    const range = ranges.get(first + 1);
    const parts = tokens.slice(first, Math.max(first + 1, range?.last ?? 0));
    const form = range?.cells[1] ?? parts[0].text;
    const divides = parts.map((part) => part.text).join("") === form;
    while (text && /\s/.test(text.text[at] ?? "")) at++;
    if (!text?.text.startsWith(form, at)) spans = undefined;
    let start = (text?.start ?? 0) + at;
    for (const part of parts) {
      if (range) part.spaceAfter = part === parts[parts.length - 1] ? isSpaced(range) : !divides;
      spans?.push({ start, end: start + (divides ? part.text : form).length });
      if (divides) start += part.text.length;
    }
    at += form.length;
    first += parts.length;
  }
  return spans;
}

function toUtterance(block: Block, source: Source, lang: Language, fail: Fail): Utterance {
  for (const [first, { cells, line, last }] of block.ranges) {
    if (last > first && last <= block.words.length) continue;
    fail(line, `The range ${cells[0]} must be followed by a line for each of its two or more words.`);
  }
  const tokens = block.words.map((row) => toToken(row, fail));
  const spans = align(block, tokens);
  for (const [index, span] of spans?.entries() ?? []) Object.assign(tokens[index], span);
  const { start } = tokens[0];
  const { end } = tokens[tokens.length - 1];
  const written = spans
    ? source.slice(start, end)
    : tokens.map((token) => token.text + (token.spaceAfter ? " " : "")).join("");
  const utterance = newUtterance(written.trimEnd(), start, lang, tokens);
  utterance.end = end;
  utterance.opensBlock = block.opens;
  utterance.id = block.id;
  utterance.parsed = block.words.some(({ cells }) => given(cells[6]));
  if (utterance.parsed) setArcs(tokens, block.words, fail);
  return utterance;
}

export function createConlluReader(lang: Language, file?: string): DocumentReader {
  const splitter = new LineSplitter();
  const source = new Source();
  let block = newBlock(true);
  const fail: Fail = (line, problem) => {
    throw new CaesuraError("bad-conllu", problem, { file, line: line.number });
  };
  const read = (lines: Line[]): Utterance[] => {
    const utterances: Utterance[] = [];
    for (const line of lines) {
      const content = line.text.trim();
      if (content.startsWith("#")) readComment(block, line);
      else if (content !== "") readRow(block, line, fail);
      else if (block.words.length + block.ranges.size > 0) {
        utterances.push(toUtterance(block, source, lang, fail));
        source.forget(line.start);
        block = newBlock(false);
      }
    }
    return utterances;
  };
  return {
    push(piece) {
      source.append(piece);
      return read(splitter.push(piece));
    },
    flush: () => [],
    end: () => read([splitter.take(), splitter.take()]),
  };
}

/** The sentences of a CoNLL-U text, with the tags, lemmas, features and arcs that it gives. */
export function readConllu(text: string, lang: Language, file?: string): Utterance[] {
  const reader = createConlluReader(lang, file);
  return [...reader.push(text), ...reader.end()];
}
