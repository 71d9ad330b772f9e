import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits, readSuite } from "../../src/grammar-tools/suite.js";
import { CaesuraError } from "../../src/utterance/errors.js";

const SUITE = `lang = sv
% A comment.
Ja, tack
\tpunct( tack , , )
  phrases: Ja | tack
  * nmod:poss(tack, Ja#1)
*vem
  vem = PRON(PronType=Int,Rel, lemma=vem)`;

test("reads settings, marks, arcs, phrases and tags", () => {
  expect(readSuite(SUITE, "s")).toMatchObject({
    options: { lang: "sv" },
    cases: [
      {
        text: "Ja, tack",
        expectations: [
          { line: 4, relation: "punct", regent: "tack", word: ",", starred: false },
          { kind: "phrases", value: "Ja | tack" },
          { relation: "nmod:poss", word: "Ja#1", starred: true },
        ],
      },
      { mark: "*", pins: [{ upos: "PRON", lemma: "vem", feats: { PronType: "Int,Rel" } }] },
    ],
  });
});

test.each([
  ["% Only this.", "s: The suite has no sentences"],
  ["lang = fr\nOui", "s:1: Set lang to en or sv"],
  ["gramar = g.dug\nYes", 's:1: There is no setting "gramar"'],
  ["  det(dog, the)", "s:1: An indented line belongs under a sentence"],
  ["the dog\n  the -> dog", "s:2: Expected an arc"],
  ["* dog the\n  det(dog, the)", "s:2: A starred sentence"],
  ["dog\n  dog = NUON", 's:2: Unknown category "NUON". Did you mean "NOUN"?'],
  ["dog\n  dog = NOUN(Sing)", "s:2: Write features"],
  ["dog\n  analyses: two", "s:2: Give the number"],
])("refuses %j", (text, message) => {
  expect(() => readSuite(text, "s")).toThrow(message);
});

test("an update keeps comments, indents and line ends", () => {
  const edits = [
    { line: 3, keep: false, texts: ["new"] },
    { line: 4, keep: true, texts: ["one", "two"] },
  ];
  expect(applyEdits("% c\r\nA\r\n\told\r\nB\r\n", edits)).toBe(
    "% c\r\nA\r\n\tnew\r\nB\r\n  one\r\n  two\r\n",
  );
});

test("a damaged suite gives only our own errors", () => {
  const property = fc.property(
    fc.nat(SUITE.length),
    fc.nat(9),
    fc.string({ maxLength: 3 }),
    (at, cut, put) => {
      try {
        readSuite(SUITE.slice(0, at) + put + SUITE.slice(at + cut), "s");
      } catch (error) {
        expect(error).toBeInstanceOf(CaesuraError);
      }
    },
  );
  fc.assert(property, { seed: 9, numRuns: 500 });
});
