import { describe, expect, test } from "vitest";
import { accented, analyze, sample, say, tree, tune } from "./support.js";

describe("the paper's examples", () => {
  test.each([
    ["dokument.xml", "Das Dokument/L*H H- wurde an Nils Nager/H*L verschickt L-L%"],
    ["auswahl.xml", "Hier/H*L H- sehen Sie eine Auswahl/L*H H- aus dem aktuellen Programm/H*L L-L%"],
  ])("%s", async (name, want) => {
    expect(tune((await analyze(sample(name), { input: "concept", lang: "de" }))[0])).toBe(want);
  });

  // The phrases for (5) and (6) have the structures that the paper's prose describes.
  test("(5): the noun is deepest after a preposition and before a postposition", async () => {
    expect(accented(await say(tree("[PP auf/ADP [NP den/DET Tisch/NOUN]]")))).toBe("Tisch");
    expect(accented(await say(tree("[PP [NP den/DET Fluss/NOUN] entlang/ADP]")))).toBe("Fluss");
  });

  describe("(6): the non-recursive side does not count", () => {
    const agent = "[PP:adjunct von/ADP [NP [AP jungen/ADJ] Italienern/NOUN]]";
    const phrase = tree(`[NP der/DET [NP [AP ${agent} [AP entdeckte/ADJ]] Impfstoff/NOUN]]`);
    const withBreak = (level: string) => phrase.replace("<PP", `<PP break="${level}"`);

    test("as one phrase", async () => {
      expect(accented(await say(withBreak("none")))).toBe("Impfstoff");
    });

    test("as two", async () => {
      const sentence = await say(withBreak("minor"), { explain: true });
      expect(accented(sentence)).toBe("Italienern Impfstoff");
      expect(sentence.words[3].why?.accent).toContain("2 off the main path");
    });
  });
});

describe("where the accent falls", () => {
  test.each([
    ["an inherently given word gives it up", tree("[VP [AdvP heute/ADV] regnet/VERB]"), "regnet"],
    ["so does a pronoun", tree("[VP [NP:direct-object ihn/PRON] suchen/VERB]"), "suchen"],
    ["a noun in its place keeps it", tree("[VP [NP:direct-object Filme/NOUN] suchen/VERB]"), "Filme"],
    ["unless it is given", '<VP><NP given="yes">Filme</NP> <w pos="VERB">suchen</w></VP>', "suchen"],
    ["an inherently focused adjective draws it", tree("[NP [AP weitere/ADJ] Filme/NOUN]"), "weitere"],
    ["a phrase of given words still has one", '<span given="yes">die Filme</span>', "Filme"],
    ["focus takes it", 'Der <w focus="yes">neue</w> Film', "neue"],
    ["a focused phrase has one", '<span focus="yes">Der neue Film</span> läuft', "Film"],
    ["a topic has its own", '<w topic="yes">Morgen</w> kommt Regen', "Morgen Regen"],
    [
      "both ends of a contrast have one",
      '<w contrast="b">alte</w> und <w id="b">neue</w> Filme',
      "alte neue",
    ],
  ])("%s", async (_, content, want) => {
    expect(accented(await say(content))).toBe(want);
  });
});

describe("its label", () => {
  test.each([
    ["declarative", "Es regnet", "Es regnet/H*L L-L%"],
    ["wh", "Wo regnet es", "Wo regnet/H*L es L-L%"],
    ["yes-no", "Regnet es", "Regnet/L*H es H-H%"],
    ["imperative", "Warten Sie", "Warten/L*HL Sie L-L%"],
    ["declarative", '<w break="major">Regen</w> kommt', "Regen/L*H L-H% kommt/H*L L-L%"],
    ["declarative", '<w break="minor" new="yes">Regen</w> kommt', "Regen/H*L H- kommt/H*L L-L%"],
    ["declarative", '<w emph="yes">Regen</w> kommt', "Regen/L*HL kommt L-L%"],
  ])("%s: %s", async (mode, content, want) => {
    expect(tune(await say(content, { sentence: `mode="${mode}"` }))).toBe(want);
  });
});
