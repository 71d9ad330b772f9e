import type { Context, Input, Segmenter } from "../utterance/stage.js";
import { newUtterance, type Utterance } from "../utterance/utterance.js";
import { createConlluReader } from "./conllu.js";

export function loadInput({ settings }: Context, segmenter: Segmenter): Input {
  const { input, lang } = settings;
  if (input === "conllu") return () => createConlluReader(lang);
  return () => {
    let source = "";
    const readBlock = (text: string, offset: number, utterances: Utterance[]): void => {
      for (let from = 0; ; ) {
        const span =
          input === "lines"
            ? from === 0 && { start: 0, end: text.trimEnd().length }
            : segmenter.nextSentence(text, from, true);
        if (!span) return;
        const tokens = segmenter.tokenize(text, span.start, span.end);
        for (const token of tokens) {
          token.start += offset;
          token.end += offset;
        }
        const utterance = newUtterance(text.slice(span.start, span.end), offset + span.start, lang, tokens);
        utterance.block = input === "lines" ? "line" : "paragraph";
        utterance.opensBlock = from === 0;
        if (tokens.length > 0) utterances.push(utterance);
        from = span.end;
      }
    };
    return {
      push(piece) {
        source += piece;
        return [];
      },
      flush: () => [],
      end() {
        const utterances: Utterance[] = [];
        const blocks = input === "lines" ? /\S.*/g : /\S.*(?:\r?\n[ \t]*\S.*)*/g;
        for (const block of source.matchAll(blocks)) readBlock(block[0], block.index, utterances);
        return utterances;
      },
    };
  };
}
