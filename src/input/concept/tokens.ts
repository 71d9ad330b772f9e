import type { Segmenter } from "../../utterance/stage.js";
import type { Token } from "../../utterance/utterance.js";
import type { XmlText } from "../../utterance/xml.js";

const CLOSES = /^(?:[.,;:!?…)\]]+|n't|'\p{L}+)$/u;
const OPENS = /^[([„¿¡]$/;

/** How many units of the source at `at` give the next character of its text. */
function sourceLength(source: string, at: number, character: string): number {
  if (source[at] === "&") return source.indexOf(";", at) + 1 - at;
  return source.startsWith("\r\n", at) ? 2 : character.length;
}

/** The source offsets at which each UTF-16 unit of the texts starts and ends. */
function locate(texts: XmlText[], source: string): { starts: number[]; ends: number[] } {
  const starts: number[] = [];
  const ends: number[] = [];
  for (const { text, start } of texts) {
    const literal = source.startsWith("<![CDATA[", start - "<![CDATA[".length);
    let at = start;
    for (const character of text) {
      const end = at + (literal && character === "&" ? 1 : sourceLength(source, at, character));
      for (let unit = 0; unit < character.length; unit++) {
        starts.push(at);
        ends.push(end);
      }
      at = end;
    }
  }
  return { starts, ends };
}

/** The tokens of the character data between two tags, with offsets into the source. */
export function tokenizeTexts(texts: XmlText[], source: string, segmenter: Segmenter): Token[] {
  const text = texts.map((each) => each.text).join("");
  if (text.trim() === "") return [];
  const { starts, ends } = locate(texts, source);
  const tokens = segmenter.tokenize(text, 0, text.length);
  for (const token of tokens) [token.start, token.end] = [starts[token.start], ends[token.end - 1]];
  return tokens;
}

/** A tag parts two words, and the indentation around one means nothing, so there the tokens decide. */
export function isSpacedAcrossTag(before: Token, after: Token): boolean {
  return !CLOSES.test(after.form) && !OPENS.test(before.form);
}

export function isPunctuation({ form }: Token): boolean {
  return /^[^\p{L}\p{N}\p{S}%&#@§]+$/u.test(form);
}
