import { checkChoice } from "../utterance/errors.js";
import type { Sentence } from "../utterance/sentence.js";
import { textWriter } from "./text.js";
import { eachSentence, type WriteOptions, type Writer } from "./writer.js";

export type { WriteOptions, Writer };

const WRITERS = {
  text: textWriter,
  json: () => eachSentence((sentence) => `${JSON.stringify(sentence)}\n`),
} satisfies Record<string, (options: WriteOptions) => Writer>;

export type Format = keyof typeof WRITERS;

export const FORMATS = Object.keys(WRITERS) as readonly Format[];

/** A writer for one document, which takes its sentences as they come. */
export function createWriter(format: Format, options: WriteOptions = {}): Writer {
  return WRITERS[checkChoice("format", format, FORMATS)](options);
}

/** The sentences in one of the `FORMATS`. No sentences give the empty string. */
export function write(sentences: Iterable<Sentence>, format: Format, options: WriteOptions = {}): string {
  const writer = createWriter(format, options);
  let output = "";
  for (const sentence of sentences) output += writer.push(sentence);
  return output + writer.end();
}
