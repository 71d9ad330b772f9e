import type { Grammar, TaggedWord } from "../grammar/grammar.js";
import { BUDGET } from "../parser/budget.js";
import { Parser } from "../parser/parser.js";

/** What a grammar makes of sentences by itself, with nothing ranked or pruned. */
export interface Ambiguity {
  sentences: number;
  /** The length from which sentences were left out, if any were. */
  cutOff: number | undefined;
  /** The number of analyses of each spanned sentence, the least first. */
  counts: bigint[];
}

/** A corpus has many sentences, so each gets a small part of the parser's budget. */
const EDGES = 400_000;

/** Counts analyses from the shortest sentences up. It stops at the first length that is too much work. */
export function measureAmbiguity(grammar: Grammar, corpus: readonly (readonly TaggedWord[])[]): Ambiguity {
  const parser = new Parser(grammar, { budget: { ...BUDGET, edges: EDGES } });
  const measured: { length: number; count: bigint }[] = [];
  let cutOff: number | undefined;
  for (const words of corpus.toSorted((a, b) => a.length - b.length)) {
    const count = parser.parse(words)?.count();
    if (count === undefined) {
      cutOff = words.length;
      break;
    }
    measured.push({ length: words.length, count });
  }
  // Part of a length would favour its least ambiguous sentences.
  const counts = measured.filter(({ length }) => length !== cutOff).map(({ count }) => count);
  const spanned = counts.filter((count) => count > 0n).sort((a, b) => Number(a - b));
  return { sentences: counts.length, cutOff, counts: spanned };
}
