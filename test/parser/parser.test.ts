import { describe, expect, test } from "vitest";
import { BUDGET } from "../../src/parser/budget.js";
import { endOfPiece } from "../../src/parser/pieces.js";
import { createSentenceParser } from "../../src/parser/stage.js";
import { newToken } from "../../src/utterance/utterance.js";
import { parserOf, scoresOf, show, wordsOf } from "./support.js";

const tokensOf = (text) =>
  wordsOf(text).map((word, at) =>
    Object.assign(newToken(word.form, word.form, 2 * at, 2 * at + 1, true), word),
  );

describe("the notation", () => {
  test.each([
    ["a variable passes a feature up", "S :> N(n=pl). N(n=$n) :> D(n=$n).", "S d/D/n=pl N", 1],
    ["and the regent then sees it", "S :> N(n=pl). N(n=$n) :> D(n=$n).", "S d/D/n=sg N", 0],
    ["a variable is one value in every filler", "S :> N(n=$n)*.", "S a/N/n=sg N b/N/n=pl", 0],
    ["a constant may give a variable its value", "S :> A(f=x, f=$v), B(f=$v).", "S A b/B/f=y", 0],
    ["two constants clash where the word has none", "S :> A(f=x, f=y).", "S A", 0],
    ["a choice of values", "S :> A(f=x|y)*.", "S a/A/f=x b/A/f=y A", 1],
    ["a negated choice", "S :> A(f!=x|y).", "S b/A/f=y", 0],
    ["a list of values in a macro", '@v = x | ",". S :> A(form=@v)*.', "S x/A ,/A", 1],
    ["form is exact", "S :> A(form=the).", "S The/A", 0],
    ["lower is not", "S :> A(lower=the).", "S The/A", 1],
    ["lemmas can be shared", "S(lemma=$l) :> A(lemma=$l).", "go/S Go/A", 1],
    ["a layered feature", "S :> A(Number[psor]=Sing).", "S a/A/Number[psor]=Plur", 0],
    ["a chain orders its ends too", "S :> A, B?, C, {A < B < C}.", "S C A", 0],
    ["a group in an ordering", "S :> A, B, {[A, B] < self}.", "B A S", 1],
    ["a named slot", "S :> x = (a: A | b: B)*, {x < self}.", "A S B", 0],
    ["a label holds until the next", "S :> a: A | B | c: C, {a < self}.", "S B", 0],
    ["subtypes", "S :> nsubj:pass:A, {nsubj:pass < self}.", "A S", 1],
    ["a macro of slots and orderings", "@m = A, {A < self}. S :> @m, B.", "A B S", 1],
    ["constraints added to a macro", "@m = A | B. S :> @m(f=x)*.", "S A b/B/f=y", 0],
    ["several regents for one body", "S | T :> A.", "A T", 1],
    ["no comma before the orderings", "S :> A {A < self}.", "A S", 1],
    ["a rule with no dependents", "S :> A*. A :> .", "A S A", 1],
    ["a grammar with no rules", "% nothing", "A", 1],
    ["categories that are also names on Object", "constructor :> __proto__.", "constructor __proto__", 1],
  ])("%s", async (_, grammar, words, count) => {
    expect((await parserOf(grammar)).parse(wordsOf(words)).count()).toBe(BigInt(count));
  });
});

