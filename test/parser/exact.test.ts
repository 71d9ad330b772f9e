import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { license } from "../../src/grammar/license.js";
import { createEnumerator } from "./brute-force.js";
import { parserOf, scoresOf, show, wordsOf } from "./support.js";

const RELATIONS = ["p", "q", "dep"];
const category = fc.constantFrom("A", "A", "A", "B", "B", "C");
const rarely = (arbitrary) =>
  fc.oneof({ weight: 2, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });

const constraint = (feature) =>
  fc.record({
    feature: fc.constant(feature),
    operator: fc.constantFrom("=", "=", "=", "=", "!=", "!=", "=="),
    value: fc.constantFrom("1", "2", "$x", "$x", "$y"),
  });
const constraints = fc
  .tuple(rarely(constraint("F")), rarely(constraint("G")))
  .map((two) => two.filter(Boolean));
const presence = rarely(fc.record({ name: fc.constantFrom("p", "q"), has: fc.boolean() }));

const slot = fc
  .record({
    label: fc.constantFrom("p", "p", "q", undefined),
    patterns: fc.array(fc.record({ category, constraints, presence }), { minLength: 1, maxLength: 3 }),
    repeat: fc.constantFrom("", "?", "?", "?", "*", "*", "*", "+"),
  })
  .map((drawn) => ({ ...drawn, patterns: drawn.patterns.map((one) => ({ ...one, label: drawn.label })) }));

const rule = fc
  .record({
    regent: fc.record({ category, constraints }),
    slots: fc.array(slot, { maxLength: 3 }),
    pairs: fc.array(fc.tuple(fc.nat(20), fc.nat(20)), { maxLength: 2 }),
  })
  .map(({ regent, slots, pairs }) => {
    const names = [
      "self",
      ...slots.flatMap(({ patterns }) => patterns.map((one) => one.label ?? one.category)),
    ];
    const orderings = slots.length > 0 ? pairs.map((pair) => pair.map((at) => names[at % names.length])) : [];
    return { regent, slots, orderings };
  });

const feats = fc.dictionary(fc.constantFrom("F", "G"), fc.constantFrom("1", "2"), { maxKeys: 2 });
const word = fc.record({ form: fc.constant("w"), lemma: fc.constant("w"), upos: category, feats });
const cases = fc.tuple(
  fc.array(rule, { minLength: 2, maxLength: 5 }),
  fc.array(fc.array(word, { minLength: 1, maxLength: 5 }), { minLength: 3, maxLength: 3 }),
);

function writePattern({ category, constraints, presence }) {
  const parts = constraints.map(({ feature, operator, value }) => feature + operator + value);
  if (presence) parts.push((presence.has ? "+" : "-") + presence.name);
  return `${category}(${parts.join(", ")})`;
}

function writeRule({ regent, slots, orderings }) {
  const parts = slots.map(
    ({ label, patterns, repeat }) =>
      `${label ? `${label}: ` : ""}(${patterns.map(writePattern).join(" | ")})${repeat}`,
  );
  const order = `{${orderings.map((pair) => pair.join(" < ")).join(", ")}}`;
  return `${writePattern(regent)} :> ${[...parts, order].join(", ")}.`;
}

function treesOf(rules, words) {
  return createEnumerator(
    rules,
    RELATIONS,
    words,
  )(0, words.length).map(({ arcs }) => {
    const tree = { heads: words.map(() => -1), relations: words.map(() => "root") };
    for (const [word, head, relation] of arcs) [tree.heads[word], tree.relations[word]] = [head, relation];
    return tree;
  });
}

function fewestFragments(rules, words) {
  const enumerate = createEnumerator(rules, RELATIONS, words);
  const fewest = [0];
  for (let end = 1; end <= words.length; end++) {
    const isPhrase = (start) => start === end - 1 || enumerate(start, end).length > 0;
    fewest.push(1 + Math.min(...fewest.filter((_, start) => isPhrase(start))));
  }
  return fewest[words.length];
}

/** Runs `check` on random sentences under random grammars, and gives the number of ambiguous ones. */
async function forRandomCases(seed, numRuns, check) {
  let ambiguous = 0;
  const property = fc.asyncProperty(cases, async ([rules, sentences]) => {
    const parser = await parserOf(rules.map(writeRule).join("\n"), { exhaustive: true });
    for (const words of sentences) {
      const trees = treesOf(rules, words);
      if (trees.length > 1) ambiguous++;
      check(parser, words, trees, rules);
    }
  });
  await fc.assert(property, { seed, numRuns });
  return ambiguous;
}

