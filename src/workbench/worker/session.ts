import { SPEECH_THRESHOLD } from "../../parser/stage.js";
import { loadPipeline, loadTagger } from "../../pipeline.js";
import type { Files, Host } from "../../utterance/stage.js";
import type { Job, Reply, Strategies } from "../messages.js";
import { analyze } from "./analyze.js";
import { createCompiler } from "./compiler.js";

/** Keeps the result for the latest key only. A failure is not kept. */
function latest<Key, Value>(make: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  let kept: { id: string; value: Value } | undefined;
  return async (key) => {
    const id = JSON.stringify(key);
    if (kept?.id !== id) kept = { id, value: await make(key) };
    return kept.value;
  };
}

/** Fetches each of the package's files once. */
function remembering(files: Files): Files {
  const once = <T>(read: (path: string) => Promise<T>) => {
    const known = new Map<string, T>();
    return async (path: string): Promise<T> => {
      const content = known.get(path) ?? (await read(path));
      known.set(path, content);
      return content;
    };
  };
  return { bytes: once(files.bytes), text: once(files.text) };
}

/** Does jobs one at a time, loading and compiling only what has changed since the last. */
export function createSession(given: Host, send: (reply: Reply) => void): (job: Job) => Promise<void> {
  const host = { ...given, assets: remembering(given.assets) };
  const load = latest(async (strategies: Strategies) => {
    const pipeline = await loadPipeline(host, { ...strategies, threshold: SPEECH_THRESHOLD, explain: true });
    return { pipeline, tag: await loadTagger(pipeline.context) };
  });
  const compilerFor = latest(async (lang: string) => latest(await createCompiler(host.assets, lang)));
  return async (job) => {
    const [compile, loaded] = await Promise.all([compilerFor(job.strategies.lang), load(job.strategies)]);
    send({ kind: "computing" });
    const { checks, parser } = await compile(job.draft);
    send({ kind: "checked", checks });
    send({ kind: "done", result: analyze({ ...loaded, parser }, job) });
  };
}
