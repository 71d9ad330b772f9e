import { createFrontEnd, type FrontEnd } from "./front-end.js";
import { createHost } from "./node/host.js";
import { loadPipeline } from "./pipeline.js";
import { wrongCall } from "./utterance/errors.js";
import type { Options } from "./utterance/options.js";

export type { Chunk, ChunkOptions } from "./chunks.js";
export { type Format, type WriteOptions, write } from "./output/write.js";
export type { Stream, StreamOptions } from "./stream.js";
export { CaesuraError, type Place, type Warning } from "./utterance/errors.js";
export type { Language, Markup, Sentence, SpokenWord } from "./utterance/sentence.js";
export type { FrontEnd, Options };

/** Loads the data and models that `options` call for. Do it once, and use the front end for any number of texts. */
export async function load(options: Options = {}): Promise<FrontEnd> {
  if (typeof options !== "object" || options === null) {
    throw wrongCall('load takes an object of options, such as { lang: "en" }.');
  }
  return createFrontEnd(await loadPipeline(createHost(options.assets), options));
}
