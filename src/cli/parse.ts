import { type Command, Option } from "commander";
import { takeGold } from "../grammar-tools/gold.js";
import { createHost } from "../node/host.js";
import { withOutput } from "../node/output.js";
import { toBrackets } from "../output/brackets.js";
import { toConllu } from "../output/conllu.js";
import { type DrawnArc, drawGraph } from "../output/svg/arcs.js";
import { type Drawing, stack, toSvg } from "../output/svg/drawing.js";
import {
  createSentenceParser,
  isUntagged,
  loadParser,
  type Piece,
  setArcs,
  unpackInto,
} from "../parser/stage.js";
import { loadReader, loadTagger } from "../pipeline.js";
import { CaesuraError, wrongCall } from "../utterance/errors.js";
import { type Options, type Settings, settle } from "../utterance/options.js";
import type { Context, Tagger } from "../utterance/stage.js";
import { NO_HEAD, type Token, type Utterance } from "../utterance/utterance.js";
import { forEachDocument, readUtterances } from "./documents.js";
import { addDocumentFlags, addOptionFlags, type DocumentFlags, optionsOf, parseCount } from "./flags.js";

interface AnalysisWriter {
  push(utterance: Utterance, analyses: bigint): string;
  end(): string;
}

const DRAWING_GAP = 32;

function drawTokens(tokens: Token[]): Drawing {
  const arcs = tokens.flatMap(({ head, relation, rule }, dependent): DrawnArc[] =>
    relation ? [{ regent: head === NO_HEAD ? null : head, dependent, label: relation, tooltip: rule }] : [],
  );
  const words = tokens.map(({ text, upos }) => ({ text, notes: [upos] }));
  return drawGraph(words, arcs);
}

const WRITERS = {
  conllu: () => ({ push: toConllu, end: () => "" }),
  brackets: () => ({ push: ({ tokens }) => toBrackets(tokens), end: () => "" }),
  svg() {
    const drawings: Drawing[] = [];
    return {
      push({ tokens }) {
        drawings.push(drawTokens(tokens));
        return "";
      },
      end: () => (drawings.length > 0 ? toSvg(stack(drawings, DRAWING_GAP), "Dependency graphs") : ""),
    };
  },
} satisfies Record<string, () => AnalysisWriter>;

type Flags = Options & DocumentFlags & { format: keyof typeof WRITERS; max: number };

const hasModels = ({ lang }: Settings): boolean => lang === "en" || lang === "sv";

function settleFlags(flags: Flags): Settings {
  const settings = settle({ ...optionsOf(flags), explain: flags.format !== "brackets" });
  if (hasModels(settings)) return settings;
  if (flags.grammar !== undefined && flags.scores !== "on") return { ...settings, scores: "off" };
  throw wrongCall(
    `There is no grammar or model for "${settings.lang}". Give --grammar and tagged --input conllu.`,
  );
}

/** The tagger is loaded only when a sentence needs it, since tagged input without scores never does. */
function lazyTagger(context: Context): { tag: Tagger; prepare(utterance: Utterance): Promise<void> } {
  let tagger: Tagger;
  return {
    tag: (tokens) => tagger(tokens),
    async prepare({ tokens, text }) {
      const { settings } = context;
      if (settings.scores === "off" && !tokens.some(isUntagged)) return;
      if (!hasModels(settings)) {
        throw new CaesuraError(
          "untagged",
          `There is no tagger for "${settings.lang}". Give every UPOS in: ${text}`,
        );
      }
      tagger ??= await loadTagger(context);
    },
  };
}

/** Writes each wanted analysis into the sentence's tokens in turn, and gives the number of all. */
function* analysesOf(
  pieces: Iterable<Piece>,
  length: number,
  settings: Settings,
  max: number,
): Generator<bigint> {
  for (const piece of pieces) {
    const whole = piece.tokens.length === length ? piece.graph : undefined;
    const count = whole?.count() ?? 0n;
    if (whole && settings.unpack === "all") {
      let listed = 0;
      for (const analysis of whole.all()) {
        setArcs(piece, analysis, settings.explain ? analysis : undefined);
        yield count;
        if (++listed === max) break;
      }
      return;
    }
    unpackInto(piece, settings);
    if (piece.start + piece.tokens.length === length) yield count;
  }
}

async function parse(files: string[], flags: Flags): Promise<void> {
  const settings = settleFlags(flags);
  const context: Context = { ...createHost(), settings };
  const [input, parser] = await Promise.all([loadReader(context), loadParser(context)]);
  const { tag, prepare } = lazyTagger(context);
  const parseSentence = createSentenceParser(parser, tag, settings.scores === "on");
  const writer: AnalysisWriter = WRITERS[flags.format]();
  await withOutput(flags.output, async (write) => {
    await forEachDocument(files, flags, async (document) => {
      for await (const utterance of readUtterances(document, input(document.warn))) {
        const { tokens } = utterance;
        takeGold(utterance);
        await prepare(utterance);
        for (const count of analysesOf(
          parseSentence(tokens, document.warn),
          tokens.length,
          settings,
          flags.max,
        )) {
          await write(writer.push(utterance, count));
        }
      }
    });
    await write(writer.end());
  });
}

export function addParse(program: Command): void {
  const command = program.command("parse").description("print the dependency analyses of each sentence");
  addOptionFlags(addDocumentFlags(command), ["lang", "input", "grammar", "scores", "unpack", "threshold"])
    .option("--max <count>", "the most analyses of one sentence that --unpack all prints", parseCount, 1000)
    .addOption(new Option("--format <name>", "what to write").choices(Object.keys(WRITERS)).default("conllu"))
    .action(parse);
}
