import { expect, test } from "vitest";
import { accountFor, describeArcs } from "../../src/grammar-tools/explain.js";
import { whyNot } from "../../src/grammar-tools/why-not.js";
import { Parser } from "../../src/parser/parser.js";
import { CLAUSES, grammarOf, tagged } from "./support.js";

async function account(sentence, scores) {
  const [parser, tokens] = [new Parser(await grammarOf(CLAUSES)), tagged(sentence)];
  return accountFor(parser, tokens, parser.parse(tokens, scores), scores);
}

test("names the rule behind each arc, and the arcs that are open", async () => {
  const table = describeArcs(await account("we/PRON saw/VERB men/NOUN in/ADP hats/NOUN"));
  expect(table).toContain("2 analyses");
  expect(table).toMatch(/we +nsubj +saw +yes +g.dug:1, line 2 /);
  expect(table).toMatch(/in +case +hats +yes +g.dug:4 /);
  expect(table).toMatch(/hats +\w+ +\w+ +no open /);
});

test.each([
  [
    "we/PRON/Number=Plur sees/VERB/Number=Sing",
    0,
    1,
    'asks for Number=$n, which is Sing here, but "we" has Number=Plur',
  ],
  ["dog/NOUN the/DET", 1, 0, 'order: det < self, but "the" follows "dog"'],
  ["saw/VERB dogs/NOUN", 1, 0, 'missing dependent: "saw" has no nsubj'],
  ["dog/NOUN cat/NOUN", 1, 0, 'missing dependent: nmod asks for +case, but "cat" has no dependent case'],
  ["the/DET a/DET dog/NOUN", 0, 2, 'valency: there is room for one det, and "a" has it'],
  ["old/ADJ dog/NOUN", 0, 1, "No rule for NOUN has the dependent ADJ. Its rules are at g.dug:4."],
  ["the/DET dog/NOUN", 1, 0, 'DET heads no rule, so "the" is a leaf.'],
  ["the/DET old/ADJ dog/NOUN", 0, 2, 'The arc would pass over "old", which has no regent.'],
  ["the/DET dog/NOUN", 0, 1, '"the" does depend on "dog", as det: g.dug:4.'],
])("in %s, word %i and regent %i", async (sentence, word, regent, reason) => {
  expect(whyNot(await account(sentence), { word, regent }).join("\n")).toContain(reason);
});

test("says that an arc lost on score, even one that was pruned", async () => {
  const heads = [1, 1, 1, 4, 1];
  const regents = Float32Array.from(
    heads.flatMap((head) => heads.map((_, at) => (at === head ? 0.996 : 0.001))),
  );
  const relationNames = ["nsubj", "obj", "obl", "case", "nmod"];
  const scores = { regents, relationNames, relations: () => new Float32Array(5).fill(0.2) };
  const lines = whyNot(await account("we/PRON saw/VERB men/NOUN in/ADP hats/NOUN", scores), {
    word: 4,
    regent: 2,
  });
  expect(lines[1]).toMatch(/lost on score: its probability is 0.001, against 0.996 for obl of "saw"/);
  expect(lines.slice(3)).toEqual(["  g.dug:4, as nmod", "    nothing in this rule stops it"]);
});
