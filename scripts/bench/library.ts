// What only shows from inside a process. It measures the built code, as users run it.
import { load } from "caesura";
import { createHost } from "../../dist/node/host.js";
import { loadPipeline } from "../../dist/pipeline.js";
import { toSentence } from "../../dist/utterance/to-sentence.js";

/** The ms that each stage spends on the paragraphs, in the stages' order. */
export async function timeStages(paragraphs: string[]): Promise<Map<string, number>> {
  const pipeline = await loadPipeline(createHost());
  const { reader } = pipeline.open();
  const steps = pipeline.stages.map(([name, stage]) => [name, stage(() => {})] as const);
  const spent = new Map<string, number>();
  const timed = <T>(name: string, work: () => T): T => {
    const start = performance.now();
    const result = work();
    spent.set(name, (spent.get(name) ?? 0) + performance.now() - start);
    return result;
  };
  for (const paragraph of paragraphs) {
    for (const utterance of timed("input", () => reader.push(`${paragraph}\n\n`))) {
      for (const [name, step] of steps) timed(name, () => step(utterance));
      timed("output", () => JSON.stringify(toSentence(utterance)));
    }
  }
  return spent;
}

/** For each sentence of a text that comes a word at a time, the ms from the last piece given to the result. */
export async function timeSentences(text: string): Promise<number[]> {
  const front = await load();
  let given = 0;
  function* pieces(): Generator<string> {
    for (const [piece] of text.matchAll(/\S+\s*/g)) {
      given = performance.now();
      yield piece;
    }
  }
  const delays: number[] = [];
  for await (const _ of front.stream(pieces())) delays.push(performance.now() - given);
  return delays;
}
