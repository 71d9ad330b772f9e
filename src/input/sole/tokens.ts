import type { Segmenter } from "../../utterance/stage.js";
import type { Token } from "../../utterance/utterance.js";
import type { Entry } from "./document.js";

/** The words of a list as running text. For each of its characters: its entry, and its span in the source. */
interface Running {
  text: string;
  owners: Entry[];
  starts: number[];
  ends: number[];
  /** Where a `punct` ends a sentence, and the text's end. */
  stops: number[];
}

function runTogether(entries: readonly Entry[], source: string): Running {
  const running: Running = { text: "", owners: [], starts: [], ends: [], stops: [] };
  for (const entry of entries) {
    const add = (text: string, spanOf: (at: number) => [number, number]): void => {
      running.text += text;
      for (let at = 0; at < text.length; at++) {
        const [start, end] = spanOf(at);
        running.owners.push(entry);
        running.starts.push(start);
        running.ends.push(end);
      }
    };
    // Marks stand in attributes, so they get an empty span at the word's edge.
    const addMarks = (marks: string, place: number): void => add(marks, () => [place, place]);
    const { prepunct = "", punct = "" } = entry.element.attributes;
    addMarks(prepunct, entry.start);
    entry.texts.forEach(({ text, start, end }, index) => {
      const verbatim = source.slice(start, end) === text;
      const kept = (index === entry.texts.length - 1 ? text.trimEnd() : text).replace(/\s/g, " ");
      add(kept, (at) => (verbatim ? [start + at, start + at + 1] : [start, end]));
    });
    addMarks(`${punct} `, running.ends.at(-1) ?? entry.end);
    if (/[.!?]/.test(punct)) running.stops.push(running.text.length);
  }
  running.stops.push(running.text.length);
  return running;
}

/** Greek writes a question mark as ";" and a semicolon as a raised dot. */
const withLatinMarks = (text: string): string =>
  text.replace(/[;\u037e]/g, "?").replace(/[\u00b7\u0387]/g, ";");

/** Cuts a word list into sentences of tokens, placed in the source, and tells which tokens each entry gave. */
export function tokenizeEntries(
  entries: readonly Entry[],
  source: string,
  segmenter: Segmenter,
  greek: boolean,
) {
  const { text, owners, starts, ends, stops } = runTogether(entries, source);
  const sentences: Token[][] = [];
  const byEntry = new Map(entries.map((entry): [Entry, Token[]] => [entry, []]));
  stops.forEach((stop, at) => {
    const offset = stops[at - 1] ?? 0;
    const written = text.slice(offset, stop);
    const piece = greek ? withLatinMarks(written) : written;
    for (
      let span = segmenter.nextSentence(piece, 0, true);
      span;
      span = segmenter.nextSentence(piece, span.end, true)
    ) {
      const tokens = segmenter.tokenize(piece, span.start, span.end);
      for (const token of tokens) {
        byEntry.get(owners[offset + token.start])?.push(token);
        token.text = written.slice(token.start, token.end);
        [token.start, token.end] = [starts[offset + token.start], ends[offset + token.end - 1]];
      }
      if (tokens.length > 0) sentences.push(tokens);
    }
  });
  return { sentences, tokensOf: (entry: Entry): Token[] => byEntry.get(entry) ?? [] };
}
