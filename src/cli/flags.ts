import { type Command, InvalidArgumentError, Option } from "commander";
import { CHOICES, type Options } from "../utterance/options.js";

export type OptionName = Exclude<keyof Options, "assets" | "onWarning">;

/** What `addDocumentFlags` adds. */
export interface DocumentFlags {
  text?: string;
  output?: string;
  quiet?: boolean;
}

export function parseNumber(value: string): number {
  if (value.trim() === "" || !Number.isFinite(Number(value)))
    throw new InvalidArgumentError("Give a number.");
  return Number(value);
}

export function parseCount(value: string): number {
  if (!/^[1-9]\d{0,14}$/.test(value)) throw new InvalidArgumentError("Give a whole number of 1 or more.");
  return Number(value);
}

const choice = (name: keyof typeof CHOICES, description: string): Option =>
  new Option(`--${name} <name>`, description).choices(CHOICES[name]);

const FLAGS: Record<OptionName, () => Option> = {
  lang: () => choice("lang", "the language; en by default"),
  input: () => choice("input", "how the input is written; auto tells text, Markdown and SSML apart"),
  phrasing: () => choice("phrasing", "how breaks are chosen"),
  accents: () => choice("accents", "how accents are chosen"),
  density: () => new Option("--density <number>", "from -1 (few breaks) to 1 (many)").argParser(parseNumber),
  lexicon: () =>
    new Option("--lexicon <file>", "your pronunciations and abbreviations; may be repeated").argParser(
      (file, earlier: string[] = []) => [...earlier, file],
    ),
  grammar: () => new Option("--grammar <file>", "a grammar in place of the language's own"),
  scores: () => choice("scores", "whether learned scores rank what the grammar licenses"),
  unpack: () => choice("unpack", "which analysis is taken from the packed graph"),
  threshold: () =>
    new Option("--threshold <number>", "the probability an arc needs in a flat analysis").argParser(
      parseNumber,
    ),
  model: () => new Option("--model <file>", "a phrasing model from caesura train phrasing"),
  trees: () => new Option("--trees <file>", "trees from caesura train cart"),
  knowledge: () => new Option("--knowledge <file>", "a knowledge base of is-a and part-of facts"),
  rules: () => new Option("--rules <file>", "two-level rules in place of the language's own"),
  explain: () => new Option("--explain", "give the reason for each break, accent and tone"),
};

const ALL = Object.keys(FLAGS) as OptionName[];

/** Adds a flag for each of these options of `load`; by default, for all. */
export function addOptionFlags(command: Command, names: readonly OptionName[] = ALL): Command {
  for (const name of names) command.addOption(FLAGS[name]());
  return command;
}

/** The options of `load` among a command's flags. */
export function optionsOf(flags: Pick<Options, OptionName>): Options {
  return Object.fromEntries(
    ALL.filter((name) => flags[name] !== undefined).map((name) => [name, flags[name]]),
  );
}

/** Files that are named as CoNLL-U are read as that, unless `--input` says otherwise. */
function inferInput(command: Command): void {
  const areTreebanks = command.args.length > 0 && command.args.every((file) => /\.conllu$/i.test(file));
  if (areTreebanks && command.getOptionValue("input") === undefined)
    command.setOptionValue("input", "conllu");
}

/** Adds `[file...]`, `-t`, `-o` and `-q`. */
export function addDocumentFlags(command: Command): Command {
  return command
    .argument("[file...]", "files to read; with none, or for -, standard input")
    .option("-t, --text <text>", "read this text")
    .option("-o, --output <file>", "write to this file, whole or not at all")
    .option("-q, --quiet", "print no warnings and no progress")
    .hook("preAction", inferInput);
}
