// The default pipeline as it would be without a parser: no arcs, and prosody models that never saw one.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { createHost } from "../../src/node/host.js";
import { loadPipeline, type Pipeline } from "../../src/pipeline.js";
import type { Host, Stage } from "../../src/utterance/stage.js";
import { NO_HEAD } from "../../src/utterance/utterance.js";
import { fitProsody } from "../prosody/fit.js";

/** What the retrained models depend on most. After any other change, delete the cache. */
const SOURCES = ["../../models/en/syntax.model", "../prosody/fit.ts", "../prosody/readers.ts"];
const CACHE = fileURLToPath(new URL("../../node_modules/.cache/caesura/no-parse", import.meta.url));

const removeArcs: Stage = () => (utterance) => {
  for (const token of utterance.tokens) Object.assign(token, { head: NO_HEAD, relation: "", rule: "" });
};

function withoutArcs(pipeline: Pipeline): Pipeline {
  const syntax = pipeline.stages.findIndex(([name]) => name === "syntax");
  pipeline.stages.splice(syntax + 1, 0, ["syntax", removeArcs]);
  return pipeline;
}

/** The folder of the retrained models. Training takes minutes, so it is kept until their sources change. */
async function retrain(): Promise<string> {
  const hash = createHash("sha256");
  for (const path of SOURCES) hash.update(readFileSync(new URL(path, import.meta.url)));
  const folder = join(CACHE, hash.digest("hex").slice(0, 16));
  if (existsSync(folder)) return folder;
  console.error("Training the prosody models without a parse; --quick leaves this row out.");
  const pipeline = await loadPipeline(
    createHost(),
    { input: "text", phrasing: "rules", accents: "horne" },
    "phi",
  );
  const draft = `${folder}.draft`;
  for (const [path, bytes] of await fitProsody(withoutArcs(pipeline))) {
    mkdirSync(dirname(join(draft, path)), { recursive: true });
    writeFileSync(join(draft, path), bytes);
  }
  renameSync(draft, folder);
  return folder;
}

/** A host whose data comes from `folder`, where that has the file. */
function overlay(folder: string): Host {
  const [shipped, retrained] = [createHost(), createHost(folder)];
  const bytes = (path: string) => (existsSync(join(folder, path)) ? retrained : shipped).assets.bytes(path);
  return { ...shipped, assets: { ...shipped.assets, bytes } };
}

export async function loadWithoutParse(): Promise<Pipeline> {
  return withoutArcs(await loadPipeline(overlay(await retrain())));
}
