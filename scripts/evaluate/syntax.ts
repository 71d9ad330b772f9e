// The command `parse` on a treebank's raw text, one sentence a line. A token counts only where its span is right.
import { execFileSync } from "node:child_process";
import { readConllu } from "../../src/input/conllu.js";
import type { Language } from "../../src/utterance/sentence.js";
import { NO_HEAD, type Token } from "../../src/utterance/utterance.js";
import { readCorpus } from "../corpora.js";
import { table } from "../report.js";

/** A token with its regent's span, which is empty for a root or an open attachment. */
interface Row {
  tag: string;
  regent: string;
  relation: string;
}

const HEAD = ["treebank", "token F", "UPOS", "UAS", "LAS", "flat: precision", "flat: attached"];

/** The tokens of every sentence by their spans, which leave out white space. */
function bySpan(conllu: string, lang: Language): Map<string, Row> {
  const rowsOf = (tokens: Token[], sentence: number): [string, Row][] => {
    let end = 0;
    const spans = tokens.map(({ text }) => {
      const start = end;
      end += text.replace(/\s/g, "").length;
      return `${sentence} ${start} ${end}`;
    });
    return tokens.map(({ upos, head, relation }, at) => [
      spans[at],
      { tag: upos, regent: head === NO_HEAD ? "" : spans[head], relation: relation.split(":")[0] },
    ]);
  };
  return new Map(readConllu(conllu, lang).flatMap(({ tokens }, sentence) => rowsOf(tokens, sentence)));
}

function figuresOf(lang: Language): string[] {
  const treebank = readCorpus(`ud/${lang}-dev.conllu.gz`);
  const input = Array.from(treebank.matchAll(/^# text = (.*)$/gm), ([, text]) => `${text}\n`).join("");
  const [best, flat] = ["best", "flat"].map((unpack) => {
    const args = ["dist/cli/main.js", "parse", "--lang", lang, "--input", "lines", "--unpack", unpack];
    return bySpan(
      execFileSync(process.execPath, args, { input, encoding: "utf8", maxBuffer: 2 ** 28 }),
      lang,
    );
  });
  const tokens = [...bySpan(treebank, lang)];
  const words = tokens.filter(([, { tag }]) => tag !== "PUNCT");
  const agreeing = (among: typeof tokens, found: typeof best, ...fields: (keyof Row)[]): number =>
    among.filter(
      ([span, row]) => found.has(span) && fields.every((field) => found.get(span)?.[field] === row[field]),
    ).length;
  const attached = words.filter(([span]) => flat.get(span)?.regent);
  return [
    (2 * agreeing(tokens, best)) / (tokens.length + best.size),
    agreeing(tokens, best, "tag") / tokens.length,
    agreeing(words, best, "regent") / words.length,
    agreeing(words, best, "regent", "relation") / words.length,
    agreeing(attached, flat, "regent") / attached.length,
    attached.length / words.filter(([, { regent }]) => regent).length,
  ].map((share) => (100 * share).toFixed(1));
}

export const syntaxTable = (): string =>
  table(HEAD, [
    ["English EWT dev", ...figuresOf("en")],
    ["Swedish Talbanken dev", ...figuresOf("sv")],
  ]);
