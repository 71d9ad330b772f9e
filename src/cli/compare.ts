import { basename, resolve } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { createHost } from "../node/host.js";
import { writeOutput } from "../node/output.js";
import { analyzeUtterances, loadPipeline, type Pipeline } from "../pipeline.js";
import {
  type Comparison,
  type ComparisonTools,
  compareClip,
  type Fault,
  readSound,
} from "../speech/comparison.js";
import { type Measured, measureLengthening, THRESHOLDS, type Thresholds } from "../speech/junctures.js";
import { SPEECH_RANGE } from "../speech/pitch.js";
import { writeJunctures } from "../speech/report/csv.js";
import { type Excerpt, readExcerpt, worstOf } from "../speech/report/excerpt.js";
import { writeHtml } from "../speech/report/html.js";
import { writeJson, writeText } from "../speech/report/text.js";
import { summarize } from "../speech/summary.js";
import { checkChoice, wrongCall } from "../utterance/errors.js";
import { CHOICES, type Options, type Settings } from "../utterance/options.js";
import { addClipFlags, type ClipFlags, forEachClip, loadClipTools, noteFault } from "./clips.js";
import { addOptionFlags, optionsOf, parseCount, parseNumber } from "./flags.js";

type Phrasing = Settings["phrasing"];

const FORMATS = ["text", "json", "html"] as const;

interface Flags extends ClipFlags, Thresholds, Omit<Options, "phrasing"> {
  phrasing?: Phrasing[];
  format?: (typeof FORMATS)[number];
  output?: string;
  table?: string;
  unlengthened?: boolean;
  worst: number;
  pitchFloor: number;
  pitchCeiling: number;
}

const PITCH_LIMITS = { floor: 30, ceiling: 1000 };

function parsePositive(value: string): number {
  if (parseNumber(value) <= 0) throw new InvalidArgumentError("Give a number above 0.");
  return Number(value);
}

function parsePhrasings(names: string, earlier: Phrasing[] = []): Phrasing[] {
  const chosen = names.split(",").map((name) => checkChoice("--phrasing", name.trim(), CHOICES.phrasing));
  return [...new Set([...earlier, ...chosen])];
}

async function loadTools(flags: Flags): Promise<{ tools: ComparisonTools; names: Phrasing[] }> {
  const { pitchFloor: floor, pitchCeiling: ceiling } = flags;
  if (floor < PITCH_LIMITS.floor || ceiling > PITCH_LIMITS.ceiling || floor >= ceiling) {
    const limits = `${PITCH_LIMITS.floor} to ${PITCH_LIMITS.ceiling} Hz`;
    throw wrongCall(`--pitch-floor must be below --pitch-ceiling, and both from ${limits}.`);
  }
  const pipelines: Pipeline[] = [];
  for (const phrasing of flags.phrasing ?? [undefined]) {
    const options: Options = { ...optionsOf({ ...flags, phrasing }), input: "text" };
    pipelines.push(await loadPipeline(createHost(), options, "phrasing"));
  }
  const rivals = pipelines.slice(1).map((pipeline) => (text: string) => analyzeUtterances(pipeline, text));
  return {
    tools: { ...(await loadClipTools(pipelines[0], flags)), rivals, pitchRange: { floor, ceiling } },
    names: pipelines.map(({ context }) => context.settings.phrasing),
  };
}

async function measureCorpus(folder: string, tools: ComparisonTools, flags: Flags) {
  const clips: Measured[] = [];
  const badSounds: Fault[] = [];
  const skipped = await forEachClip(folder, tools, flags, async (clip) => {
    const heard = await readSound(clip, tools).catch((error) => {
      badSounds.push(noteFault(error, "The clip is used without F0.", flags));
      clip.files.sound = undefined;
    });
    clips.push(compareClip(clip, tools, heard?.pitch));
  });
  return { clips, skipped, badSounds };
}

async function readWorst(clips: Measured[], comparison: Comparison, tools: ComparisonTools, count: number) {
  const junctures = clips.flatMap((clip) => clip.junctures);
  const byFiles = new Map(clips.map((clip) => [clip.files, clip]));
  const excerpts: Excerpt[] = [];
  for (const kind of ["missed", "extra"] as const) {
    for (const juncture of worstOf(junctures, comparison, kind, count)) {
      excerpts.push(await readExcerpt(juncture, kind, byFiles, tools));
    }
  }
  return excerpts;
}

async function compare(folder: string, flags: Flags): Promise<void> {
  const { tools, names } = await loadTools(flags);
  const { clips, ...faults } = await measureCorpus(folder, tools, flags);
  const { pause, lengthening, reset, unlengthened = false, table } = flags;
  const thresholds = { pause, lengthening, reset };
  measureLengthening(clips, thresholds, unlengthened);
  const junctures = clips.flatMap((clip) => clip.junctures);
  const comparison: Comparison = {
    clips: clips.length,
    speakers: new Set(clips.map(({ files }) => files.speaker)).size,
    withSound: clips.filter(({ files }) => files.sound).length,
    withoutTranscript: clips.filter(({ files }) => !files.transcript).length,
    junctures: junctures.length,
    ...faults,
    thresholds,
    unlengthened,
    ...summarize(junctures, names, thresholds),
  };
  if (table)
    await writeOutput(
      table,
      writeJunctures(junctures, names, thresholds, /\.tsv$/i.test(table) ? "\t" : ","),
    );
  const writers = {
    text: () => writeText(comparison),
    json: () => writeJson(comparison),
    html: async () =>
      writeHtml(
        comparison,
        await readWorst(clips, comparison, tools, flags.worst),
        basename(resolve(folder)),
      ),
  };
  const format = flags.format ?? FORMATS.find((name) => flags.output?.toLowerCase().endsWith(`.${name}`));
  await writeOutput(flags.output, await writers[format ?? "text"]());
}

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("compare predicted phrasing with read speech")
    .argument("<folder>", "TextGrids, with .txt or .lab and .wav files beside them; subfolders are speakers")
    .option("--phrasing <names>", `one or more, with commas: ${CHOICES.phrasing.join(", ")}`, parsePhrasings)
    .addOption(
      new Option(
        "--format <name>",
        "the report's form; by default as the name of -o ends, or else text",
      ).choices(FORMATS),
    )
    .option("-o, --output <file>", "write the report to this file")
    .option("--table <file>", "also save one row for each juncture, as .csv or .tsv")
    .option("--worst <count>", "how many disagreements of each kind the HTML report draws", parseCount, 5)
    .option("--unlengthened", "take duration statistics only from phones that end no phrase")
    .option("--pause <ms>", "the least pause that marks a boundary", parsePositive, THRESHOLDS.pause)
    .option("--lengthening <sd>", "the least lengthening that does", parsePositive, THRESHOLDS.lengthening)
    .option("--reset <semitones>", "the least F0 reset that does", parsePositive, THRESHOLDS.reset)
    .option("--pitch-floor <hz>", "the lowest F0 looked for", parseNumber, SPEECH_RANGE.floor)
    .option("--pitch-ceiling <hz>", "the highest F0 looked for", parseNumber, SPEECH_RANGE.ceiling);
  addClipFlags(command);
  addOptionFlags(command, ["lang", "density", "model", "trees", "lexicon", "grammar", "unpack"]).action(
    compare,
  );
}
