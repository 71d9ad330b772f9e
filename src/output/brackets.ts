import { NO_HEAD, type Token } from "../utterance/utterance.js";

const CLOSE = -1;

/**
 * One line in the notation of Lindström, Bretan and Ljungqvist: each word in brackets with its
 * dependents after it, and all unattached words under `Sigma`. Bare punctuation is left out.
 */
export function toBrackets(tokens: readonly Token[]): string {
  const roots: number[] = [];
  const dependents = tokens.map((): number[] => []);
  const regents = new Set(tokens.map(({ head }) => head));
  tokens.forEach(({ head, upos }, word) => {
    if (upos !== "PUNCT" || regents.has(word)) (head === NO_HEAD ? roots : dependents[head]).push(word);
  });
  let text = "";
  const pending = roots.reverse();
  for (let word = pending.pop(); word !== undefined; word = pending.pop()) {
    if (word === CLOSE) {
      text += "]";
      continue;
    }
    text += ` [${tokens[word].text.replace(/\s/g, " ").replace(/[[\] \\]/g, "\\$&")}`;
    pending.push(CLOSE, ...dependents[word].reverse());
  }
  return `[Sigma [${text.trimStart()}]]\n`;
}
