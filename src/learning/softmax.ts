/** Scores this far below the best count as probability 0, which saves most calls of `exp`. */
const NEGLIGIBLE = -16;

/** Turns the scores from `start` to `end` into probabilities, in place. */
export function softmax(scores: Float32Array, start = 0, end = scores.length): Float32Array {
  const best = scores[argmax(scores, start, end)];
  let sum = 0;
  for (let at = start; at < end; at++) {
    const gap = scores[at] - best;
    scores[at] = gap < NEGLIGIBLE ? 0 : Math.exp(gap);
    sum += scores[at];
  }
  for (let at = start; at < end; at++) scores[at] /= sum;
  return scores;
}

export function argmax(scores: Float32Array, start = 0, end = scores.length): number {
  let best = start;
  for (let at = start + 1, highest = scores[start]; at < end; at++) {
    if (scores[at] <= highest) continue;
    highest = scores[at];
    best = at;
  }
  return best;
}

export function sigmoid(score: number): number {
  return 1 / (1 + Math.exp(-score));
}
