import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { measureLetterToSound, splitDictionary } from "../../scripts/pronunciation/withheld.js";
import { LETTER_TO_SOUND_FILE, openLetterToSound } from "../../src/pronunciation/english/letter-to-sound.js";
import { CaesuraError } from "../../src/utterance/errors.js";
import { root } from "../helpers.js";
import { faultsOf, loadSpeaker, readCases } from "./say.js";

const say = await loadSpeaker();
const ipaOf = (text) =>
  say(text)
    .map(({ ipa }) => ipa)
    .join(" ");

describe("English words", () => {
  it.each(readCases("english.tsv").map((line) => line.split("\t")))("%s", (text, ipa) => {
    expect(ipaOf(text)).toBe(ipa);
  });

  it("cuts syllables at the longest onset", () => {
    expect(say("construction")[0].syllables).toEqual([
      { phones: ["k", "ə", "n"], stress: 0 },
      { phones: ["s", "t", "ɹ", "ʌ", "k"], stress: 1 },
      { phones: ["ʃ", "ə", "n"], stress: 0 },
    ]);
  });

  it("gives sounds to any string of Latin letters", () => {
    const unit = fc.constantFrom(..."abcdefghijklmnopqrstuvwxyzAEQXéñßøłžþ");
    const spoken = fc.property(fc.string({ unit, minLength: 1, maxLength: 80 }), (text) => {
      for (const word of say(text)) expect(word.ipa, word.spoken).not.toBe("");
    });
    fc.assert(spoken, { seed: 1, numRuns: 300 });
  });

  it("lets the author's IPA win", () => {
    const [word] = say('<speak><phoneme alphabet="ipa" ph="təˈmɑːtəʊ">tomato</phoneme></speak>');
    expect(word).toMatchObject({ ipa: "təˈmɑːtəʊ", pinned: true });
    expect(word.syllables.map(({ stress }) => stress)).toEqual([0, 1, 0]);
  });
});

describe("homographs", () => {
  // A trained tagger lies under these, so a few may move whenever it is trained again.
  it("reads nearly all everyday sentences rightly", () => {
    const cases = readCases("homographs.txt");
    const faults = cases.flatMap((line) => faultsOf(say, line));
    expect(faults.length, faults.join("\n")).toBeLessThan(0.04 * cases.length);
  });

  it("pins a true choice, but no weak form or usual reading of a lopsided pair", () => {
    const pinned = say("The old job will record a record.").filter((word) => word.pinned);
    expect(pinned.map(({ ipa }) => ipa)).toEqual(["ɹɪˈkɔɹd", "ˈɹɛkɚd"]);
  });
});

describe("the letter-to-sound model", () => {
  const file = new Uint8Array(readFileSync(root + LETTER_TO_SOUND_FILE));

  it("gets seven in ten withheld words right", () => {
    const sample = splitDictionary().withheld.filter((_, index) => index % 4 === 0);
    expect(measureLetterToSound(openLetterToSound(file), sample).phones).toBeGreaterThan(70);
  }, 30_000);

  it("gives each word one primary stress", () => {
    const guess = openLetterToSound(file);
    for (const word of ["blorptastic", "zyx", "antidisestablishmentarianistically", "eeee"]) {
      expect(guess(word).filter((phone) => phone.endsWith("1"))).toHaveLength(1);
    }
  });

  it("refuses a damaged file", () => {
    const damage = fc.property(fc.nat(file.length - 1), fc.integer({ min: 1, max: 255 }), (at, bits) => {
      expect(() => openLetterToSound(file.with(at, file[at] ^ bits))).toThrow(CaesuraError);
      expect(() => openLetterToSound(file.slice(0, at))).toThrow(CaesuraError);
    });
    fc.assert(damage, { seed: 1, numRuns: 40 });
  });
});
