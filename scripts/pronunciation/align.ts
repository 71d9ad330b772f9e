// Finds which phones each letter of a word stands for (none, one or two) by expectation maximization.
export type Entry = [word: string, phones: string[]];

const ROUNDS = 6;
const MOST_PHONES = 2;
const CHOICES = MOST_PHONES + 1;
/** Without a bias against two phones for a letter, they and the silent letters take over. */
const BIAS = [1, 1, 0.1];

/** Arc `size` of cell (letter, phone) reads that letter as `size` phones from there; -1 where it cannot. */
interface Lattice {
  width: number;
  pairs: Int32Array;
}

function buildLattice([word, phones]: Entry, ids: Map<string, number>): Lattice {
  const bare = phones.map((phone) => phone.replace(/\d/, ""));
  const width = phones.length + 1;
  const pairs = new Int32Array(word.length * width * CHOICES).fill(-1);
  for (let at = 0; at < width; at++) {
    for (let size = 0; size <= MOST_PHONES && at + size < width; size++) {
      const sounds = bare.slice(at, at + size).join(" ");
      for (let letter = 0; letter < word.length; letter++) {
        const pair = word[letter] + sounds;
        if (!ids.has(pair)) ids.set(pair, ids.size);
        pairs[(letter * width + at) * CHOICES + size] = ids.get(pair) ?? -1;
      }
    }
  }
  return { width, pairs };
}

const source = (arc: number): number => Math.floor(arc / CHOICES);
const target = (arc: number, width: number): number => source(arc) + width + (arc % CHOICES);

/** For each cell, the weight of the paths from it to the end, joined by `combine`. */
function weighBackward(
  { width, pairs }: Lattice,
  weights: Float64Array,
  combine: (one: number, other: number) => number,
): Float64Array {
  const backward = new Float64Array(pairs.length / CHOICES + width).fill(1, -1);
  for (let arc = pairs.length - 1; arc >= 0; arc--) {
    if (pairs[arc] < 0) continue;
    const weight = weights[pairs[arc]] * BIAS[arc % CHOICES] * backward[target(arc, width)];
    backward[source(arc)] = combine(backward[source(arc)], weight);
  }
  return backward;
}

function addExpectations(lattice: Lattice, weights: Float64Array, counts: Float64Array): void {
  const { width, pairs } = lattice;
  const backward = weighBackward(lattice, weights, (one, other) => one + other);
  if (backward[0] === 0) return;
  const forward = new Float64Array(backward.length).fill(1 / backward[0], 0, 1);
  pairs.forEach((pair, arc) => {
    if (pair < 0) return;
    const weight = forward[source(arc)] * weights[pair] * BIAS[arc % CHOICES];
    forward[target(arc, width)] += weight;
    counts[pair] += weight * backward[target(arc, width)];
  });
}

function bestPath([word, phones]: Entry, lattice: Lattice, weights: Float64Array): string[] | undefined {
  const { width, pairs } = lattice;
  const best = weighBackward(lattice, weights, Math.max);
  if (best[0] === 0) return undefined;
  let cell = 0;
  return [...word].map((letter) => {
    // Paths that tie but for rounding, as with a double letter, must always fall the same way.
    const size = BIAS.findIndex((bias, size) => {
      const pair = pairs[cell * CHOICES + size];
      return pair >= 0 && weights[pair] * bias * best[cell + width + size] >= best[cell] * (1 - 1e-9);
    });
    const at = cell % width;
    cell += width + size;
    return [letter, ...phones.slice(at, at + size)].join(" ");
  });
}

/** Each entry that can be aligned, as graphones such as "x K S". */
export function align(entries: readonly Entry[]): string[][] {
  const ids = new Map<string, number>();
  const lattices = entries.map((entry) => buildLattice(entry, ids));
  let weights = new Float64Array(ids.size).fill(1);
  for (let round = 0; round < ROUNDS; round++) {
    const counts = new Float64Array(ids.size);
    for (const lattice of lattices) addExpectations(lattice, weights, counts);
    weights = counts.map((count) => count / entries.length);
  }
  return entries
    .map((entry, index) => bestPath(entry, lattices[index], weights))
    .filter((path) => path !== undefined);
}
