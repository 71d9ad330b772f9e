import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readRules } from "../../src/tones/two-level/read.js";
import { createRealiser } from "../../src/tones/two-level/search.js";
import { CaesuraError } from "../../src/utterance/errors.js";
import { root } from "../helpers.js";

/** The surface string, or "!" and the lines of the rules in conflict. */
function realise(rules: string, lexical: string, feats = {}): string {
  const features = new Map<string, string>(Object.entries(feats));
  const result = createRealiser(readRules(rules, "test.twol"))(
    lexical.split(" ").map((symbol) => ({ symbol, features })),
  );
  if (!Array.isArray(result)) return `! ${result.rules.map(({ place }) => place.line).join(" ")}`;
  return result.flatMap(({ pair }) => (pair.surface === "0" ? [] : [pair.surface])).join(" ");
}

test.each([
  ["=> allows a pair only in its context", "pairs a:b a:a; a:b => x _;", "x a y a", "x b y a"],
  ["=> does not demand it", "a:b => x _;", "x a", "x a"],
  ["<= demands it", "a:b <= x _;", "x a y a", "x b y a"],
  ["<= allows it elsewhere", "pairs a:b a:a; a:b <= x _;", "x a y a", "x b y b"],
  ["<=> does both", "pairs a:b a:a; a:b <=> x _ y;", "x a y x a", "x b y x a"],
  ["/<= forbids it", "pairs a:b a:a; a:b /<= _ y;", "a y a x", "a y b x"],
  ["any of several contexts will do", "a:b <=> x _ | _ y;", "x a a a y", "x b a b y"],
  ["sets pair their members in order", "<V> ::= b | d; <V>:[p t] <=> _ #;", "b a d # b #", "b a t # p #"],
  ["a context sees the surface", "a:b <=> b _;", "b a a a", "b b b b"],
  ["or the lexical side", "a:b <=> b: _;", "b a a a", "b b a a"],
  ["rules hold at once, in no order", "N:m <=> _ p:; p:m <=> m _; pairs N:n;", "k a N p a t", "k a m m a t"],
  ["deletion", "e:0 <=> _ + e;", "l e + e", "l + e"],
  ["insertion", "0:e <=> t + _ t;", "t + t k + t", "t + e t k + t"],
  ["repetition", "a:b <=> x (y)* (z)+ (y)? _;", "x z z a x y a", "x z z b x y a"],
  ["a negated set", "a:b <=> [^ x y] _;", "x a z a", "x a z b"],
  ["ignored symbols", "a:b <=> x _ y ignore ' .;", "x . ' a . y", "x . ' b . y"],
  ["quoted symbols", '"a:":a <=> _ ";";', "a: ; a:", "a ; a:"],
  ["a choice waits for a distant context", "pairs a:b a:c; a:b => _ (x)* y;", "a x x x z", "c x x x z"],
  [
    "a conflict names just the rules involved",
    "a:b <= x _;\nz:y <=> _ z;\na:c <= _ y;",
    "z z x a y",
    "! 1 3",
  ],
  [
    "a conflict through a third rule",
    "a:b <= _ #;\nc:d <= _ b;\nc:d /<= x _;\nq:r => _;",
    "x c a #",
    "! 1 2 3",
  ],
])("%s", (_, rules, lexical, surface) => {
  expect(realise(rules, lexical)).toBe(surface);
});

test.each([
  ["Acc=No", { Acc: "No" }, "b"],
  ["Acc=No", { Acc: "Yes" }, "a"],
  ["Acc=No", {}, "b"],
  ["Acc==No", {}, "a"],
  ["Mode!=wh", { Mode: "wh" }, "a"],
  ["Break=3|4, Acc=No", { Break: "4", Acc: "No" }, "b"],
  ["Pos=$p, After=$p", { Pos: "NOUN", After: "NOUN" }, "b"],
  ["Pos=$p, After=$p", { Pos: "NOUN", After: "VERB" }, "a"],
])("filter(%s) unifies with %j as in a grammar", (filter, feats, surface) => {
  expect(realise(`a:b <=> _ filter(${filter});`, "a", feats)).toBe(surface);
});

