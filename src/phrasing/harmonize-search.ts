/** A phrase's mean length must lie strictly between these numbers of syllables. */
export const SHORT_MEAN = 4;
export const LONG_MEAN = 11;

/** The words between two neighbouring breaks, of whichever kind. */
export interface Stretch {
  syllables: number;
  /** The break after it may be discarded. The last stretch's never is. */
  optional: boolean;
}

/** One way to phrase the stretches. */
export interface Candidate {
  /** The stretches that end a phrase. */
  ends: number[];
  lengths: number[];
  mean: number;
  variance: number;
}

export function measure(stretches: readonly Stretch[], ends: number[]): Candidate {
  const lengths = ends.map((end, at) =>
    stretches
      .slice(at === 0 ? 0 : ends[at - 1] + 1, end + 1)
      .reduce((sum, { syllables }) => sum + syllables, 0),
  );
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const squares = lengths.reduce((sum, length) => sum + length * length, 0);
  const count = lengths.length;
  // One division of whole numbers, so that equal variances compare as equal.
  return {
    ends,
    lengths,
    mean: total / count,
    variance: (count * squares - total * total) / (count * count),
  };
}

/** Every candidate. There are 2ⁿ for n optional breaks. */
export function enumerate(stretches: readonly Stretch[]): Candidate[] {
  let choices: number[][] = [[]];
  stretches.forEach(({ optional }, at) => {
    choices = choices.flatMap((ends) => (optional ? [ends, [...ends, at]] : [[...ends, at]]));
  });
  return choices.map((ends) => measure(stretches, ends));
}

/**
 * For each possible number of phrases, rising, the candidate of least variance. The number fixes the mean,
 * so that is the one with the least sum of squared lengths, which dynamic programming finds.
 */
export function bestOfEachSize(stretches: readonly Stretch[]): Candidate[] {
  const size = stretches.length;
  const found: Candidate[] = [];
  const starts: Int32Array[] = [];
  let squares = new Float64Array(size + 1).fill(Infinity, 1);
  for (let count = 1; count <= size; count++) {
    const next = new Float64Array(size + 1).fill(Infinity);
    const start = new Int32Array(size + 1);
    for (let end = count; end <= size; end++) {
      for (let from = end - 1, length = 0; from >= count - 1; from--) {
        length += stretches[from].syllables;
        const sum = squares[from] + length * length;
        if (sum < next[end]) [next[end], start[end]] = [sum, from];
        if (from > 0 && !stretches[from - 1].optional) break;
      }
    }
    squares = next;
    starts.push(start);
    if (squares[size] < Infinity) found.push(measure(stretches, traceBack(starts, size)));
  }
  return found;
}

function traceBack(starts: Int32Array[], size: number): number[] {
  const ends: number[] = [];
  for (let count = starts.length, end = size; count > 0; end = starts[--count][end]) ends.push(end - 1);
  return ends.reverse();
}

export interface Choice {
  candidate: Candidate;
  reason: string;
}

/** Of two candidates with the same variance, the one with fewer phrases wins. */
export function choose(candidates: readonly Candidate[]): Choice {
  const ranked = candidates.toSorted((a, b) => a.variance - b.variance || a.ends.length - b.ends.length);
  const inRange = ranked.find(({ mean }) => mean > SHORT_MEAN && mean < LONG_MEAN);
  if (inRange) return { candidate: inRange, reason: "least variance with the mean in range" };
  const below = ranked.find(({ mean }) => mean <= SHORT_MEAN);
  if (below) return { candidate: below, reason: "no mean is in range, so least variance below it" };
  const finest = ranked.reduce((most, next) => (next.ends.length > most.ends.length ? next : most));
  return { candidate: finest, reason: "every mean is above the range, so all breaks are kept" };
}
