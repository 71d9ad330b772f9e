import type { Pipeline } from "./pipeline.js";
import type { Sentence } from "./utterance/sentence.js";

export type Pieces = Iterable<string> | AsyncIterable<string>;

/** A loaded front end. Each call reads one document, and nothing is kept between calls. */
export interface FrontEnd {
  analyze(text: string): Sentence[];
  stream(pieces: Pieces): AsyncIterable<Sentence>;
}

export function createFrontEnd(pipeline: Pipeline): FrontEnd {
  return {
    analyze(text) {
      const { reader, finish } = pipeline.open();
      return [...reader.push(text), ...reader.end()].flatMap((utterance) => finish(utterance) ?? []);
    },
    async *stream(pieces) {
      const { reader, finish } = pipeline.open();
      for await (const piece of pieces)
        yield* reader.push(piece).flatMap((utterance) => finish(utterance) ?? []);
      yield* reader.end().flatMap((utterance) => finish(utterance) ?? []);
    },
  };
}
