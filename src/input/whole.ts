import type { DocumentReader } from "../utterance/stage.js";
import type { Utterance } from "../utterance/utterance.js";

/** A reader for a document that can only be read once all of it has come. */
export function wholeDocumentReader(read: (source: string) => Utterance[]): DocumentReader {
  let source = "";
  return {
    push(piece) {
      source += piece;
      return [];
    },
    flush: () => [],
    end: () => (source.trim() ? read(source) : []),
  };
}
