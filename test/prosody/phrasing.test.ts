import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { analyze, conllu, phrases, wordsOf } from "./support.js";

describe("φ phrases", () => {
  it.each([
    ["en", "The new manager | turned down | a generous offer | from the rival company"],
    ["en", "She gave him | a very old map | of the coast"],
    ["en", "The children | have not looked at it"],
    ["en", "We met | two years ago"],
    ["en", "They stayed | because of the storm"],
    ["sv", "Hela gruppen | gav upp | ett beundrande tjut | inför den enastående prestationen"],
  ])("%s: %s", async (lang, want) => {
    expect(phrases(await analyze(`${want.replaceAll(" |", "")}.`, { lang, phrasing: "phi" }))).toBe(want);
  });

  it("gives the five phrases of Figure 4 from a grammar with no labels", async () => {
    const text = readFileSync("samples/grammars/figure4.conllu", "utf8");
    const options = {
      lang: "sv",
      input: "conllu",
      grammar: "samples/grammars/figure4.dug",
      scores: "off",
      phrasing: "phi",
    };
    expect(phrases(await analyze(text, options))).toBe(
      "inte så exklusivt | kanske | eller speciellt märkvärdigt | men gott | mycket gott",
    );
  });

  it("falls back on tags where there are no arcs", async () => {
    const text = conllu("Der/DET alte/ADJ Bauer/NOUN kauft/VERB einen/DET Traktor/NOUN aus/ADP Ulm/PROPN");
    const sentences = await analyze(text, { lang: "de", input: "conllu", phrasing: "phi" });
    expect(phrases(sentences)).toBe("Der alte Bauer | kauft | einen Traktor | aus Ulm");
  });

  it("falls back on a list of function words where there are no tags", async () => {
    const sentences = await analyze(conllu("Το αγγείο βρέθηκε στην Αθήνα"), {
      lang: "el",
      input: "conllu",
      phrasing: "phi",
    });
    expect(phrases(sentences)).toBe("Το αγγείο | βρέθηκε | στην Αθήνα");
  });

  it("keeps an expansion and a hyphenated word whole, and makes a weak object a clitic", async () => {
    const words = wordsOf(await analyze("A well-built man paid him $85.", { phrasing: "phi" }));
    expect(words.filter((word) => word.break >= 3).map(({ spoken }) => spoken)).toEqual([
      "man",
      "him",
      "dollars",
    ]);
    expect(words.find(({ spoken }) => spoken === "paid").break).toBe(0);
  });
});

describe("phrasing by rule", () => {
  const long =
    "The keeper of the old lighthouse on the northern island wrote a letter to the harbour master about the broken lamp in the tower.";
  const count = async (options) => phrases(await analyze(long, options)).split("|").length;

  it("follows the density", async () => {
    expect(await count({ density: 1 })).toBeGreaterThan(await count({ density: -1 }));
  });

  it("breaks only at marks under `punctuation`", async () => {
    expect(await count({ phrasing: "punctuation" })).toBe(1);
    expect(phrases(await analyze("Yes, we can.", { phrasing: "punctuation" }))).toBe("Yes | we can");
  });

  it.each(["rules", "phi", "punctuation"])("obeys the author under %s", async (phrasing) => {
    const text = '<speak>Take the <break time="320ms"/> boat; <break strength="none"/> now.</speak>';
    const [, the, boat] = wordsOf(await analyze(text, { phrasing }));
    expect([the.break, the.pause, boat.break, boat.pause]).toEqual([3, 320, 1, 0]);
  });
});
