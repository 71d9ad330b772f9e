import { createHost } from "../node/host.js";
import { writeOutput } from "../node/output.js";
import { adaptPhrasing } from "../phrasing/adapt.js";
import { analyzeUtterances, loadPipeline } from "../pipeline.js";
import type { Clip } from "../speech/clip.js";
import { type Juncture, measureClip, THRESHOLDS } from "../speech/junctures.js";
import { writeGain } from "../speech/report/gain.js";
import { groupBy } from "../speech/statistics.js";
import { summarize } from "../speech/summary.js";
import { withhold } from "../speech/withhold.js";
import { CaesuraError } from "../utterance/errors.js";
import type { Options } from "../utterance/options.js";
import type { Utterance } from "../utterance/utterance.js";
import { forEachClip, loadClipTools } from "./clips.js";
import { optionsOf } from "./flags.js";
import type { TrainingFlags } from "./train.js";

/** A sentence as the speaker read it. */
interface Example {
  utterance: Utterance;
  /** In ms, after each word. */
  pauses: (number | undefined)[];
  junctures: Juncture[];
  /** The whole of its clip's transcript. */
  text: string;
}

function examplesOf(clip: Clip): Example[] {
  const after = new Map(
    measureClip(clip, []).junctures.map((juncture) => [clip.words[juncture.index], juncture]),
  );
  return clip.utterances
    .map((utterance) => ({
      utterance,
      pauses: utterance.words.map((word) => after.get(word)?.heard.pause),
      junctures: utterance.words.flatMap((word) => after.get(word) ?? []),
      text: clip.text,
    }))
    .filter(({ junctures }) => junctures.length > 0);
}

/** Adds to each juncture the break that a model predicts there; without one, the model of `options`. */
async function predict(examples: Example[], options: Options, model?: Uint8Array): Promise<void> {
  const { assets, files } = createHost();
  const name = "the adapted model";
  const bytes = async (path: string): Promise<Uint8Array> =>
    model && path === name ? model : files.bytes(path);
  const host = { assets, files: { ...files, bytes } };
  const pipeline = await loadPipeline(host, model ? { ...options, model: name } : options, "phrasing");
  for (const [text, own] of groupBy(examples, (example) => example.text)) {
    const words = analyzeUtterances(pipeline, text).flatMap((utterance) => utterance.words);
    for (const juncture of own.flatMap((example) => example.junctures))
      juncture.breaks.push(words[juncture.index].break);
  }
}

export async function trainPhrasing(folder: string, flags: TrainingFlags): Promise<void> {
  const options: Options = { ...optionsOf(flags), input: "text", phrasing: "learned" };
  const pipeline = await loadPipeline(createHost(), options, "phi");
  const clips: Example[][] = [];
  const skipped = await forEachClip(folder, await loadClipTools(pipeline, flags), flags, (clip) => {
    clips.push(examplesOf(clip));
  });
  const { kept, withheld } = withhold(clips.flat(), flags.withhold);
  const hasPause = kept.some(({ pauses }) => pauses.some((pause = 0) => pause >= THRESHOLDS.pause));
  if (withheld.length === 0 || !hasPause) {
    const problem =
      "There is too little to learn from: it takes two sentences or more, with pauses between words.";
    throw new CaesuraError("bad-corpus", problem, { file: folder });
  }
  const model = await adaptPhrasing(pipeline.context, kept);
  await predict(withheld, options);
  await predict(withheld, options, model);
  await writeOutput(flags.output, model);
  if (flags.output === "-") return;
  const summary = summarize(
    withheld.flatMap(({ junctures }) => junctures),
    ["before", "after"],
    THRESHOLDS,
  );
  const sizes = { kept: kept.length, withheld: withheld.length, skipped: skipped.length };
  await writeOutput(undefined, `${writeGain(summary, sizes)}Use it with --model ${flags.output}.\n`);
}
