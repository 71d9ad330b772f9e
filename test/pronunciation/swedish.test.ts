import fc from "fast-check";
import { expect, it } from "vitest";
import { loadSpeaker, readCases } from "./say.js";

const say = await loadSpeaker({ lang: "sv" });

it.each(readCases("swedish.tsv").map((line) => line.split("\t")))("%s", (text, ipa) => {
  expect(
    say(text)
      .map((word) => word.ipa)
      .join(" "),
  ).toBe(ipa);
});

it("gives any string of letters Swedish sounds, with at most one main stress", () => {
  const unit = fc.constantFrom(..."abcdefghijklmnopqrstuvwxyzåäöéüø");
  const spoken = fc.property(fc.string({ unit, minLength: 1, maxLength: 30 }), (text) => {
    for (const { ipa, syllables } of say(text)) {
      expect(ipa).toMatch(/^[ˈˌ.ːiɪyʏʉɵuʊeɛæøœoɔɑaəpbtdkɡfvshjlmnŋrɧɕʂʈɖɳɭ]+$/);
      expect(syllables.filter(({ stress }) => stress === 1).length).toBeLessThan(2);
    }
  });
  fc.assert(spoken, { seed: 1, numRuns: 500 });
});
