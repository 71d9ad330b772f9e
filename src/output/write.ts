import { checkChoice, wrongCall } from "../utterance/errors.js";
import type { Sentence } from "../utterance/sentence.js";
import { festivalWriter } from "./festival.js";
import { phoWriter } from "./pho.js";
import { PHONEME_DIALECTS, phonemeWriter } from "./phonemes.js";
import { spokenWriter } from "./spoken.js";
import { SSML_DIALECT_NAMES, ssmlWriter } from "./ssml/ssml.js";
import { svgWriter } from "./svg/sentence.js";
import { textWriter } from "./text.js";
import { textGridWriter } from "./textgrid.js";
import { eachSentence, type WriteOptions, type Writer } from "./writer.js";

export type { WriteOptions, Writer };

const WRITERS = {
  text: textWriter,
  json: () => eachSentence((sentence) => `${JSON.stringify(sentence)}\n`),
  ssml: ssmlWriter,
  spoken: spokenWriter,
  phonemes: phonemeWriter,
  textgrid: textGridWriter,
  pho: phoWriter,
  festival: festivalWriter,
  svg: svgWriter,
} satisfies Record<string, (options: WriteOptions) => Writer>;

export type Format = keyof typeof WRITERS;

export const FORMATS = Object.keys(WRITERS) as readonly Format[];

/** The first of each format is its default. */
export const DIALECTS = { ssml: SSML_DIALECT_NAMES, phonemes: PHONEME_DIALECTS };

/** The formats that an option is for. With another it would do nothing, which the caller should hear. */
const SCOPES: Partial<Record<keyof WriteOptions, readonly Format[]>> = {
  dialect: ["ssml", "phonemes"],
  split: ["ssml"],
  voice: ["ssml"],
  tones: ["phonemes"],
};

/** A writer for one document, which takes its sentences as they come. */
export function createWriter(format: Format, options: WriteOptions = {}): Writer {
  const makeWriter = WRITERS[checkChoice("format", format, FORMATS)];
  for (const [option, formats] of Object.entries(SCOPES)) {
    if (options[option as keyof WriteOptions] && !formats.includes(format)) {
      throw wrongCall(`${option} is for the format ${formats.join(" or ")}, not ${format}.`);
    }
  }
  return makeWriter(options);
}

/** The sentences in one of the `FORMATS`. No sentences give the empty string. */
export function write(sentences: Iterable<Sentence>, format: Format, options: WriteOptions = {}): string {
  const refuse = (): never => {
    throw wrongCall("write takes a list of the sentences that analyze or stream gives.");
  };
  if (typeof sentences?.[Symbol.iterator] !== "function") refuse();
  const writer = createWriter(format, options);
  let output = "";
  for (const sentence of sentences)
    output += Array.isArray(sentence?.words) ? writer.push(sentence) : refuse();
  return output + writer.end();
}
