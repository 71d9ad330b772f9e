import type { Node } from "../utterance/tree.js";
import { explain, type Word } from "../utterance/utterance.js";

/** The runs of words between breaks. */
export function phrasesOf(nodes: Node[]): Node[][] {
  const phrases: Node[][] = [];
  let from = 0;
  for (const { word, index } of nodes) {
    if (word.break < 3 && index < nodes.length - 1) continue;
    phrases.push(nodes.slice(from, index + 1));
    from = index + 1;
  }
  return phrases;
}

export const isGiven = ({ word }: Node): boolean => word.status === "given" || word.status === "shared";
export const isNarrow = ({ word }: Node): boolean => word.focus || word.status === "contrast";

/** The prominence that the author laid down, outright or by naming an accent. */
export const fixedProminence = ({ word: { fixed } }: Node): Word["prominence"] | undefined =>
  fixed?.prominence ?? (fixed?.accent ? 1 : undefined);

/** Adds to the reasons that the word's accent has so far. */
export function addReason(word: Word, reason: string): void {
  explain(word, "accent", word.why?.accent ? `${word.why.accent}; ${reason}` : reason);
}
