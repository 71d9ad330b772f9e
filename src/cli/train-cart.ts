import { isFolder, readCorpusFile } from "../node/corpus.js";
import { createHost } from "../node/host.js";
import { writeOutput } from "../node/output.js";
import { analyzeUtterances, loadPipeline, type Pipeline } from "../pipeline.js";
import { learnTrees, testTrees } from "../speech/cart-training.js";
import {
  type Labelled,
  labelByAnnotation,
  labelByTable,
  labelByTiers,
  readPassages,
} from "../speech/labelled.js";
import { writeTrees } from "../speech/report/trees.js";
import { withhold } from "../speech/withhold.js";
import { packTrees } from "../utterance/cart.js";
import { TREE_NAMES } from "../utterance/cart-features.js";
import { CaesuraError, type Warning } from "../utterance/errors.js";
import type { Options } from "../utterance/options.js";
import { loadToneGroups } from "../utterance/tobi-groups.js";
import { type ClipFlags, forEachClip, loadClipTools } from "./clips.js";
import { inFile } from "./documents.js";
import { optionsOf } from "./flags.js";
import { createProgress, describeWarning, report } from "./report.js";
import type { TrainingFlags } from "./train.js";

type Reader = (path: string) => Promise<Labelled[]>;

async function readFolder(folder: string, pipeline: Pipeline, flags: ClipFlags): Promise<Labelled[]> {
  const groups = await loadToneGroups(pipeline.context.assets);
  const clips: Labelled[][] = [];
  await forEachClip(folder, await loadClipTools(pipeline, flags), flags, (clip) => {
    clips.push(labelByTiers(clip, groups));
  });
  return clips.flat();
}

function readTable(table: string, path: string, pipeline: Pipeline, flags: ClipFlags): Labelled[] {
  const passages = readPassages(table, path);
  const progress = createProgress("Analysing", passages.length, flags.quiet);
  const corpus = passages.flatMap((passage, done) => {
    progress.update(done);
    return labelByTable(passage, analyzeUtterances(pipeline, passage.text));
  });
  progress.end();
  return corpus;
}

/** Gives a reader of labelled corpora of any kind, which keeps the sentences that have a label. */
export function createCorpusReader(flags: ClipFlags & Options): Reader {
  const host = createHost();
  const warned = new Set<string>();
  let file = "";
  const onWarning = (warning: Warning): void => {
    if (!flags.quiet && !warned.has(warning.code)) report(describeWarning(warning, { file }));
    warned.add(warning.code);
  };
  const pipelines: Partial<Record<"text" | "sole", Promise<Pipeline>>> = {};
  const pipeline = (input: "text" | "sole"): Promise<Pipeline> =>
    (pipelines[input] ??= loadPipeline(host, { ...optionsOf(flags), input, onWarning }, "phi"));
  const read: Reader = async (path) => {
    if (await isFolder(path)) return readFolder(path, await pipeline("text"), flags);
    const text = await readCorpusFile(host.files, path);
    if (!/^\s*<(?!file>)/.test(text)) return readTable(text, path, await pipeline("text"), flags);
    return labelByAnnotation(analyzeUtterances(await pipeline("sole"), text));
  };
  return async (path) => {
    file = path;
    warned.clear();
    const all = await read(path).catch((error) => Promise.reject(inFile(error, path)));
    const corpus = all.filter(({ labels }) => labels.some((word) => TREE_NAMES.some((name) => word[name])));
    if (corpus.length > 0) return corpus;
    const problem =
      "It holds no labels. A table needs its columns, SOLE bi, accent or endtone on <w>, and TextGrids ToBI tiers.";
    throw new CaesuraError("bad-corpus", problem, { file: path });
  };
}

export async function trainCart(paths: string[], flags: TrainingFlags & { test?: string }): Promise<void> {
  const read = createCorpusReader(flags);
  let corpus: Labelled[] = [];
  for (const path of paths) corpus = corpus.concat(await read(path));
  const { kept, withheld } = flags.test
    ? { kept: corpus, withheld: await read(flags.test) }
    : withhold(corpus, flags.withhold);
  if (withheld.length === 0) {
    throw new CaesuraError("bad-corpus", "One sentence is too few to both learn and test. Add more.", {
      file: paths[0],
    });
  }
  const progress = createProgress("Growing trees", TREE_NAMES.length, flags.quiet);
  const trees = learnTrees(kept, progress.update);
  progress.end();
  await writeOutput(flags.output, packTrees(trees));
  if (flags.output === "-") return;
  const closing = `Learned from ${kept.length} sentences and tested on ${withheld.length}. Use it with --trees ${flags.output}.`;
  await writeOutput(undefined, `${writeTrees(trees, testTrees(withheld, trees))}\n${closing}\n`);
}