describe("with scores", () => {
  const grammar = "V :> obj: N?, obl: P*. N :> nmod: P*.";
  const rows = (ofVerb) => [
    [1, 0, 0],
    [1, 0, 0],
    [ofVerb, 1 - ofVerb, 0],
  ];

  test("flat keeps an arc only if it passes the threshold", async () => {
    const graph = (await parserOf(grammar)).parse(wordsOf("V N P"), scoresOf(rows(0.8)));
    expect(show(graph.flat(0.75))).toBe("0:root 1:obj 1:obl");
    expect(show(graph.flat(0.85))).toBe("0:root 1:obj 0:");
    expect(graph.arcs()).toHaveLength(3);
  });

  test("an improbable arc is pruned, and comes back when nothing else spans", async () => {
    expect((await parserOf(grammar)).parse(wordsOf("V N P"), scoresOf(rows(0.995))).count()).toBe(1n);
    const graph = (await parserOf("V :> obj: N. N :> nmod: P.")).parse(
      wordsOf("V N P"),
      scoresOf(rows(0.995)),
    );
    expect(show(graph.best())).toBe("0:root 1:obj 2:nmod");
  });

  test("a word that no rule takes stays unattached, and the arcs over it stay", async () => {
    const graph = (await parserOf(grammar)).parse(wordsOf("V X N"), scoresOf(rows(1)));
    expect([graph.count(), show(graph.best())]).toEqual([0n, "0:root 0: 1:obj"]);
  });

  test("a likely arc takes a less likely relation where valency leaves it no other", async () => {
    const scores = scoresOf(rows(1), { nsubj: 0.999, obj: 0.001 });
    const graph = (await parserOf("V :> nsubj: N?, obj: N?.")).parse(wordsOf("V N N"), scores);
    expect(show(graph.best())).toBe("0:root 1:nsubj 1:obj");
  });

  test("agreement is set aside for guessed features, and only for those", async () => {
    const parser = await parserOf("N(n=$n) :> det: D(n=$n)?.");
    const words = wordsOf("a/N/n=sg b/D/n=pl");
    const scores = scoresOf([
      [1, 0],
      [1, 0],
    ]);
    expect(parser.parse(words, scores).spans).toBe(false);
    expect(show(parser.likeliest(words, scores, false).tree)).toBe("0:root 0:");
    expect(show(parser.likeliest(words, scores, true).tree)).toBe("0:root 1:det");
    const graph = parser.parse(words, scores, true);
    expect(graph.rules(graph.best())[1].arc.rule.place.line).toBe(1);
  });

  test("a relation's subtypes count for it where the grammar has none", async () => {
    const scores = scoresOf(rows(1), { obj: 0.4, obl: 0.3, "obl:agent": 0.3 });
    const graph = (await parserOf("V :> obj: N*, obl: N*.")).parse(wordsOf("V N N"), scores);
    expect(show(graph.best())).toBe("0:root 1:obl 1:obl");
  });
});

describe("limits", () => {
  const piecesOf = (parser, tokens, warnings) =>
    Array.from(
      createSentenceParser(parser, undefined, false)(tokens, (warning) => warnings.push(warning.code)),
      ({ tokens: some, graph }) => [some.length, graph.spans],
    );

  test("a long run is cut after its last full stop, or else at the limit", () => {
    expect(endOfPiece(tokensOf("a b c . d , e f g h"), 0, 8)).toBe(4);
    expect(endOfPiece(tokensOf("a b c d e f g h i j"), 0, 8)).toBe(8);
  });

  test("a run of thousands of words is parsed in pieces", async () => {
    const warnings = [];
    const tokens = tokensOf(Array(2000).fill("D N").join(" "));
    const pieces = piecesOf(await parserOf("N :> D, {D < self}."), tokens, warnings);
    expect([pieces.length, warnings]).toEqual([25, []]);
  });

  test("too many analyses give one warning, and shorter pieces", async () => {
    const warnings = [];
    const parser = await parserOf("X :> X*.", { budget: { ...BUDGET, edges: 20_000 } });
    const pieces = piecesOf(parser, tokensOf(Array(40).fill("X").join(" ")), warnings);
    expect([pieces, warnings]).toEqual([Array(4).fill([10, true]), ["parser-budget"]]);
  });

  test("so does a rule with too many ways to fill its slots", async () => {
    const parser = await parserOf(`S :> ${Array(60).fill("A?").join(", ")}.`, {
      budget: { ...BUDGET, steps: 20_000 },
    });
    expect(parser.parse(wordsOf("S A A A A A A"))).toBeUndefined();
    expect(parser.parse(wordsOf("S A")).count()).toBe(1n);
  });
});
