import { nameRule } from "../grammar/grammar.js";
import { type Licence, license } from "../grammar/license.js";
import { loadGrammar } from "../grammar/read.js";
import type { Settings } from "../utterance/options.js";
import {
  type ArcScores,
  type Context,
  MOST_TOKENS,
  type Stage,
  type Tagger,
  type Warn,
} from "../utterance/stage.js";
import { NO_HEAD, type Token } from "../utterance/utterance.js";
import { type Analysis, keepSure, type PackedGraph } from "./graph.js";
import { Parser } from "./parser.js";
import { endOfPiece } from "./pieces.js";

/** Without scores, and with its tags given, a sentence may be this long and still be parsed whole. */
const MOST_GIVEN_TOKENS = 400;

/** Phrasing suffers more from an open attachment than from a wrong one, so speech keeps more arcs. */
export const SPEECH_THRESHOLD = 0.55;

/** Some tokens that were parsed together. The graph is valid until the next piece is asked for. */
export interface Piece {
  /** The index of its first token in the sentence. */
  start: number;
  tokens: Token[];
  /** Undefined for a word that is over the budget by itself. */
  graph: PackedGraph | undefined;
}

/** Tags and parses a sentence: in one piece, unless it is very long or goes over the budget. */
export type SentenceParser = (tokens: Token[], warn: Warn) => Iterable<Piece>;

export const isUntagged = ({ upos }: Token): boolean => upos === "";

function warnOfBudget(tokens: Token[], warn: Warn): void {
  const message =
    "The grammar gives these words more analyses than the parser's budget allows, so they are parsed " +
    "in pieces. Constrain the grammar, or parse with scores.";
  warn({ code: "parser-budget", message, start: tokens[0].start, end: tokens[tokens.length - 1].end });
}

/** Gives a piece its arcs with no chart, if it can. Such a piece is not yielded. */
type Shortcut = (start: number, tokens: Token[], scores: ArcScores, guessed: boolean) => boolean;

export function createSentenceParser(
  parser: Parser,
  tag: Tagger,
  scored: boolean,
  shortcut?: Shortcut,
): SentenceParser {
  return function* (sentence, warn) {
    const guessed = sentence.some(isUntagged);
    const needsTagger = scored || guessed;
    let most = needsTagger || sentence.length > MOST_GIVEN_TOKENS ? MOST_TOKENS : MOST_GIVEN_TOKENS;
    let warned = false;
    for (let start = 0; start < sentence.length; ) {
      const tokens = sentence.slice(start, endOfPiece(sentence, start, most));
      const scores = needsTagger ? tag(tokens) : undefined;
      if (scores && shortcut?.(start, tokens, scores, guessed)) {
        start += tokens.length;
        continue;
      }
      const graph = parser.parse(tokens, scored ? scores : undefined, guessed);
      if (!graph && !warned) warnOfBudget(tokens, warn);
      warned ||= !graph;
      if (graph || tokens.length === 1) {
        yield { start, tokens, graph };
        start += tokens.length;
      } else {
        // The work grows with a high power of the length, so shorter pieces are far within the budget.
        most = Math.ceil(tokens.length / 4);
      }
    }
  };
}

export async function loadParser(context: Context): Promise<Parser> {
  return new Parser(await loadGrammar(context), { exhaustive: context.settings.grammar !== undefined });
}

function writeArcs(
  start: number,
  tokens: Token[],
  { heads, relations }: Analysis,
  licences?: Licence[],
): void {
  tokens.forEach((token, at) => {
    const attached = heads[at] !== NO_HEAD;
    const arc = attached && licences?.[at].arc;
    token.head = attached ? start + heads[at] : NO_HEAD;
    token.relation = relations[at];
    token.rule = arc ? nameRule(arc.rule) : "";
  });
}

/** Writes an analysis into a piece's tokens, and the rules behind the tree `source`, if one is given. */
export function setArcs({ start, tokens, graph }: Piece, analysis: Analysis, source?: Analysis): void {
  writeArcs(start, tokens, analysis, source && graph?.rules(source));
}

/** Gives a piece one analysis. Naming the rules costs more than the parse, so it waits for `explain`. */
export function unpackInto(piece: Piece, { unpack, threshold, explain }: Settings): void {
  const { graph } = piece;
  if (!graph) return;
  const best = graph.best();
  setArcs(piece, unpack === "flat" ? graph.leaveOpen(best, threshold) : best, explain ? best : undefined);
}

/** For flat analyses with the grammar that suits the scores. Above one half, a sure arc is a likeliest one. */
function createShortcut(parser: Parser, settings: Settings & { threshold: number }): Shortcut | undefined {
  const { grammar, scores, unpack, threshold, explain } = settings;
  if (grammar !== undefined || scores === "off" || unpack !== "flat" || threshold <= 0.5) return undefined;
  return (start, tokens, arcScores, guessed) => {
    const found = parser.likeliest(tokens, arcScores, guessed);
    if (!found) return false;
    const licences = explain ? license(parser.grammar, found.words, found.tree) : undefined;
    writeArcs(start, tokens, keepSure(found.tree, found.certainty, threshold), licences);
    return true;
  };
}

export async function loadSyntax(context: Context, tag: Tagger): Promise<Stage> {
  const settings = { ...context.settings, threshold: context.settings.threshold ?? SPEECH_THRESHOLD };
  const parser = await loadParser(context);
  const parse = createSentenceParser(parser, tag, settings.scores === "on", createShortcut(parser, settings));
  return (warn) =>
    ({ tokens, parsed }) => {
      if (!parsed) for (const piece of parse(tokens, warn)) unpackInto(piece, settings);
    };
}
