import type { Token } from "../utterance/utterance.js";

/** How good a place the end of this token is for a cut. Tags are not known yet, so its form decides. */
function strengthOf({ form, spaceAfter }: Token): number {
  if (!spaceAfter) return 0;
  if (/^[.!?…;:]/.test(form)) return 3;
  return /^[,)\]—–]/.test(form) ? 2 : 1;
}

/** Where the piece that begins at `start` ends: at the last of the strongest cuts that leave it long enough. */
export function endOfPiece(tokens: readonly Token[], start: number, most: number): number {
  if (tokens.length - start <= most) return tokens.length;
  let best = start + most;
  for (let end = best - 1; end > start + most / 4; end--) {
    if (strengthOf(tokens[end - 1]) > strengthOf(tokens[best - 1])) best = end;
  }
  return best;
}
