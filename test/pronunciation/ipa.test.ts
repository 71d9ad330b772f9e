import fc from "fast-check";
import { expect, it } from "vitest";
import { ARPABET, arpabetSyllables } from "../../src/utterance/arpabet.js";
import { openDictionary, packDictionary } from "../../src/utterance/dictionary.js";
import { isVowel, readIpa, readPhones, writeIpa } from "../../src/utterance/ipa.js";
import { xSampaToIpa } from "../../src/utterance/x-sampa.js";

const show = (syllables) =>
  syllables.map(({ phones, stress }) => `${stress} ${phones.join(" ")}`).join(" | ");

it.each([
  ["en", "ˈeɪti ˈfaɪv", "1 eɪ | 0 t i | 1 f aɪ v"],
  ["en", "/'ʧɪ.kən/", "1 tʃ ɪ | 0 k ə n"],
  ["en", "blˈuː", "1 b l uː"],
  ["en", "ˈbʌtn̩", "1 b ʌ | 0 t n̩"],
  ["en", "ˈd͡ʒaɪ̯ənt", "1 dʒ aɪ | 0 ə n t"],
  ["en", "ˈsɪŋɚ", "1 s ɪ ŋ | 0 ɚ"],
  ["en", "ˈdɹɔ.ɪŋ", "1 d ɹ ɔ | 0 ɪ ŋ"],
  ["en", "ʃ", "0 ʃ"],
  ["en", "", ""],
  ["sv", "ˈgo:ɖən", "1 ɡ oː | 0 ɖ ə n"],
  ["de", "ˈpflɪçtn̩", "1 pf l ɪ ç | 0 t n̩"],
  ["de", "ˈuːɐ̯tsaɪt", "1 uː ɐ̯ | 0 ts aɪ t"],
  ["el", "ˈanθɾopos", "1 a n | 0 θ ɾ o | 0 p o s"],
])("reads %s %s", (lang, ipa, syllables) => {
  expect(show(readIpa(ipa, lang))).toBe(syllables);
});

it("keeps every phone of any text, with at most one nucleus to a syllable", () => {
  const unit = fc.oneof(
    fc.constantFrom(..."ˈˌ. ːaɪtʃnŋ\u0361\u0329\u032f"),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  const kept = fc.property(fc.string({ unit }), (text) => {
    const syllables = readIpa(text, "en");
    expect(syllables.flatMap(({ phones }) => phones)).toEqual(readPhones(text, "en"));
    for (const { phones } of syllables) expect(phones.filter(isVowel).length).toBeLessThan(2);
  });
  fc.assert(kept, { seed: 1, numRuns: 1000 });
});

it("reads back the syllables that it wrote", () => {
  const syllable = fc.tuple(
    fc.constantFrom("T", "SH", "D", "R", "NG", "CH", "AO1"),
    fc.constantFrom(...ARPABET.filter((phone) => /\d/.test(phone))),
  );
  const same = fc.property(fc.array(syllable), (parts) => {
    const syllables = arpabetSyllables(parts.flat());
    expect(readIpa(writeIpa(syllables, "en"), "en")).toEqual(syllables);
  });
  fc.assert(same, { seed: 1, numRuns: 500 });
});

it("reads X-SAMPA", () => {
  expect(xSampaToIpa('t@"meI4oU r\\3`d')).toBe("təˈmeɪɾoʊ ɹɝd");
});

it("finds in a packed dictionary just what was put in", () => {
  const word = fc.stringMatching(/^[abz'.]{1,5}$/);
  const entries = fc.array(fc.tuple(word, fc.array(fc.constantFrom(...ARPABET), { minLength: 1 })));
  const found = fc.property(entries, fc.oneof(word, fc.string({ unit: "binary" })), (pairs, other) => {
    const wanted = new Map(pairs);
    const dictionary = openDictionary(packDictionary(wanted));
    for (const key of [...wanted.keys(), other]) expect(dictionary.lookup(key)).toEqual(wanted.get(key));
  });
  fc.assert(found, { seed: 1, numRuns: 300 });
});
