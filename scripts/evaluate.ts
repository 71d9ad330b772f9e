// Scores phrasing and accents against read speech, then the parser against treebanks:
// `npm run evaluate -- FOLDER [--quick]`. `--quick` leaves out the row that needs training.
import { createFrontEnd } from "../src/front-end.js";
import { createHost } from "../src/node/host.js";
import { loadPipeline, type Pipeline } from "../src/pipeline.js";
import type { Options } from "../src/utterance/options.js";
import { loadWithoutParse } from "./evaluate/no-parse.js";
import { type Guess, score } from "./evaluate/score.js";
import { syntaxTable } from "./evaluate/syntax.js";
import { askFestival, hasFestival } from "./festival.js";
import { readSpeechCorpus } from "./prosody/corpus.js";
import { table } from "./report.js";

/** Gives the guesses for each of a document's paragraphs. */
type System = (paragraphs: string[]) => Guess[][];

const PARAGRAPH_END = "\n\n";
const HEAD = [
  "system",
  "Helsinki accent",
  "Helsinki 3 levels",
  "Helsinki break F",
  "Helsinki unpunctuated F",
  "LJ break F",
  "LJ unpunctuated F",
];

const corpora = [readSpeechCorpus("helsinki/dev"), readSpeechCorpus("lj/dev")];

const atPunctuation: System = (paragraphs) =>
  paragraphs.map((paragraph) =>
    Array.from(paragraph.matchAll(/[\p{L}\p{N}](?=\s*(?:[,;:.?!()]|--))/gu), ({ index }) => ({
      start: index,
      end: index + 1,
      break: 4,
      prominence: 0,
    })),
  );

function systemOf(pipeline: Pipeline): System {
  return (paragraphs) => {
    const sentences = createFrontEnd(pipeline).analyze(paragraphs.join(PARAGRAPH_END));
    const found = paragraphs.map((): Guess[] => []);
    let [at, start] = [0, 0];
    for (const word of sentences.flatMap(({ words }) => words)) {
      while (word.start >= start + paragraphs[at].length)
        start += paragraphs[at++].length + PARAGRAPH_END.length;
      found[at].push({ ...word, start: word.start - start, end: word.end - start });
    }
    return found;
  };
}

const caesura = async (options: Options): Promise<System> =>
  systemOf(await loadPipeline(createHost(), options));

function row(name: string, system: System, { accents = true } = {}): string[] {
  console.error(`Scoring: ${name}`);
  const [helsinki, lj] = corpora.map((passages) => score(passages, system(passages.map(({ text }) => text))));
  const figures = [
    ...(accents ? [helsinki.accent, helsinki.levels] : [undefined, undefined]),
    ...[helsinki, lj].flatMap(({ breaks, unpunctuated }) => [breaks, unpunctuated]),
  ];
  return [name, ...figures.map((figure) => figure?.toFixed(1) ?? "")];
}

const rows = [
  row("punctuation alone", atPunctuation, { accents: false }),
  hasFestival() ? row("Festival", askFestival) : ["Festival (not installed)", ...HEAD.slice(1).fill("")],
  row("φ alone", await caesura({ phrasing: "phi", accents: "horne" }), { accents: false }),
  row("Horne alone, on rule phrasing", await caesura({ phrasing: "rules", accents: "horne" })),
  row("CART", await caesura({ phrasing: "cart", accents: "cart" })),
  row("the default", await caesura({})),
];
if (!process.argv.includes("--quick")) {
  rows.push(row("the default with no parse features", systemOf(await loadWithoutParse())));
}
process.stdout.write(`${table(HEAD, rows)}\n${syntaxTable()}`);
