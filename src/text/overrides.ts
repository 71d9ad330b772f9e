import type { Markup } from "../utterance/sentence.js";
import type { UserLexicon } from "../utterance/user-lexicon.js";
import type { Utterance } from "../utterance/utterance.js";
import { classifyText } from "./classify/classify.js";
import { interpret } from "./classify/say-as.js";
import type { Expression } from "./expression.js";
import type { Line } from "./line.js";
import { regularize } from "./regular.js";

/** A stretch of a line whose reading the author or a user's lexicon has laid down. */
export interface Override {
  start: number;
  end: number;
  expression: Expression;
  ipa?: string;
}

export const setsReading = ({ element }: Markup): boolean => element === "sub" || element === "say-as";

const aliasOf = (alias: string, line: Line): Expression =>
  classifyText(regularize(alias).text.replace(/\s+/g, " "), line);

/** Where a source offset falls in the line. The input cuts tokens at the edges of these elements. */
function lineOffset({ tokens, starts, text }: Line, offset: number): number {
  return starts[tokens.findIndex((token) => token.start >= offset)] ?? text.length;
}

/** `said` holds the `sub` elements that an earlier sentence has spoken. */
function fromMarkup(utterance: Utterance, line: Line, markup: Markup, said: Set<number>): Override[] {
  const start = lineOffset(line, markup.start);
  const written = line.text.slice(start, lineOffset(line, markup.end)).trimEnd();
  if (!written) return [];
  const end = start + written.length;
  const { alias } = markup.attributes;
  if (markup.element !== "sub") {
    const expression = interpret(written, markup.attributes, line);
    return expression ? [{ start, end, expression }] : [];
  }
  if (alias === undefined) return [];
  const expression = aliasOf(said.has(markup.start) ? "" : alias, line);
  if (markup.end > utterance.end) said.add(markup.start);
  else said.delete(markup.start);
  return [{ start, end, expression }];
}

/** An entry for "do" is none for "don't". */
const cutsWord = ({ text }: Line, end: number): boolean => /^\p{L}{2}$/u.test(text.slice(end - 1, end + 1));

function fromLexicon(line: Line, lexicon: UserLexicon): Override[] {
  const overrides: Override[] = [];
  for (let at = 0; at < line.tokens.length; at++) {
    const match = lexicon.match(line.tokens, at);
    if (!match || cutsWord(line, line.endOf(match.last))) continue;
    const { alias, ipa } = match.entry;
    const start = line.starts[at];
    at = match.last;
    // The stop that closes the sentence stays its punctuation.
    const closes = at === line.tokens.length - 1 && line.tokens[at].form === "." && line.starts[at] > start;
    const end = line.endOf(closes ? at - 1 : at);
    const expression: Expression =
      alias === undefined ? { kind: "word", text: line.text.slice(start, end) } : aliasOf(alias, line);
    overrides.push({ start, end, expression, ipa });
  }
  return overrides;
}

/** In order and without overlap. Markup wins over a lexicon, and an outer element over an inner. */
export function findOverrides(
  utterance: Utterance,
  line: Line,
  lexicon: UserLexicon,
  said: Set<number>,
): Override[] {
  const marked = utterance.markup
    .filter(setsReading)
    .flatMap((markup) => fromMarkup(utterance, line, markup, said));
  const isFree = ({ start, end }: Override): boolean =>
    !marked.some((other) => other.start < end && other.end > start);
  const listed = lexicon.size > 0 ? fromLexicon(line, lexicon).filter(isFree) : [];
  let reached = 0;
  return [...marked, ...listed]
    .sort((one, other) => one.start - other.start)
    .filter(({ start, end }) => {
      if (start < reached) return false;
      reached = end;
      return true;
    });
}
