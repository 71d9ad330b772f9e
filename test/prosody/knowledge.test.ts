import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Knowledge } from "../../src/discourse/knowledge.js";
import { CaesuraError } from "../../src/index.js";
import { scratch } from "../helpers.js";
import { accents, analyze, wordsOf } from "./support.js";

const withFacts = (facts, text, options = {}) =>
  analyze(text, { knowledge: join(scratch({ "facts.pl": facts }), "facts.pl"), ...options });

describe("Williams's method", () => {
  const facts = "isa(c4, corridor). partof(corridor, building).\nisa(w4E, wall). partof(w4E, c4).";
  const method = { accents: "knowledge", phrasing: "punctuation" };

  it("accents the paper's first passage", async () => {
    const text =
      "Walk down the corridor. On the wall straight ahead of you, you will see the MRI noticeboard. When you reach it, turn left.";
    expect(accents(await withFacts(facts, text, method))).toEqual([
      "corridor L+H*",
      "ahead H*",
      "noticeboard H*",
      "it L+H*",
      "left H*",
    ]);
  });

  it("accents the paper's second passage", async () => {
    const sentences = await withFacts(facts, "3 rooms on your right and 2 rooms on your left.", method);
    expect(accents(sentences)).toEqual(["three H*", "right H*", "two L+H*", "left L+H*"]);
  });

  it("prefers a new item to a shared one, and the last of two new ones", async () => {
    expect(accents(await withFacts(facts, "Hang the picture on the wall.", method))).toEqual(["picture H*"]);
    expect(accents(await withFacts(facts, "Hang the picture on the hook.", method))).toEqual(["hook H*"]);
  });

  it("takes the setting from the file", async () => {
    const ship = "shared(ship). partof(deck, ship). partof(corridor, building).";
    expect(accents(await withFacts(ship, "Cross the deck. Find the corridor.", method))).toEqual([
      "deck L+H*",
      "corridor H*",
    ]);
  });
});

describe("other accents, with a knowledge base", () => {
  const facts =
    "partof(engine, car). isa(taxi, car). isa(bus, vehicle). isa(car, vehicle). partof('gear box', car).";
  const lastAccent = async (text) => wordsOf(await withFacts(facts, text)).at(-1).accent;

  it.each([
    ["We bought a car. My father hates the engine.", null],
    ["We bought a car. My father hates the gear box.", null],
    ["We need a car. My father hates taxis.", null],
    ["We took a taxi. My father hated the vehicle.", null],
    ["We took a taxi. My father hates the bus.", "H*"],
    ["We bought a boat. My father hates the engine.", "H*"],
  ])("%s", async (text, accent) => {
    expect(await lastAccent(text)).toBe(accent);
  });
});

describe("a faulty knowledge base", () => {
  it.each([
    ["isa(a, b).\npartof(b, c).\r\nisa(c, a).", /^f\.pl:3: .*a → b → c → a/],
    ["isa(a, a).", /^f\.pl:1: .*cycle/],
    ["% A comment.\nisa(a, b)\nisa(b, c).", /^f\.pl:2:9: Expected "\."/],
    ["isa(a).", /^f\.pl:1:6: Expected ","/],
    ["\nlikes(a, b).", /^f\.pl:2:1: "likes" is no kind of fact/],
    ["isa(a, ", /Expected a name, but found the end of the file/],
  ])("%j", (text, message) => {
    expect(() => new Knowledge(text, "f.pl")).toThrow(message);
  });

  it("raises only our own errors", () => {
    const piece = fc.constantFrom(
      "isa(",
      "partof(",
      "shared(",
      "a",
      "b1",
      ",",
      ").",
      ")",
      "'",
      "%",
      "\n",
      "é",
      "\ud800",
    );
    const property = fc.property(fc.array(piece), (pieces) => {
      try {
        new Knowledge(pieces.join(""), "f.pl");
      } catch (error) {
        expect(error).toBeInstanceOf(CaesuraError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it("takes a hierarchy of any depth", () => {
    const chain = Array.from({ length: 20_000 }, (_, at) => `isa(k${at}, k${at + 1}).`).join("\n");
    expect(new Knowledge(chain, "f.pl").above("k0")).toHaveLength(20_000);
  });
});
