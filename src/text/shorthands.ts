import { CaesuraError } from "../utterance/errors.js";
import { readRows } from "../utterance/table.js";
import { inBothCases, isAllCapitals, matchAt } from "./regular.js";
import { type Condition, type Cues, conditionNamed, Surroundings } from "./surroundings.js";

/** One written form of a row of `abbreviations.tsv`, `symbols.tsv` or `units.tsv`. */
interface Entry<Meaning> {
  /** Without its final stop. */
  written: string;
  needsStop: boolean;
  anyCase: boolean;
  conditions: Condition[];
  meaning: Meaning;
}

export interface Found<Meaning> {
  meaning: Meaning;
  /** Without the stop that may follow. */
  length: number;
}

const LETTERS = /\p{L}+/uy;
const ALPHANUMERIC = /[\p{L}\d]/u;

/** Entries are filed under their first run of letters, or else their first character. */
const keyAt = (text: string, at: number): string =>
  matchAt(LETTERS, text, at).toLowerCase() || text.charAt(at);

function fitsInOtherCase(
  { written, anyCase, needsStop }: Entry<unknown>,
  found: string,
  stopped: boolean,
): boolean {
  if (found.toLowerCase() !== written.toLowerCase()) return false;
  // "HRs" is the plural of an initialism, and "MD." an initialism that ends a sentence.
  if (anyCase) return !/^\p{Lu}{2,}s$/u.test(found);
  return stopped && isAllCapitals(found) && !(needsStop && written.length === 2);
}

function isWrittenAt(entry: Entry<unknown>, text: string, at: number): boolean {
  const { written } = entry;
  const end = at + written.length;
  const found = text.slice(at, end);
  const stopped = text[end] === ".";
  if (entry.needsStop && !stopped) return false;
  if (found !== written && !fitsInOtherCase(entry, found, stopped)) return false;
  const last = written[written.length - 1];
  if (/\d/.test(last)) return !/^(?:[\p{L}\d]|[.,:/]\d)/u.test(text.slice(end, end + 2));
  return !ALPHANUMERIC.test(last) || !/^(?:\p{L}|'(?!s\b)\p{L})/u.test(text.slice(end, end + 3));
}

/** Short written forms whose meaning may depend on their surroundings. */
export class Shorthands<Meaning> {
  readonly #entries = new Map<string, Entry<Meaning>[]>();

  constructor(private readonly cues: Cues) {}

  /**
   * Adds a file whose columns are written forms, conditions, and what `meaningOf` reads.
   * `variants` gives all the ways to write one form.
   */
  addTable(
    file: string,
    text: string,
    meaningOf: (cells: string[]) => Meaning,
    variants = (form: string): string[] => [form],
  ): void {
    for (const { cells, line } of readRows(text)) {
      const names = (cells[1] ?? "").split(" ").filter((name) => name && name !== "-");
      const conditions = names.map((name) => {
        const condition = conditionNamed(name);
        if (condition) return condition;
        const problem = `"${name}" is no condition. The head of lexicon/en/text/abbreviations.tsv lists them.`;
        throw new CaesuraError("bad-data", problem, { file, line });
      });
      const meaning = meaningOf(cells.slice(2));
      for (const form of cells[0].split(" ").flatMap(variants)) this.#add(form, conditions, meaning);
    }
  }

  #add(form: string, conditions: Condition[], meaning: Meaning): void {
    const needsStop = form.length > 1 && form.endsWith(".");
    const written = (needsStop ? form.slice(0, -1) : form).replace(/(?<=.)_(?=\p{L})/gu, " ");
    const anyCase = written.length > 1 && written === written.toLowerCase();
    const key = keyAt(written, 0);
    const entries = this.#entries.get(key) ?? [];
    // The longest form wins, and among equals the first row.
    const shorter = entries.findIndex((entry) => entry.written.length < written.length);
    const entry = { written, needsStop, anyCase, conditions, meaning };
    entries.splice(shorter < 0 ? entries.length : shorter, 0, entry);
    this.#entries.set(key, entries);
  }

  /** Whether any form starts with the letters that this word starts with. */
  mayStart(word: string): boolean {
    return this.#entries.has(keyAt(word, 0));
  }

  /** The runs of letters that the wanted forms start with, as they are written in running text. */
  firstWords(isWanted: (entry: Entry<Meaning>) => boolean = () => true): string[] {
    const entries = [...this.#entries.values()].flat().filter(isWanted);
    return entries.flatMap(({ written, anyCase }) => {
      const word = matchAt(LETTERS, written, 0);
      if (!word) return [];
      return anyCase ? inBothCases(word) : [word];
    });
  }

  /** The first entry that is written at `at` and whose conditions hold there. */
  find(text: string, at: number): Found<Meaning> | undefined {
    for (const entry of this.#entries.get(keyAt(text, at)) ?? []) {
      if (!isWrittenAt(entry, text, at)) continue;
      const { length } = entry.written;
      if (entry.conditions.length > 0) {
        const stop = text[at + length] === "." && /\p{L}/u.test(text[at + length - 1]) ? 1 : 0;
        const around = new Surroundings(text, at, at + length + stop, this.cues);
        if (!entry.conditions.every((holds) => holds(around))) continue;
      }
      return { meaning: entry.meaning, length };
    }
    return undefined;
  }
}
