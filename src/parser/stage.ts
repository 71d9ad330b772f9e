import { type Context, MOST_TOKENS, type Stage, type Tagger } from "../utterance/stage.js";
import type { Token } from "../utterance/utterance.js";
import { endOfPiece } from "./pieces.js";

function likeliest(probabilities: Float32Array): number {
  return probabilities.indexOf(Math.max(...probabilities));
}

function attach(tokens: Token[], offset: number, tag: Tagger): void {
  const scores = tag(tokens);
  const count = tokens.length;
  tokens.forEach((token, at) => {
    const regent = likeliest(scores.regents.subarray(at * count, (at + 1) * count));
    if (regent === at) token.relation = "root";
    let above = regent;
    while (above >= 0 && above !== at) above = tokens[above].head - offset;
    if (above === at || regent < 0) return;
    token.head = regent + offset;
    token.relation = scores.relationNames[likeliest(scores.relations(at, regent))];
  });
}

export async function loadSyntax(_context: Context, tag: Tagger): Promise<Stage> {
  return () =>
    ({ tokens, parsed }) => {
      for (let start = 0; !parsed && start < tokens.length; ) {
        const end = endOfPiece(tokens, start, MOST_TOKENS);
        attach(tokens.slice(start, end), start, tag);
        start = end;
      }
    };
}
