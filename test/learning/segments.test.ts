import fc from "fast-check";
import { expect, test } from "vitest";
import { bestCuts, segmentChances } from "../../src/learning/segments.js";

const place = fc.record({
  gain: fc.integer({ min: -30, max: 30 }),
  fixed: fc.constantFrom(undefined, undefined, true, false),
});
const lattices = fc.array(place, { minLength: 1, maxLength: 8 }).map((places) => ({
  gains: places.map(({ gain }) => gain / 10),
  fixed: places.map(({ fixed }) => fixed).with(-1, true),
  segmentScore: (from, to) => -((to - from - 2) ** 2) / 3,
}));

function everyChoice({ fixed }) {
  return fixed.reduce(
    (choices, must, at) =>
      choices.flatMap((cuts) => [...(must ? [] : [cuts]), ...(must === false ? [] : [[...cuts, at]])]),
    [[]],
  );
}

const scoreOf = ({ gains, segmentScore }, cuts) =>
  cuts.reduce((sum, to, at) => sum + gains[to] + segmentScore(cuts[at - 1] ?? -1, to), 0);

test("the best cuts are the best of all that are allowed", () => {
  fc.assert(
    fc.property(lattices, (lattice) => {
      const choices = everyChoice(lattice);
      const cuts = bestCuts(lattice);
      expect(choices).toContainEqual(cuts);
      expect(scoreOf(lattice, cuts)).toBeCloseTo(Math.max(...choices.map((each) => scoreOf(lattice, each))));
    }),
    { seed: 1 },
  );
});

test("the chance of each cut is its share of all choices", () => {
  fc.assert(
    fc.property(lattices, (lattice) => {
      const chances = lattice.gains.map(() => 0);
      segmentChances(lattice, (_, to, chance) => {
        chances[to] += chance;
      });
      const choices = everyChoice(lattice);
      const weight = (some) => some.reduce((sum, cuts) => sum + Math.exp(scoreOf(lattice, cuts)), 0);
      chances.forEach((chance, at) => {
        expect(chance).toBeCloseTo(weight(choices.filter((cuts) => cuts.includes(at))) / weight(choices));
      });
    }),
    { seed: 1 },
  );
});
