import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { measureCoverage } from "../../src/grammar/coverage.js";
import { readGrammar, resolvePath } from "../../src/grammar/read.js";
import { parseStatements } from "../../src/grammar/syntax.js";
import { Parser } from "../../src/parser/parser.js";
import { CaesuraError } from "../../src/utterance/errors.js";
import { grammarOf, wordsOf } from "../parser/support.js";

const doubling = Array.from({ length: 30 }, (_, at) => `@m${at + 1} = @m${at} | @m${at}.`).join(" ");

describe("a faulty grammar gives its place and cause", () => {
  test.each([
    ["A :> B\nC :> D.", '2:1: Expected "(", "*", "+", ",", ".", ":", "=", "?", "{" or "|", but found "C".'],
    ["A :> B,\nC :> D.", "2:3: Expected .* Does the rule before lack its full stop"],
    ["A :> B", "1:7: Expected .* but the file ends"],
    ["A :> B(f=).", '1:10: Expected "(", a macro, a name, a quotation or a variable'],
    ["A :> B, {B > self}.", '1:12: Found ">"'],
    ["# note\nA :> B.", '1:1: Found "#". A comment starts with "%"'],
    ['A :> B(form="x).', "1:13: This quotation is not closed"],
    ["A :> det: B,\r\n {dte < self}.", '2:3: "dte" names no dependent .* It has: self, det'],
    ["A :> @b.", "1:6: No macro is called @b"],
    ["@a = @b. @b = @a. A :> @a.", "1:15: @a is defined in terms of itself"],
    ["@a = A. @a = B.", "1:9: @a is already defined at test.dug:1:1"],
    ["@a = A, B. C :> x: @a.", "1:20: @a is more than a choice"],
    ["A(+x) :> x: B.", "1:3: A regent's own dependents"],
    ["A :> B(f=$a, f=$b).", "1:14: f is already"],
    [`A :> ${"(".repeat(50_000)}`, "1:38: Brackets nest"],
    [`@m0 = A. ${doubling} A :> @m30.`, "1:.* The grammar expands to more than"],
  ])("case %#", async (text, message) => {
    const pattern = message.split(".*").map((part) => part.replace(/[$()*+.?{|]/g, "\\$&"));
    await expect(grammarOf(text)).rejects.toThrow(new RegExp(`^test\\.dug:${pattern.join(".*")}`));
  });

  test("reading can go on after a faulty statement", () => {
    const lines = [];
    const statements = parseStatements("A :> ?.\nB :> C.\nD D.", "test.dug", ({ place }) =>
      lines.push(place.line),
    );
    expect([statements.length, lines]).toEqual([1, [1, 3]]);
  });

  test("whatever is cut from or put into a grammar, only our own errors come out", async () => {
    const source =
      '@n = N | P(f=x|"y").\nV(n=$n) :> s = a: @n(n=$n, -c)?, b:c: (N)*, {s < self < [b:c]}.\nN :> c: P+.';
    const insertion = fc.string({
      unit: fc.constantFrom(...' \n.,:>()[]{}|?*+-=!<$@"%\\Nå\0'),
      maxLength: 2,
    });
    const property = fc.asyncProperty(
      fc.nat(source.length),
      fc.nat(4),
      insertion,
      async (at, cut, inserted) => {
        try {
          new Parser(await grammarOf(source.slice(0, at) + inserted + source.slice(at + cut))).parse(
            wordsOf("N V P N"),
          );
        } catch (error) {
          expect(error).toBeInstanceOf(CaesuraError);
          expect(error.place.line).toBeGreaterThan(0);
        }
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 400 });
  });
});

describe("includes", () => {
  const files = new Map([
    ["g/main.dug", 'include "parts/a.dug". include "parts/a.dug".\nS :> @a.'],
    ["g/parts/a.dug", 'include "../main.dug".\n@a = A.\nA :> B.'],
    ["g/broken.dug", '\ninclude "gone.dug".'],
  ]);
  const read = (path) => files.get(path) ?? Promise.reject(new Error(`${path} is missing.`));

  test("are read once each, from the including file's folder", async () => {
    const { rules } = await readGrammar("g/main.dug", read);
    expect(rules.map(({ place }) => `${place.file}:${place.line}`)).toEqual([
      "g/parts/a.dug:3",
      "g/main.dug:2",
    ]);
    expect(resolvePath("../a.dug", "../b.dug")).toBe("../../b.dug");
  });

  test("a missing one is reported where it is named", async () => {
    await expect(readGrammar("g/broken.dug", read)).rejects.toThrow(
      "g/broken.dug:2:1: g/gone.dug is missing.",
    );
  });

  test("a precompiled file is used only while its text is unchanged", async () => {
    const precompiled = [{ file: "a.dug", text: "A :> B.", statements: [] }];
    expect((await readGrammar("a.dug", () => "A :> B.", precompiled)).rules).toHaveLength(0);
    expect((await readGrammar("a.dug", () => "A :> C.", precompiled)).rules).toHaveLength(1);
  });
});

test("coverage counts an arc only where one rule takes it with its sisters", async () => {
  const grammar = await grammarOf("V :> obj: N?, {self < obj}.\nN :> .\nP :> N.");
  const tree = (text, heads) =>
    wordsOf(text).map((word, at) => ({ ...word, head: heads[at], relation: "obj:x" }));
  const coverage = measureCoverage(grammar, [
    tree("V N", [-1, 0]),
    tree("V N N", [-1, 0, 0]),
    tree("N V", [1, -1]),
  ]);
  expect(coverage).toMatchObject({ arcs: 4, licensed: 2, sentences: 3, whole: 1 });
  expect(coverage.misses[1]).toEqual({ construction: "V obj:x: N before", count: 1, examples: ["*N* [V]"] });
  expect(coverage.unused.map(({ place }) => place.line)).toEqual([3]);
});

describe("the shipped grammars, without scores", () => {
  const tags = {
    she: "PRON/Case=Nom,Number=Sing,PronType=Prs",
    they: "PRON/Case=Nom,Number=Plur,PronType=Prs",
    sleeps: "VERB/Number=Sing,Tense=Pres,VerbForm=Fin",
    the: "DET/PronType=Art",
    this: "DET/Number=Sing,PronType=Dem",
    dog: "NOUN/Number=Sing",
    dogs: "NOUN/Number=Plur",
    hon: "PRON/Case=Nom,PronType=Prs",
    sover: "VERB/VerbForm=Fin",
    har: "AUX/VerbForm=Fin",
    sovit: "VERB/VerbForm=Sup",
    gav: "VERB/VerbForm=Fin",
    upp: "ADV",
    nu: "ADV",
    inte: "PART",
    att: "SCONJ",
    en: "DET/Definite=Ind,Gender=Com,Number=Sing,PronType=Art",
    ett: "DET/Definite=Ind,Gender=Neut,Number=Sing,PronType=Art",
    stor: "ADJ/Gender=Com,Number=Sing",
    stort: "ADJ/Gender=Neut,Number=Sing",
    hus: "NOUN/Definite=Ind,Gender=Neut,Number=Sing",
    huset: "NOUN/Definite=Def,Gender=Neut,Number=Sing",
  };

  // Sought is the tree in which all depend on the last verb or noun, and the first word in the given
  // relation. A starred line must not have it.
  test.each([
    ["en", "she sleeps", "nsubj"],
    ["en", "* they sleeps", "nsubj"],
    ["en", "this dog", "det"],
    ["en", "* this dogs", "det"],
    ["en", "* the this dog", "det"],
    ["sv", "hon sover inte", "nsubj"],
    ["sv", "* hon inte sover", "nsubj"],
    ["sv", "nu sover hon", "advmod"],
    ["sv", "* nu hon sover", "advmod"],
    ["sv", "nu har hon inte sovit", "advmod"],
    ["sv", "* nu hon har sovit", "advmod"],
    ["sv", "att hon inte sover", "mark"],
    ["sv", "* upp gav hon", "compound:prt"],
    ["sv", "ett stort hus", "det"],
    ["sv", "* en hus", "det"],
    ["sv", "* ett huset", "det"],
    ["sv", "* stor hus", "amod"],
  ])("%s: %s", async (lang, line, relation) => {
    const grammar = await readGrammar(`grammars/${lang}/main.dug`, (path) => readFileSync(path, "utf8"));
    const forms = line.replace("* ", "").split(" ");
    const words = wordsOf(forms.map((form) => `${form}/${tags[form]}`).join(" "));
    const root = words.findLastIndex(({ upos }) => upos === "VERB" || upos === "NOUN");
    const graph = new Parser(grammar).parse(words);
    const found = [...graph.all()].some(
      ({ heads, relations }) =>
        heads[0] === root && relations[0] === relation && heads.every((head) => head === root || head < 0),
    );
    expect(graph.spans && found).toBe(!line.startsWith("*"));
  });
});
