/**
 * A row of places where a sequence may be cut; it is always cut at the last. The score of a choice of
 * cuts is the sum of their gains and of the scores of the segments between them (a semi-Markov model).
 */
export interface Lattice {
  gains: number[];
  /** True where there must be a cut, false where there may be none. */
  fixed: (boolean | undefined)[];
  /** Of the segment after place `from` (-1 for the start) up to place `to`. */
  segmentScore(from: number, to: number): number;
}

/** A segment passes over at most this many places that could be cut, which keeps the time linear. */
const REACH = 14;

/** Visits each segment that the lattice allows, in the order of their ends, with its score and its end's gain. */
function eachSegment(
  { gains, fixed, segmentScore }: Lattice,
  visit: (from: number, to: number, score: number) => void,
): void {
  for (let to = 0; to < gains.length; to++) {
    if (fixed[to] === false) continue;
    for (let from = to - 1, left = REACH; from >= -1 && left >= 0; from--) {
      if (from >= 0 && fixed[from] === false) continue;
      visit(from, to, gains[to] + segmentScore(from, to));
      left = from >= 0 && fixed[from] ? -1 : left - 1;
    }
  }
}

/** The places of the best choice of cuts, in order. */
export function bestCuts(lattice: Lattice): number[] {
  const count = lattice.gains.length;
  const best = new Array<number>(count).fill(Number.NEGATIVE_INFINITY);
  const before = new Array<number>(count).fill(-1);
  eachSegment(lattice, (from, to, score) => {
    const total = score + (from < 0 ? 0 : best[from]);
    if (total <= best[to]) return;
    best[to] = total;
    before[to] = from;
  });
  const cuts: number[] = [];
  for (let at = count - 1; at >= 0; at = before[at]) cuts.push(at);
  return cuts.reverse();
}

const addLogs = (a: number, b: number): number => Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));

/** Visits each segment with its probability. */
export function segmentChances(
  lattice: Lattice,
  visit: (from: number, to: number, chance: number) => void,
): void {
  const count = lattice.gains.length;
  const segments: [from: number, to: number, score: number][] = [];
  eachSegment(lattice, (...segment) => segments.push(segment));
  // Both are shifted by one, to make room for the start.
  const upTo = new Array<number>(count + 1).fill(Number.NEGATIVE_INFINITY).with(0, 0);
  const onFrom = new Array<number>(count + 1).fill(Number.NEGATIVE_INFINITY).with(count, 0);
  for (const [from, to, score] of segments) upTo[to + 1] = addLogs(upTo[to + 1], upTo[from + 1] + score);
  for (const [from, to, score] of segments.reverse()) {
    onFrom[from + 1] = addLogs(onFrom[from + 1], score + onFrom[to + 1]);
    visit(from, to, Math.exp(upTo[from + 1] + score + onFrom[to + 1] - upTo[count]));
  }
}
