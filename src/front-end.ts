import { type Chunk, type ChunkOptions, checkChunkOptions, createChunker } from "./chunks.js";
import { slices } from "./input/source.js";
import type { Pipeline } from "./pipeline.js";
import { createStream, type Pieces, type Stream, type StreamOptions } from "./stream.js";
import { wrongCall } from "./utterance/errors.js";
import type { Options } from "./utterance/options.js";
import type { Sentence } from "./utterance/sentence.js";
import { toSentence } from "./utterance/to-sentence.js";
import type { Utterance } from "./utterance/utterance.js";

/** A handler for one document's warnings, in place of the one given to `load`. */
type DocumentOptions = Pick<Options, "onWarning">;

/** A loaded front end. Each call reads one document, and nothing is kept between calls. */
export interface FrontEnd {
  analyze(text: string, options?: DocumentOptions): Sentence[];
  /** The sentences of `analyze`, each as soon as what follows shows that it has ended. */
  stream(pieces: Pieces, options?: DocumentOptions & StreamOptions): Stream<Sentence>;
  /** As `stream`, with each sentence cut at its strongest phrase boundaries to keep a limit. */
  chunks(pieces: Pieces, options?: DocumentOptions & StreamOptions & ChunkOptions): Stream<Chunk>;
}

/** The most utterances that go through the stages together. */
const LARGEST_BATCH = 64;

const isSaid = ({ words, markup }: Utterance): boolean => words.length > 0 || markup.length > 0;

export function createFrontEnd(pipeline: Pipeline): FrontEnd {
  function open<T>(options: DocumentOptions, view: (sentence: Sentence, utterance: Utterance) => T[]) {
    const { reader, run } = pipeline.open(options.onWarning);
    let done = 0;
    function* results(utterances: Utterance[]): Generator<T> {
      while (utterances.length > 0) {
        // Batches start small, so that a document's first sentences wait for no others.
        const batch = utterances.splice(0, Math.min(done + 1, LARGEST_BATCH));
        done += batch.length;
        run(batch);
        for (const utterance of batch) if (isSaid(utterance)) yield* view(toSentence(utterance), utterance);
      }
    }
    return { reader, results };
  }
  return {
    analyze(text, options = {}) {
      if (typeof text !== "string") throw wrongCall(`The text must be a string, but it is ${typeof text}.`);
      const { reader, results } = open(options, (sentence) => [sentence]);
      const sentences = [...slices(text)].flatMap((slice) => [...results(reader.push(slice))]);
      return [...sentences, ...results(reader.end())];
    },
    stream(pieces, options = {}) {
      const { reader, results } = open(options, (sentence) => [sentence]);
      return createStream(pieces, options, reader, results);
    },
    chunks(pieces, options = {}) {
      checkChunkOptions(options);
      const { reader, results } = open(options, createChunker(options));
      return createStream(pieces, options, reader, results);
    },
  };
}
