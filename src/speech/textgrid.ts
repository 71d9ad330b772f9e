import { CaesuraError, placeOf } from "../utterance/errors.js";

/** Times are in seconds. A point of a point tier has `start` equal to `end`. */
export interface Interval {
  start: number;
  end: number;
  text: string;
}

export interface Tier {
  name: string;
  kind: "intervals" | "points";
  items: Interval[];
}

export interface TextGrid {
  start: number;
  end: number;
  tiers: Tier[];
}

/** Aligners round their times, so neighbours may overlap by this much. */
const SLACK = 0.001;
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/**
 * The values of a Praat text file. The long format is the short one with labels such as
 * `xmin =` and `item [1]:` between the values, so one reader serves both.
 */
class Values {
  private readonly piece = /![^\r\n]*|"|[^\s="]+/g;
  private offset = 0;

  constructor(
    private readonly source: string,
    private readonly file?: string,
  ) {}

  fail(problem: string): never {
    // A cut can leave half a number, which then looks like another fault.
    const cut = this.piece.lastIndex === this.source.length && !this.source.endsWith('"');
    const cause = cut ? "The file ends inside a value. Is it truncated?" : problem;
    throw new CaesuraError("bad-textgrid", cause, placeOf(this.source, this.offset, this.file));
  }

  string(what: string): string {
    if (this.next(what) !== '"') this.fail(`${what} should be here, in double quotes.`);
    let close = this.source.indexOf('"', this.offset + 1);
    while (close >= 0 && this.source[close + 1] === '"') close = this.source.indexOf('"', close + 2);
    if (close < 0) this.fail(`The file ends inside ${what.toLowerCase()}. Is it truncated?`);
    this.piece.lastIndex = close + 1;
    return this.source.slice(this.offset + 1, close).replaceAll('""', '"');
  }

  number(what: string): number {
    const text = this.next(what);
    // Some tools write times in the user's locale.
    const plain = text.replace(",", ".");
    if (NUMBER.test(plain) && Number.isFinite(Number(plain))) return Number(plain);
    return this.fail(`${what} should be a number, not ${text === '"' ? "a text" : text.slice(0, 20)}.`);
  }

  count(what: string): number {
    const count = this.number(what);
    return Number.isInteger(count) && count >= 0 ? count : this.fail(`${what} cannot be ${count}.`);
  }

  exists(what: string): boolean {
    const flag = this.next(what);
    if (flag !== "<exists>" && flag !== "<absent>") this.fail(`${what} should be <exists> or <absent>.`);
    return flag === "<exists>";
  }

  private next(what: string): string {
    for (let match = this.piece.exec(this.source); match; match = this.piece.exec(this.source)) {
      this.offset = match.index;
      if (/^(?:["<\d]|[-+.]+\d)/.test(match[0])) return match[0];
    }
    this.offset = this.source.trimEnd().length;
    return this.fail(`The file ends before ${what.toLowerCase()}. Is it truncated?`);
  }
}

function readTier(values: Values): Tier {
  const type = values.string("A tier's class");
  if (type !== "IntervalTier" && type !== "TextTier") {
    values.fail(
      `A tier is an IntervalTier or a TextTier, not "${type.slice(0, 20)}". Check the sizes above.`,
    );
  }
  const kind = type === "IntervalTier" ? "intervals" : "points";
  const name = values.string("A tier's name");
  values.number("A tier's start");
  values.number("A tier's end");
  const size = values.count("A tier's size");
  const items: Interval[] = [];
  while (items.length < size) {
    const start = values.number("A start time");
    if (start < (items.at(-1)?.end ?? start) - SLACK) {
      values.fail(`In the tier "${name}", the time ${start} lies before the end of the item above.`);
    }
    const end = kind === "points" ? start : values.number("An end time");
    if (end < start) values.fail(`In the tier "${name}", an interval ends at ${end}, before it starts.`);
    items.push({ start, end, text: values.string("A label") });
  }
  return { name, kind, items };
}

/** Reads Praat's long or short text format, already decoded. */
export function readTextGrid(source: string, file?: string): TextGrid {
  if (!/^\s*(?:File type\s*=\s*)?"ooTextFile/.test(source)) {
    const problem = source.startsWith("ooBinaryFile")
      ? "This TextGrid is binary. In Praat, save it as a text file."
      : source.trim() === ""
        ? "The file is empty."
        : 'This is no TextGrid: it should begin with File type = "ooTextFile".';
    throw new CaesuraError("bad-textgrid", problem, { file });
  }
  const values = new Values(source, file);
  values.string("The file type");
  const type = values.string("The object class");
  if (type !== "TextGrid") values.fail(`This Praat file holds a ${type.slice(0, 20)}, not a TextGrid.`);
  const start = values.number("The start time");
  const end = values.number("The end time");
  const size = values.exists("The mark of tiers") ? values.count("The number of tiers") : 0;
  const tiers: Tier[] = [];
  while (tiers.length < size) tiers.push(readTier(values));
  return { start, end, tiers };
}
