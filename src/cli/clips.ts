import type { Command } from "commander";
import { findClips } from "../node/corpus.js";
import { analyzeUtterances, type Pipeline } from "../pipeline.js";
import { type Clip, type ClipTools, readClip } from "../speech/clip.js";
import type { Fault } from "../speech/comparison.js";
import { loadHearing, type TierOptions } from "../speech/recording.js";
import { CaesuraError } from "../utterance/errors.js";
import { inFile, isBadInput } from "./documents.js";
import { createProgress, describeWarning, report } from "./report.js";

export interface ClipFlags extends TierOptions {
  quiet?: boolean;
}

/** Adds the flags of the commands that read TextGrids. */
export function addClipFlags(command: Command): Command {
  return command
    .option("--word-tier <name>", "the tier of words, if its name is unusual")
    .option("--phone-tier <name>", "the tier of phones, if its name is unusual")
    .option("--break-tier <name>", "the tier of ToBI break indices, if its name is unusual")
    .option("--tone-tier <name>", "the tier of ToBI tones, if its name is unusual")
    .option(
      "--silence <label>",
      "a further label of silence; may be repeated",
      (label, earlier: string[] = []) => [...earlier, label],
    )
    .option("-q, --quiet", "print no warnings and no progress");
}

export async function loadClipTools(pipeline: Pipeline, flags: ClipFlags): Promise<ClipTools> {
  const { assets, files } = pipeline.context;
  return {
    files,
    hear: await loadHearing(assets, flags),
    analyze: (text) => analyzeUtterances(pipeline, text),
  };
}

/** Warns of a bad file, and says what follows from it. Any other error is thrown again. */
export function noteFault(error: unknown, outcome: string, { quiet }: ClipFlags): Fault {
  if (!isBadInput(error)) throw error;
  const { code, problem, place } = error;
  if (!quiet) report(describeWarning({ code, message: `${problem} ${outcome}` }, place));
  return { file: place.file ?? "", cause: problem };
}

/** Has `take` see each clip of a folder that can be read and aligned, and gives the others. */
export async function forEachClip(
  folder: string,
  tools: ClipTools,
  flags: ClipFlags,
  take: (clip: Clip) => void | Promise<void>,
): Promise<Fault[]> {
  const clips = await findClips(folder);
  const progress = createProgress("Reading clips", clips.length, flags.quiet);
  const skipped: Fault[] = [];
  for (const [done, files] of clips.entries()) {
    progress.update(done);
    try {
      await take(await readClip(files, tools));
    } catch (error) {
      const placed = inFile(error, files.transcript ?? files.textGrid);
      if (clips.length === 1) throw placed;
      skipped.push(noteFault(placed, "The clip is skipped.", flags));
    }
  }
  progress.end();
  if (skipped.length < clips.length) return skipped;
  const problem = `None of its ${clips.length} clips can be used. The first, ${skipped[0].file}: ${skipped[0].cause}`;
  throw new CaesuraError("no-clips", problem, { file: folder });
}
