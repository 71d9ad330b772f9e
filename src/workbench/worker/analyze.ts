import { takeGold } from "../../grammar-tools/gold.js";
import { writtenMark } from "../../output/punctuation.js";
import type { Parser } from "../../parser/parser.js";
import { createSentenceParser, unpackInto } from "../../parser/stage.js";
import type { Pipeline } from "../../pipeline.js";
import type { Warning } from "../../utterance/errors.js";
import type { Sentence } from "../../utterance/sentence.js";
import type { Tagger, Warn } from "../../utterance/stage.js";
import { toSentence } from "../../utterance/to-sentence.js";
import type { Utterance } from "../../utterance/utterance.js";
import {
  type Job,
  type Line,
  MOST_CHARACTERS,
  MOST_SENTENCES,
  type Result,
  type Shown,
  sentenceAt,
} from "../messages.js";
import { type Syntax, unpackShown } from "./attachments.js";
import { picture } from "./picture.js";

export interface Tools {
  pipeline: Pipeline;
  tag: Tagger;
  parser: Parser;
}

const MOST_WARNINGS = 50;

function readUtterances(pipeline: Pipeline, text: string, warn: Warn): Utterance[] {
  const { reader } = pipeline.open(warn);
  const cut = text.length > MOST_CHARACTERS;
  const utterances = reader.push(text.slice(0, MOST_CHARACTERS));
  // The end of a text that was cut is no end of a sentence, nor of its markup.
  if (!cut) utterances.push(...reader.end());
  else if (utterances.length === 0) utterances.push(...reader.flush());
  if (cut || utterances.length > MOST_SENTENCES) {
    const limits = `${MOST_SENTENCES} sentences or ${MOST_CHARACTERS.toLocaleString("en")} characters`;
    warn({
      code: "text-cut",
      message: `Only the first ${limits} are analysed here. The command reads more.`,
    });
  }
  return utterances.slice(0, MOST_SENTENCES);
}

function toLine({ start, end, words }: Sentence): Line {
  return {
    start,
    end,
    words: words.map((word) => {
      const { spoken, accent, nuclear } = word;
      return { spoken, accent, nuclear, break: word.break, punctuation: writtenMark(word) };
    }),
  };
}

/** Takes the text through the pipeline, with `parser` in place of its own, and draws the sentence at the caret. */
export function analyze({ pipeline, tag, parser }: Tools, job: Job): Result {
  const { settings } = pipeline.context;
  const warnings: Warning[] = [];
  const warn: Warn = (warning) => void warnings.push(warning);
  const utterances = readUtterances(pipeline, job.text, warn);
  const chosen = sentenceAt(utterances, job.caret);
  const parse = createSentenceParser(parser, tag, settings.scores === "on");
  const steps = pipeline.stages.filter(([name]) => name !== "syntax").map(([, stage]) => stage(warn));
  let shown: Shown | undefined;
  const lines = utterances.map((utterance, index) => {
    const { tokens } = utterance;
    // Arcs that came with the input would hide what the grammar does.
    takeGold(utterance);
    let syntax: Syntax | undefined;
    if (index === chosen) syntax = unpackShown(parse(tokens, warn), tokens.length, settings, job.rank);
    else for (const piece of parse(tokens, warn)) unpackInto(piece, { ...settings, explain: false });
    for (const step of steps) step(utterance);
    const sentence = toSentence(utterance);
    if (syntax) {
      const { count, rank, attachments } = syntax;
      shown = { index, sentence, count, rank, ...picture(utterance, attachments, job.view) };
    }
    return toLine(sentence);
  });
  return { lines, shown, warnings: warnings.slice(0, MOST_WARNINGS) };
}
