import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bestOfEachSize, choose, enumerate } from "../../src/phrasing/harmonize-search.js";
import { analyze, phrases, sample, say, tree } from "./support.js";

const german = { input: "concept", lang: "de", explain: true } as const;

describe("the paper's examples", () => {
  test("(4a) wins among four candidates", async () => {
    const [sentence] = await analyze(sample("auswahl.xml"), german);
    expect(phrases(sentence)).toBe("Hier | sehen Sie eine Auswahl | aus dem aktuellen Programm ‖");
    expect(sentence.why?.flatMap((line) => /syllables .*variance [\d.]+/.exec(line) ?? [])).toEqual([
      "syllables 1, 15; mean 8.00; variance 49.00",
      "syllables 1, 7, 8; mean 5.33; variance 9.56",
      "syllables 1, 3, 12; mean 5.33; variance 22.89",
      "syllables 1, 3, 4, 8; mean 4.00; variance 6.50",
    ]);
  });

  test("(8a) wins, since the mean of (8b) is too high", async () => {
    const [sentence] = await analyze(sample("dokument.xml"), german);
    expect(phrases(sentence)).toBe("Das Dokument | wurde an Nils Nager verschickt ‖");
    expect(sentence.why?.[0]).toContain("syllables 12; mean 12.00; variance 0.00; mean out of range");
    expect(sentence.why?.[1]).toContain("syllables 4, 8; mean 6.00; variance 4.00; chosen");
  });
});

describe("the search", () => {
  const lengthsOf = (...syllables: number[]) =>
    choose(
      bestOfEachSize(
        syllables.map((count, at) => ({ syllables: count, optional: at < syllables.length - 1 })),
      ),
    ).candidate.lengths;

  test("a mean of 11 or 4 is outside the range", () => {
    expect(lengthsOf(5, 6)).toEqual([5, 6]);
    expect(lengthsOf(5, 5)).toEqual([10]);
    expect(lengthsOf(4, 4, 4)).toHaveLength(2);
  });

  test("with no mean in the range, it takes the least variance below it", () => {
    expect(lengthsOf(1, 2)).toEqual([3]);
    const stretches = [2, 1, 1].map((syllables, at) => ({ syllables, optional: at === 1 }));
    expect(choose(bestOfEachSize(stretches)).candidate.lengths).toEqual([2, 2]);
  });

  test("with every mean above the range, it keeps all breaks", () => {
    expect(lengthsOf(20, 3, 12)).toEqual([20, 3, 12]);
  });

  test("dynamic programming agrees with enumeration", () => {
    const stretch = fc.record({ syllables: fc.integer({ min: 0, max: 16 }), optional: fc.boolean() });
    const agrees = fc.property(fc.array(stretch, { maxLength: 10 }), fc.nat(16), (first, syllables) => {
      const stretches = [...first, { syllables, optional: false }];
      const [fast, slow] = [bestOfEachSize, enumerate].map((search) => choose(search(stretches)));
      expect([fast.reason, fast.candidate.mean, fast.candidate.variance]).toEqual([
        slow.reason,
        slow.candidate.mean,
        slow.candidate.variance,
      ]);
      expect(enumerate(stretches)).toContainEqual(fast.candidate);
    });
    fc.assert(agrees, { seed: 1, numRuns: 400 });
  });
});

describe("the breaks that a tree allows", () => {
  const object = "[NP:ROLE die/DET [NP aktuellen/ADJ Temperaturen/NOUN]]";

  test("a head may part from an adjunct, but not from an argument", async () => {
    const withRole = async (role: string) =>
      phrases(await say(tree(`[VP reservieren/VERB ${object.replace("ROLE", role)}]`)));
    expect(await withRole("adjunct")).toBe("reservieren | die aktuellen Temperaturen ‖");
    expect(await withRole("direct-object")).toBe("reservieren die aktuellen Temperaturen ‖");
  });

  test("major breaks surround a clause", async () => {
    const clause = "[S:adjunct wenn/SCONJ [VP [NP:subject es/PRON] regnet/VERB]]";
    const sentence = await say(
      tree(`[S [NP:subject Wir/PRON] [VP [VP bleiben/VERB ${clause}] [AdvP:adjunct hier/ADV]]]`),
    );
    expect(phrases(sentence)).toMatch(/ bleiben ‖ wenn es regnet ‖ hier ‖$/);
  });

  test("a break precedes a deictic expression that ends its sentence", async () => {
    expect(phrases(await say('Das Kino ist <span deixis="yes">dort</span>.'))).toMatch(/ ist \| dort ‖$/);
  });

  test("no break falls inside a database field", async () => {
    const title = '<span domain="movie-title">Regen, Nebel und Gewitter über den Alpen</span>';
    expect(phrases(await say(`Wir zeigen ${title}.`))).toMatch(/ Regen Nebel und Gewitter über den Alpen ‖$/);
  });

  test("the author's breaks and enumerations stand", async () => {
    const list =
      '<w enumeration="b">Wind</w> <w id="b" enumeration="c">Schnee</w> <span id="c">und Eis</span>';
    expect(phrases(await say(list))).toBe("Wind | Schnee | und Eis ‖");
    expect(phrases(await say('<w break="none">Regen</w>, <w break="major">Wind</w> Eis'))).toBe(
      "Regen Wind ‖ Eis ‖",
    );
  });
});

describe("parsed text", () => {
  const row = (line: string, at: number) => {
    const [form, pos, head, relation] = line.split(" ");
    return [at + 1, form, form, pos, "_", "_", head, relation, "_", "_"].join("\t");
  };

  test("the arcs give the tree", async () => {
    const rows =
      "The DET 3 det;elderly ADJ 3 amod;gardener NOUN 4 nsubj;watered VERB 0 root;the DET 6 det;tomatoes NOUN 4 obj";
    const conllu = `${rows.split(";").map(row).join("\n")}\n\n`;
    const [sentence] = await analyze(conllu, { input: "conllu", phrasing: "harmonize", accents: "depth" });
    expect(phrases(sentence)).toBe("The elderly gardener | watered the tomatoes ‖");
    expect(sentence.words.map(({ accent }) => accent)).toEqual([null, null, "L*H", null, null, "H*L"]);
  });

  test.each([
    ["en", "The committee approved the new budget after a long debate about the railway."],
    ["sv", "Styrelsen godkände den nya budgeten efter en lång debatt om järnvägen."],
  ] as const)("raw text in %s gets phrases of a fitting length, each with one accent", async (lang, text) => {
    const [{ words }] = await analyze(text, { lang, phrasing: "harmonize", accents: "depth" });
    const count = words.filter((word) => word.break >= 3).length;
    expect(count).toBeGreaterThan(1);
    expect(count).toBeLessThan(6);
    expect(words.filter(({ nuclear }) => nuclear)).toHaveLength(count);
  });

  test("a sentence with hundreds of possible breaks is harmonized in parts", async () => {
    const { words } = await say("der Regen im Norden ".repeat(300));
    expect(words).toHaveLength(1200);
    expect(words.filter((word) => word.break >= 3).length).toBeGreaterThan(1800 / 11);
  });
});
