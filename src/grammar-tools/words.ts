import { BREAK_MARKS } from "../output/text.js";
import { NO_HEAD, type Token, type Word } from "../utterance/utterance.js";

// A word is named as it is written. Where a sentence repeats it, `the#2` is the second.

export function nameWord(tokens: readonly Token[], word: number): string {
  const { text } = tokens[word];
  const nth = tokens.slice(0, word + 1).filter((token) => token.text === text).length;
  return nth > 1 ? `${text}#${nth}` : text;
}

/** The index of the word that `name` means, or -1. Case counts only where it tells two words apart. */
export function findWord(tokens: readonly Token[], name: string): number {
  const [, text = name, nth = "1"] = /^(.+)#(\d+)$/.exec(name) ?? [];
  const among = (same: (token: Token) => boolean): number | undefined =>
    [...tokens.keys()].filter((at) => same(tokens[at]))[Number(nth) - 1];
  const lower = text.normalize().toLowerCase();
  return among((token) => token.text === text) ?? among(({ form }) => form.toLowerCase() === lower) ?? -1;
}

export const ROOT = "ROOT";

/** Whether a word has a regent or is the one root. The head of a fragment is neither. */
export const isAttached = (tokens: readonly Token[], word: number): boolean =>
  tokens[word].head !== NO_HEAD ||
  tokens.every(({ relation }, at) => (relation === "root") === (at === word));

/** A word's arc as `nsubj(sees, She)`: the relation, the regent and the dependent. */
export function printArc(tokens: readonly Token[], word: number): string {
  const { head, relation } = tokens[word];
  const name = nameWord(tokens, word);
  if (!isAttached(tokens, word)) return `${name} unattached`;
  return `${relation}(${head === NO_HEAD ? ROOT : nameWord(tokens, head)}, ${name})`;
}

export function printTags({ upos, feats }: Token): string {
  const features = Object.entries(feats).map((pair) => pair.join("="));
  return features.length > 0 ? `${upos}(${features.join(", ")})` : upos;
}

/** The written words, with `mark` of its break index after each but the last. */
export function printBreaks(words: readonly Word[], mark = (index: number) => BREAK_MARKS[index]): string {
  // A token that is read as several words is shown once.
  const written = words.filter(({ lastToken }, at) => lastToken !== words[at + 1]?.lastToken);
  return written
    .flatMap((word, at) => [word.text, at < written.length - 1 ? mark(word.break) : ""])
    .filter(Boolean)
    .join(" ");
}
