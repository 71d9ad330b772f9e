import { expect, test } from "vitest";
import { accuracyOf, wagonAccuracy } from "../../scripts/wagon.js";
import { seededRandom } from "../../src/learning/random.js";
import { nodesOf, writeTree } from "../../src/learning/tree.js";
import { learnTree } from "../../src/learning/tree-learning.js";
import { lacks } from "../programs.js";

/** Two features decide the class, save for a share of `noise`; the third tells nothing. */
function vectors(size, noise, seed) {
  const random = seededRandom(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const rows = Array.from({ length: size }, () => [
    pick([",", "none", "."]),
    pick([0, 1, 2, 3, 4, 5]),
    pick([..."abcde"]),
  ]);
  const labels = rows.map(([mark, length]) =>
    random() < noise ? pick(["x", "y", "z"]) : mark === "." ? "z" : length < 4 ? "x" : "y",
  );
  return { features: ["mark", "length", "idle"], rows, labels };
}

test("a rule is found, and written so that it can be read", () => {
  expect(writeTree(learnTree(vectors(300, 0, 1))).replace(/ \(\d+\)/g, "")).toBe(
    "mark is . → z\nmark is not .\n  length < 4 → x\n  length ≥ 4 → y\n",
  );
});

test("pruning takes away what noise grew", () => {
  const tree = learnTree(vectors(3000, 0.3, 2));
  expect(nodesOf(tree)).toHaveLength(5);
  expect(accuracyOf(tree, vectors(500, 0, 3))).toBe(100);
});

test("a single example gives a single leaf", () => {
  expect(writeTree(learnTree({ features: ["a"], rows: [[1]], labels: ["x"] }))).toBe("→ x (1)\n");
});

test.skipIf(lacks("wagon"))("it is within a point of wagon on the same vectors", () => {
  const [train, withheld] = [vectors(3000, 0.3, 4), vectors(2000, 0.3, 5)];
  const difference = accuracyOf(learnTree(train), withheld) - wagonAccuracy(train, withheld, ["-stop", "50"]);
  expect(Math.abs(difference)).toBeLessThan(1);
});