describe("against a brute-force enumerator, on random grammars", () => {
  test("without scores, all gives each tree once and flat the arcs that they share", async () => {
    const ambiguous = await forRandomCases(1, 400, (parser, words, trees, rules) => {
      const graph = parser.parse(words);
      expect(graph.count()).toBe(BigInt(trees.length));
      if (trees.length === 0) {
        expect(graph.flat().heads.filter((head) => head < 0)).toHaveLength(fewestFragments(rules, words));
        return;
      }
      expect([...graph.all()].map(show).sort()).toEqual(trees.map(show).sort());
      const arcs = trees.map((tree) => show(tree).split(" "));
      const shared = arcs[0].map((arc, at) => (arcs.every((other) => other[at] === arc) ? arc : "0:"));
      expect(show(graph.flat())).toBe(shared.join(" "));
      const best = graph.best();
      expect(graph.rules(best).map(({ arc }) => arc !== undefined)).toEqual(
        best.heads.map((head) => head >= 0),
      );
    });
    expect(ambiguous).toBeGreaterThan(75);
  });

  test("with no chart, the likeliest tree has only licensed arcs, none crossing and no cycle", async () => {
    let arcs = 0;
    await forRandomCases(3, 200, (parser, words, trees) => {
      const rows = words.map((_, word) => words.map((_, head) => ((word * 7 + head * 3 + arcs) % 11) / 11));
      const tree = parser.likeliest(words, scoresOf(rows), false)?.tree;
      if (!tree) return;
      const { heads } = tree;
      const isAbove = (head, word, depth = 0) =>
        word === head || (word >= 0 && depth < heads.length && isAbove(head, heads[word], depth + 1));
      expect(heads.every((_, word) => isAbove(-1, word))).toBe(true);
      const spans = heads.flatMap((head, word) => (head < 0 ? [] : [[word, head].sort()]));
      expect(spans.some(([a, b]) => spans.some(([c, d]) => a < c && c < b && b < d))).toBe(false);
      const licences = license(parser.grammar, words, tree);
      expect(licences.map(({ arc }) => arc !== undefined)).toEqual(heads.map((head) => head >= 0));
      if (spans.length === words.length - 1 && tree.relations.includes("root")) {
        expect(trees.map(show)).toContain(show(tree));
      }
      arcs += spans.length;
    });
    expect(arcs).toBeGreaterThan(50);
  });

  test("with scores, all is best first and each arc has its probability among the trees", async () => {
    const relations = { p: 0.7, q: 0.3 };
    const ambiguous = await forRandomCases(2, 200, (parser, words, trees) => {
      if (trees.length === 0 || words.length > 4) return;
      const rows = words.map((_, word) => words.map((_, head) => (1 + ((word * 7 + head * 3) % 5)) / 15));
      const weigh = ({ heads, relations: labels }) =>
        heads.reduce(
          (weight, head, word) =>
            weight * (head < 0 ? rows[word][word] : rows[word][head] * (relations[labels[word]] ?? 0.1)),
          1,
        );
      const graph = parser.parse(words, scoresOf(rows, relations));
      const listed = [...graph.all()];
      expect(listed.map(show).sort()).toEqual(trees.map(show).sort());
      const weights = trees.map(weigh).sort((a, b) => b - a);
      for (const [rank, tree] of listed.entries()) expect(weigh(tree) / weights[rank]).toBeCloseTo(1, 4);
      const best = graph.best();
      const sum = (some) => some.reduce((total, tree) => total + weigh(tree), 0);
      expect(weigh(best) / weights[0]).toBeCloseTo(1, 4);
      graph.certainty(best).forEach((probability, word) => {
        const agreeing = trees.filter(({ heads }) => heads[word] === best.heads[word]);
        expect(probability).toBeCloseTo(sum(agreeing) / sum(trees), 4);
      });
    });
    expect(ambiguous).toBeGreaterThan(35);
  });
});

function choose(n, k) {
  let ways = 1n;
  for (let at = 1; at <= k; at++) ways = (ways * BigInt(n - k + at)) / BigInt(at);
  return ways;
}

describe("counts", () => {
  const attachment = `
    V :> subject: N(-case), object: N(-case), place: N(+case)*, {subject < self < object < place}.
    N :> case: P?, place: N(+case)*, {case < self < place}.`;

  test.each([0, 1, 2, 3, 7, 25, 70])("%i prepositional phrases give a Catalan number", async (phrases) => {
    const graph = (await parserOf(attachment)).parse(wordsOf(`N V N${" P N".repeat(phrases)}`));
    expect(graph.count()).toBe(choose(2 * phrases + 2, phrases + 1) / BigInt(phrases + 2));
    const open = phrases > 0 ? Array.from({ length: phrases }, (_, at) => ` ${5 + 2 * at}:case 0:`) : [];
    expect(show(graph.flat())).toBe(`2:subject 0:root 2:object${open.join("")}`);
  });

  test("a grammar that allows every projective tree, in several ways, counts each once", async () => {
    const parser = await parserOf("X :> X*. X :> X?, X*.");
    expect(parser.parse(wordsOf(Array(40).fill("X").join(" "))).count()).toBe(choose(118, 39) / 40n);
  });
});
