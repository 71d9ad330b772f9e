import fc from "fast-check";
import { expect, test } from "vitest";
import { HashIndex, hashName, hashNames } from "../../src/learning/hash-index.js";
import { SuffixIndex } from "../../src/learning/suffix-index.js";

const word = fc.string({ unit: fc.constantFrom("a", "b", "ö"), minLength: 1, maxLength: 6 });
const list = fc.uniqueArray(word, { maxLength: 200, size: "max" });
const runs = { seed: 10, numRuns: 300 };

test("the suffix index finds the longest listed ending", () => {
  fc.assert(
    fc.property(list, word, (words, wanted) => {
      const places = Array.from(wanted, (_, at) => words.indexOf(wanted.slice(at)));
      expect(new SuffixIndex(words).find(wanted)).toBe(places.find((place) => place >= 0) ?? -1);
    }),
    runs,
  );
});

test("the hash index finds what a search of the list finds", () => {
  fc.assert(
    fc.property(list, list, (names, wanted) => {
      const places = wanted.map((name) => names.indexOf(name)).filter((place) => place >= 0);
      expect(new HashIndex(hashNames(names)).findAll(wanted)).toEqual(places);
    }),
    runs,
  );
});

test("a name's hash is FNV-1a, which model files rely on, and goes on from a prefix's", () => {
  expect(hashName("foobar") >>> 0).toBe(0xbf9cf968);
  expect(hashName("bar", hashName("foo"))).toBe(hashName("foobar"));
});
