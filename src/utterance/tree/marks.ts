import type { Token, Word } from "../utterance.js";

/** The punctuation after a word, as phrasing hears it. A `hyphen` is any mark that ties two words together. */
export type Mark = "" | "hyphen" | "comma" | "dash" | "bracket" | "ellipsis" | "colon" | "semicolon" | "stop";

/** The strongest first. A bare full stop inside a sentence belongs to an abbreviation, so it is not here. */
const MARKS: [Mark, RegExp][] = [
  ["ellipsis", /…|\.\./],
  ["stop", /[?!]|\.["')\]»]/],
  ["semicolon", /[;·]/],
  ["colon", /:/],
  ["dash", /[—―–|•→]|--/],
  ["bracket", /[()[\]{}]/],
  ["comma", /,/],
];

/** With no space on either side, as in "3:1", "file(s)" and "London–Paris". */
const TIES = /^[-‐‑–:/.([]$/;

const LIST_NUMBER = /^(?:[\d.]+|[a-z]|[ivx]+)$/;

export function markAfter(word: Word, next: Word | undefined, tokens: Token[]): Mark {
  const { punctuation, lastToken } = word;
  if (!next) return "stop";
  if (punctuation === "") return "";
  if (punctuation === ",") return "comma";
  const spaceBefore = tokens[lastToken].spaceAfter;
  const spaceAfter = next.firstToken > 0 && tokens[next.firstToken - 1].spaceAfter;
  if (!spaceBefore && !spaceAfter && TIES.test(punctuation)) return "hyphen";
  if (lastToken === 0 && punctuation === "." && LIST_NUMBER.test(word.text)) return "dash";
  const mark = MARKS.find(([, pattern]) => pattern.test(punctuation))?.[0];
  if (mark || !punctuation.includes("-")) return mark ?? "";
  return spaceBefore && spaceAfter ? "dash" : spaceBefore ? "" : "hyphen";
}
