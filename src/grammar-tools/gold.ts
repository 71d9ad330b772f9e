import { NO_HEAD, newToken, type Token, type Utterance } from "../utterance/utterance.js";

// Judging an analysis by a treebank's.

/** The arcs of one analysis that a treebank has, and those that it has not. */
export interface Marks {
  right: number;
  wrong: number;
}

export const withoutSubtype = (relation: string): string => relation.split(":")[0];

/** An arc without a label is judged by its regent alone. */
export function isRight({ head, relation }: Token, gold: Token): boolean {
  return (
    head === gold.head && (relation === "dep" || withoutSubtype(relation) === withoutSubtype(gold.relation))
  );
}

/** Punctuation does not count, nor does a word that has no regent. */
export function mark(tokens: readonly Token[], gold: readonly Token[]): Marks {
  const attached = [...tokens.keys()].filter(
    (at) => tokens[at].head !== NO_HEAD && gold[at].upos !== "PUNCT",
  );
  const right = attached.filter((at) => isRight(tokens[at], gold[at])).length;
  return { right, wrong: attached.length - right };
}

/** Takes any given arcs off a sentence, so that the parser gives it its own, and returns the words as they were. */
export function takeGold(utterance: Utterance): Token[] | undefined {
  const gold = utterance.parsed ? utterance.tokens.map((token) => ({ ...token })) : undefined;
  for (const token of utterance.tokens) Object.assign(token, { head: NO_HEAD, relation: "" });
  utterance.parsed = false;
  return gold;
}

/** A treebank's tokens with no tags or arcs, for the tagger to fill in. */
export const untagged = (gold: readonly Token[]): Token[] =>
  gold.map(({ text, form, start, end, spaceAfter }) => newToken(text, form, start, end, spaceAfter));
