import fc from "fast-check";
import { expect, test } from "vitest";
import { WordIndex } from "../../src/learning/word-index.js";

const word = fc.string({ unit: fc.constantFrom("a", "b", "ö"), minLength: 1, maxLength: 6 });

test("finds what a search of the list finds", () => {
  fc.assert(
    fc.property(fc.uniqueArray(word, { maxLength: 200, size: "max" }), word, (words, wanted) => {
      const index = new WordIndex(words);
      const places = Array.from(wanted, (_, at) => words.indexOf(wanted.slice(at)));
      expect(index.find(wanted)).toBe(places[0]);
      expect(index.findSuffix(wanted)).toBe(places.find((place) => place >= 0) ?? -1);
    }),
    { seed: 10, numRuns: 300 },
  );
});
