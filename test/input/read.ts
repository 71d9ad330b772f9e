import { loadInput } from "../../src/input/input.js";
import { createHost } from "../../src/node/host.js";
import { loadSegmenter } from "../../src/text/segmenter.js";
import type { Warning } from "../../src/utterance/errors.js";
import { type Options, settle } from "../../src/utterance/options.js";
import type { Utterance } from "../../src/utterance/utterance.js";

/** The input stage alone, for one kind of input. */
export async function loadReading(input: Options["input"], host = createHost()) {
  const context = { ...host, settings: settle({ input }) };
  const openReader = await loadInput(context, await loadSegmenter(context));
  const open = (warnings: Warning[] = []) => openReader((warning) => warnings.push(warning));
  const read = (pieces: string | string[], warnings?: Warning[]): Utterance[] => {
    const reader = open(warnings);
    return [...[pieces].flat().flatMap((piece) => reader.push(piece)), ...reader.end()];
  };
  return { open, read };
}

export const textOf = ({ tokens }: Utterance): string =>
  tokens
    .map((token) => token.text + (token.spaceAfter ? " " : ""))
    .join("")
    .trim();

/** Sentences with " ‖ " between, each block but a paragraph led by its kind. */
export const outline = (utterances: Utterance[]): string =>
  utterances
    .map((each) => (each.opensBlock && each.block !== "paragraph" ? `${each.block}: ` : "") + textOf(each))
    .join(" ‖ ");

/** Each sentence's elements, with the source that they cover. */
export const elementsOf = (source: string, utterances: Utterance[]): string[] =>
  utterances.map(({ markup }) =>
    markup.map(({ element, start, end }) => `${element}(${source.slice(start, end)})`).join(" "),
  );

export function cutAt(text: string, places: number[]): string[] {
  const cuts = [0, ...places.map((place) => place % (text.length + 1)).sort((a, b) => a - b), text.length];
  return cuts.slice(1).map((end, index) => text.slice(cuts[index], end));
}
