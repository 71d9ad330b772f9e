import { describe, expect, test } from "vitest";
import { createHost } from "../../src/node/host.js";
import { loadTagger } from "../../src/pipeline.js";
import { loadWordClasses } from "../../src/tagging/word-classes.js";
import { settle } from "../../src/utterance/options.js";
import { MOST_TOKENS } from "../../src/utterance/stage.js";
import { newToken } from "../../src/utterance/utterance.js";

const taggerFor = (lang) => loadTagger({ ...createHost(), settings: settle({ lang }) });
const tokensOf = (text) => text.split(" ").map((form) => newToken(form, form, 0, 0, true));

// Model-labelled: form/TAG, with /lemma where it differs.
const TAGGED = {
  en: [
    "They/PRON/they book/VERB rooms/NOUN/room and/CCONJ read/VERB a/DET book/NOUN",
    "The/DET/the children/NOUN/child were/AUX/be running/VERB/run to/ADP Oslo/PROPN",
    "She/PRON/she wants/VERB/want to/PART buy/VERB two/NUM bigger/ADJ/big boxes/NOUN/box",
    "A/DET/a glorpous/ADJ zindle/NOUN frobnicated/VERB/frobnicate the/DET wugs/NOUN/wug",
  ],
  sv: [
    "Bonden/NOUN/bonde köpte/VERB/köpa en/DET ny/ADJ traktor/NOUN",
    "Vi/PRON/vi har/AUX/ha inte/PART läst/VERB/läsa tidningarna/NOUN/tidning",
  ],
};

describe.each(["en", "sv"])("%s", async (lang) => {
  const tag = await taggerFor(lang);
  test.each(TAGGED[lang])("%s", (line) => {
    const wanted = line.split(" ").map((item) => item.split("/"));
    const tokens = tokensOf(`${wanted.map(([form]) => form).join(" ")} .`);
    tag(tokens);
    expect(tokens.slice(0, -1).map(({ upos, lemma }) => [upos, lemma])).toEqual(
      wanted.map(([form, upos, lemma = form]) => [upos, lemma]),
    );
  });
});

describe("the English tagger", async () => {
  const tag = await taggerFor("en");

  test("gives features, and keeps the tags that it is given", () => {
    const tokens = tokensOf("She sees herons .");
    tokens[2].upos = "X";
    tag(tokens);
    expect(tokens[0].feats).toMatchObject({ Case: "Nom", Number: "Sing" });
    expect(tokens[1].feats).toMatchObject({ Person: "3", Tense: "Pres" });
    expect(tokens[2].upos).toBe("X");
  });

  test("scores each word's regents and relations as probabilities", () => {
    const { regents, relations, relationNames } = tag(tokensOf("She sees herons ."));
    expect([1, 5, 9].map((at) => regents[at] > 0.9)).toEqual([true, true, true]);
    expect(regents.subarray(0, 4).reduce((sum, chance) => sum + chance)).toBeCloseTo(1);
    expect(relations(2, 1)[relationNames.indexOf("obj")]).toBeGreaterThan(0.9);
  });

  test("gives the same scores after the longest run and the longest token", () => {
    const scores = () => [...tag(tokensOf("Time flies like an arrow")).regents.subarray(0, 25)];
    const before = scores();
    const { regents } = tag(tokensOf(`${"word ".repeat(MOST_TOKENS - 1)}${"x".repeat(100_000)}`));
    expect(regents.every(Number.isFinite)).toBe(true);
    expect(scores()).toEqual(before);
  });
});

test("a word's classes come from the lexicon, its last part or its suffix", async () => {
  const [english, swedish] = await Promise.all(
    ["en", "sv"].map((lang) => loadWordClasses(createHost().assets, lang)),
  );
  expect(english("book")).toEqual(expect.arrayContaining(["can=NOUN", "can=VERB"]));
  expect(english("saddlecupboard")).toEqual(english("cupboard"));
  expect(english("zindle")).toEqual(["unlisted"]);
  expect(swedish("upp")).toContain("can=particle");
  expect(swedish("sommarhuset")).toEqual(["unlisted", "ends=NOUN", "ends=neuter"]);
  expect(swedish("glorpligen")).toContain("ends=ADV");
});
