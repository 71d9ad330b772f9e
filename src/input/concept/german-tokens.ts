import { toCardinal } from "n2words/de-DE";
import type { Context } from "../../utterance/stage.js";
import { readRows } from "../../utterance/table.js";
import { loadClasses } from "../../utterance/tree/classes.js";
import type { Token } from "../../utterance/utterance.js";

/** A sign, a whole part whose thousands points may part, and decimals. */
const NUMBER = /^([-−]?)([1-9]\d{0,2}(?:\.\d{3}){1,3}|\d{1,12})(?:,(\d{1,12}))?$/;
/** A sign, four groups of digits and decimals, with the marks between them. */
const MOST_JOINED = 10;

/** The tokens from `first` on that no space parts. */
function gluedRun(tokens: Token[], first: number): Token[] {
  const run = tokens.slice(first, first + MOST_JOINED);
  return run.slice(0, run.findIndex((token) => token.spaceAfter) + 1 || run.length);
}

const textOf = (tokens: Token[], key: "form" | "text"): string => tokens.map((token) => token[key]).join("");

/** German has no text stage and no tagger, so numbers, signs and function words are read here. */
export async function loadGermanTokens(context: Context): Promise<(tokens: Token[]) => Token[]> {
  const [table, classes] = await Promise.all([
    context.assets.text("lexicon/de/symbols.tsv"),
    loadClasses(context),
  ]);
  const symbols = new Map(readRows(table).map(({ cells }) => [cells[0], cells[1]]));
  const digits = (written: string): string[] => [...written].map((digit) => toCardinal(digit));

  const readNumber = (written: string, signed: boolean): string | undefined => {
    const [, sign, whole, decimals] = NUMBER.exec(written) ?? [];
    if (!whole || (sign && !signed)) return undefined;
    const before = /^0\d/.test(whole) ? digits(whole) : [toCardinal(whole.replaceAll(".", ""))];
    const after = decimals ? [symbols.get("point"), ...digits(decimals)] : [];
    return [...(sign ? [symbols.get("sign")] : []), ...before, ...after].join(" ");
  };

  /** The longest reading that starts with the run's first token, and how many tokens it takes. */
  const read = (run: Token[], signed: boolean): [Partial<Token>, number] => {
    for (let count = run.length; count > 0; count--) {
      const written = textOf(run.slice(0, count), "form");
      const number = readNumber(written, signed);
      if (number) return [{ form: number, upos: "NUM" }, count];
      if (!/^\p{L}/u.test(written) && symbols.has(written)) return [{ form: symbols.get(written) }, count];
      if (/^\p{L}+'s$/u.test(written)) return [{ form: written }, count];
    }
    return [{ upos: classes.tagOf(run[0].form.toLowerCase()) ?? "" }, 1];
  };

  return (tokens) => {
    const joined: Token[] = [];
    for (let at = 0; at < tokens.length; ) {
      const [reading, count] = read(gluedRun(tokens, at), tokens[at - 1]?.spaceAfter ?? true);
      const taken = tokens.slice(at, at + count);
      const { end, spaceAfter } = taken[count - 1];
      joined.push({ ...tokens[at], text: textOf(taken, "text"), end, spaceAfter, ...reading });
      at += count;
    }
    return joined;
  };
}
