import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { load } from "../../src/index.js";
import { accents, analyze, conllu, wordsOf } from "./support.js";

const nuclei = (sentences) => wordsOf(sentences).flatMap((word) => (word.nuclear ? [word.spoken] : []));

describe("accents", () => {
  it("lets a mention fade", async () => {
    const filler = "It was a long and rainy week in the north. ".repeat(6);
    const sentences = await analyze(`We bought a harp. ${filler}They hate the harp.`);
    expect(nuclei(sentences).at(-1)).toBe("harp");
  });

  it("forgets between documents", async () => {
    const front = await load({ phrasing: "rules", accents: "horne" });
    front.analyze("We bought a harp.");
    expect(nuclei(front.analyze("They hate the harp."))).toEqual(["harp"]);
  });

  it("puts a complement before a verb that follows it", async () => {
    const text = conllu(
      "Er/PRON/5/nsubj hat/AUX/5/aux einen/DET/4/det Traktor/NOUN/5/obj gekauft/VERB/0/root",
    );
    expect(nuclei(await analyze(text, { lang: "de", input: "conllu" }))).toEqual(["Traktor"]);
  });

  it("obeys the author's emphasis, and its absence", async () => {
    const stressed = await analyze("<speak>She bought <emphasis>a</emphasis> tractor.</speak>");
    expect(accents(stressed)).toEqual(["bought H*", "a L+H*"]);
    const reduced = await analyze(
      '<speak>She bought a <emphasis level="reduced">tractor</emphasis>.</speak>',
    );
    expect(nuclei(reduced)).toEqual(["bought"]);
  });

  it("shifts a stress away from the next word's", async () => {
    const ipaOf = async (text) =>
      wordsOf(await analyze(text)).find(({ spoken }) => spoken === "Japanese").ipa;
    expect(await ipaOf("She is Japanese.")).toMatch(/^ˌ.*ˈ/);
    expect(await ipaOf("She likes Japanese food.")).toMatch(/^ˈ.*ˌ/);
  });

  it("is low before the rise of a question", async () => {
    expect(accents(await analyze("Is it open?"))).toEqual(["open L*"]);
  });

  it("gives its reasons", async () => {
    const words = wordsOf(
      await analyze("We bought a harp. When it came we hated the harp.", { explain: true }),
    );
    expect(words[3].why).toEqual({
      accent: "nuclear: the predicate complement",
      break: "the end of the sentence",
      tone: "the sentence ends with a fall",
    });
    expect(words[6].why.break).toBe("the end of a fronted clause");
    expect(words.at(-1).why.accent).toBe("given: mentioned before; after the nucleus");
  });
});

describe.each(["horne", "knowledge"])("any tree, with accents by %s", async (strategy) => {
  const front = await load({ input: "conllu", phrasing: "rules", accents: strategy, explain: true });
  const pick = (list) => fc.constantFrom(...list.split(" "));
  const word = fc.tuple(
    pick("the cup not but or only too when who said left turn up it is red , , ? ( ) ; - too rather than"),
    pick("DET NOUN VERB ADJ ADV ADP AUX PRON CCONJ SCONJ PART NUM PROPN X"),
    pick("nsubj obj obl det amod advcl acl conj cc mark case compound:prt fixed advmod vocative dep _"),
    fc.nat(),
    fc.boolean(),
  );

  it("has one nucleus and one tone in each phrase, and a reason for each", () => {
    const property = fc.property(fc.array(word, { minLength: 1, maxLength: 14 }), (drawn) => {
      // Each word hangs on an earlier one; read backwards, on a later one.
      const backwards = drawn[0][4];
      const place = (at) => (backwards ? drawn.length - at : at + 1);
      const items = drawn.map(([form, tag, relation, head], at) => {
        const open = at === 0 || relation === "_";
        return [
          form,
          /\w/.test(form) ? tag : "PUNCT",
          open ? 0 : place(head % at),
          at === 0 ? "root" : relation,
        ].join("/");
      });
      for (const { words } of front.analyze(conllu((backwards ? items.toReversed() : items).join(" ")))) {
        let nuclear = 0;
        for (const each of words) {
          nuclear += Number(each.nuclear);
          expect(each.accent !== null).toBe(each.prominence > 0);
          expect(each.tone !== null).toBe(each.break >= 3);
          if (each.accent) expect(each.why.accent).toBeTruthy();
          if (each.break < 3) continue;
          expect([nuclear, Boolean(each.why.break && each.why.tone)]).toEqual([1, true]);
          nuclear = 0;
        }
        expect(words.at(-1).break).toBe(4);
      }
    });
    fc.assert(property, { seed: 7, numRuns: 1500 });
  });
});
