import { readFileSync } from "node:fs";
import { createHost } from "../../src/node/host.js";
import { analyzeUtterances, loadPipeline } from "../../src/pipeline.js";

/** Gives a function from text to its pronounced words. `files` are the user's lexicons, by name. */
export async function loadSpeaker(options = {}, files = {}) {
  const host = { ...createHost(), files: { text: async (name) => files[name], bytes: undefined } };
  const pipeline = await loadPipeline(host, { ...options, lexicon: Object.keys(files) }, "pronunciation");
  return (text) => analyzeUtterances(pipeline, text).flatMap(({ words }) => words);
}

export const readCases = (name) =>
  readFileSync(new URL(name, import.meta.url), "utf8")
    .split("\n")
    .filter((line) => line && !line.startsWith("#"));

const MARK = /(\p{L}+)\/([^\s.,?!]+)/gu;

/** What is wrong with the sounds of a line such as "We live/ɪv here." */
export function faultsOf(say, line) {
  const words = say(line.replace(MARK, "$1"));
  return [...line.matchAll(MARK)].flatMap(({ index, 2: sounds }) => {
    const start = line.slice(0, index).replace(MARK, "$1").length;
    const ipa = words.find((word) => word.start === start)?.ipa;
    return ipa?.includes(sounds) ? [] : [`${line} gave ${ipa}`];
  });
}
