import { type Command, InvalidArgumentError } from "commander";
import type { Options } from "../utterance/options.js";
import { addClipFlags, type ClipFlags } from "./clips.js";
import { addOptionFlags, parseCount } from "./flags.js";
import { trainCart } from "./train-cart.js";
import { trainPhrasing } from "./train-phrasing.js";

export interface TrainingFlags extends ClipFlags, Options {
  output: string;
  withhold: number;
}

const MOST_WITHHELD = 90;

function parsePercent(value: string): number {
  if (parseCount(value) > MOST_WITHHELD) throw new InvalidArgumentError(`Give 1 to ${MOST_WITHHELD}.`);
  return Number(value);
}

function addLearner(train: Command, name: string, description: string, file: string): Command {
  const command = train
    .command(name)
    .description(description)
    .option("-o, --output <file>", "write the model to this file", file)
    .option("--withhold <percent>", "how much of the corpus is kept back for testing", parsePercent, 20);
  return addOptionFlags(addClipFlags(command), ["lang", "lexicon", "grammar"]);
}

export function addTrain(program: Command): void {
  const train = program.command("train").description("learn prosody from a corpus of your own");
  const phrasing = addLearner(
    train,
    "phrasing",
    "adapt the phrasing to a speaker, for --model",
    "phrasing.model",
  );
  addOptionFlags(phrasing, ["model"])
    .argument("<folder>", "TextGrids, with .txt or .lab transcripts beside them")
    .action(trainPhrasing);
  addLearner(train, "cart", "learn break, accent and end tone trees, for --trees", "trees.model")
    .argument(
      "<corpus...>",
      "tables in the Helsinki corpus's format, SOLE .xml files, or folders of ToBI TextGrids",
    )
    .option("--test <corpus>", "test on this corpus, and withhold nothing")
    .action(trainCart);
}
