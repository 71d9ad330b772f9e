import type { Context, Segmenter } from "../utterance/stage.js";
import { newToken } from "../utterance/utterance.js";

const SENTENCE_END = /(?<=[.!?]["'”’)\]]{0,3})\s+(?=[^\s\p{Ll}])|(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/gu;
const TOKEN =
  /[\p{L}\p{M}]+(?=n['’]t\b)|n['’]t\b|(?<=\p{L})['’](?:s|m|d|ll|re|ve)\b|[\p{L}\p{M}\p{N}]+|\.+|-+|\S/gu;

export async function loadSegmenter(_context: Context): Promise<Segmenter> {
  return {
    nextSentence(text, from, complete) {
      let start = from;
      while (/\s/.test(text.charAt(start))) start++;
      SENTENCE_END.lastIndex = start;
      const end = SENTENCE_END.exec(text)?.index ?? (complete ? text.length : start);
      return end > start ? { start, end: start + text.slice(start, end).trimEnd().length } : undefined;
    },
    tokenize: (text, start, end) =>
      Array.from(text.slice(start, end).matchAll(TOKEN), ({ 0: source, index }) => {
        const after = start + index + source.length;
        const form = source.normalize().replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
        return newToken(source, form, start + index, after, !/\S/.test(text.charAt(after)));
      }),
  };
}