test("the search finds what trying every string by the operators' definitions finds", () => {
  const pairs = { a: ["ab", "aa", "ac"], b: ["bb", "bc"], c: ["cc"] };
  const atoms = {
    a: ".a",
    b: ".b",
    "c:": "c.",
    "a:": "a.",
    "a:c": "ac",
    "(b)*": "(?:.b)*",
    "[^ c]": ".[^c]",
  };
  const side = fc.array(fc.constantFrom(...Object.entries(atoms)), { maxLength: 2 });
  const rule = fc.tuple(
    fc.constantFrom("ab", "ac", "bc"),
    fc.constantFrom("=>", "<=", "<=>", "/<="),
    side,
    side,
  );
  const word = fc.array(fc.constantFrom("a", "b", "c"), { minLength: 1, maxLength: 5 });
  const agrees = fc.property(fc.array(rule, { maxLength: 4 }), word, (rules, lexical) => {
    const holds = (string: string[]) =>
      rules.every(([centre, operator, left, right]) =>
        string.every((pair, at) => {
          const inContext =
            new RegExp(`^(?:..)*${left.map(([, regex]) => regex).join("")}$`).test(
              string.slice(0, at).join(""),
            ) &&
            new RegExp(`^${right.map(([, regex]) => regex).join("")}`).test(string.slice(at + 1).join(""));
          if (operator === "/<=") return !(inContext && pair === centre);
          if (pair === centre) return inContext || operator === "<=";
          return !(inContext && pair[0] === centre[0] && operator !== "=>");
        }),
      );
    const strings = lexical.reduce<string[][]>(
      (all, symbol) => all.flatMap((start) => pairs[symbol].map((pair) => [...start, pair])),
      [[]],
    );
    const want = strings.find(holds)?.map((pair) => pair[1]);
    const written = rules.map(([[above, below], operator, ...sides]) => {
      const [left, right] = sides.map((atomsOf) => atomsOf.map(([atom]) => atom).join(" "));
      return `${above}:${below} ${operator} ${left} _ ${right} ;`;
    });
    const found = realise(`pairs a:b a:a a:c b:b b:c;\n${written.join("\n")}`, lexical.join(" "));
    expect(found).toMatch(want ? new RegExp(`^${want.join(" ")}$`) : /^! \d/);
  });
  fc.assert(agrees, { seed: 3, numRuns: 400 });
});

test("rules that explode hit the budget", () => {
  const rules = `pairs a:b a:c; x:y <=> b ${"[b c] ".repeat(30)} _; z:z /<= _;`;
  expect(() => realise(rules, `${"a ".repeat(60)}z`)).toThrow("leave too much open for the search");
});

describe("the reader", () => {
  const doubling = Array.from({ length: 40 }, (_, at) => `<A${at + 1}> ::= <A${at}> <A${at}>;`).join(" ");

  test.each([
    ["a:b x _;", '2:5: Expected one of => <= <=> /<=, but found "x"'],
    ["a:b => x;", '2:9: Expected "_"'],
    ["a:b => _", '2:8: Expected ";" to end the statement, but found the end of the file'],
    ["a:b => <V> _;", "2:8: <V> is not defined"],
    ["[a b]:[c d e] => _;", "2:1: Sets of 2 and 3 symbols cannot be paired"],
    ["a:b => _ filter(acc -);", '2:10: "acc -" is no constraint'],
    ['a:b => "a _;', '2:8: This " has no partner'],
    [`a:b => ${"(".repeat(50_000)}`, "Brackets nest more than 32 deep"],
    [`<A0> ::= a; ${doubling}`, "more than 2000 parts"],
  ])("%# gives its place and cause", (text, message) => {
    expect(() => readRules(`% A comment.\r\n${text}`, "test.twol")).toThrow(message);
  });

  test("only our own errors come out of damaged rule files", () => {
    const pieces = readFileSync(join(root, "grammars/de/phonology.twol"), "utf8")
      .replace(/^%.*\n/gm, "")
      .split(/(?=[\s:;])/);
    const junk = fc.oneof(
      fc.constantFrom("", ...pieces),
      fc.constantFrom(...'()[]<>{}|;:_0*"%'),
      fc.string({ unit: "binary", maxLength: 3 }),
    );
    const edits = fc.array(fc.tuple(fc.nat(pieces.length - 1), junk), { minLength: 1, maxLength: 3 });
    const survives = fc.property(edits, (changes) => {
      const text = changes.reduce((all, [at, piece]) => all.with(at, piece), pieces).join("");
      try {
        expect(realise(text, "## t ' a: T g B ##", { Acc: "Yes", Break: "4" })).toBeTypeOf("string");
      } catch (error) {
        expect(error).toBeInstanceOf(CaesuraError);
        expect((error as CaesuraError).place.file).toBe("test.twol");
      }
    });
    fc.assert(survives, { seed: 4, numRuns: 200 });
  });
});
