import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createHost } from "../../src/node/host.js";
import { loadWords } from "../../src/text/words.js";
import { settle } from "../../src/utterance/options.js";
import { newUtterance } from "../../src/utterance/utterance.js";
import { scratch } from "../helpers.js";
import { anyText, SETTINGS } from "./any-text.js";
import { cases, readerFor, segmenterFor } from "./support.js";

const readers = { en: await readerFor({ lang: "en" }), sv: await readerFor({ lang: "sv" }) };
const read = readers.en;
const readSsml = await readerFor({ input: "ssml" });

describe.each(["en", "sv"])("%s", (lang) => {
  test.each(cases(`words.${lang}`))("%s", (text, spoken) => {
    expect(readers[lang](text).said).toBe(spoken);
  });

  test("any string gives words whose spans are in order and inside it, and loses no letter or digit", () => {
    const holds = (text) => {
      const { words } = readers[lang](text);
      let last = { start: 0, end: 0 };
      for (const word of words) {
        expect(word.spoken).toMatch(/^\S+$/);
        expect(word.spoken).not.toMatch(/undefined|NaN/);
        expect(word.start >= last.end || (word.start === last.start && word.end === last.end)).toBe(true);
        expect(word.start < word.end && word.end <= text.length).toBe(true);
        last = word;
      }
      const isRead = ({ index }) => words.some(({ start, end }) => start <= index && index < end);
      const faceOrNotes = /[:;=]-?[DPp]|<3|xD|(?<=[.,;:!?]["”]?)(?:\[\d+\])+/g;
      const audible = text.replace(faceOrNotes, (silent) => " ".repeat(silent.length));
      expect([...audible.matchAll(/[a-z\d]/gi)].every(isRead)).toBe(true);
    };
    fc.assert(fc.property(anyText, holds), SETTINGS);
  });
});

test.each(cases("say-as"))("%s", (markup, spoken) => {
  expect(readSsml(`<speak>${markup}</speak>`).said).toBe(spoken);
});

test("any text can be given to any say-as", () => {
  const type = fc.constantFrom(
    "characters",
    "digits",
    "number",
    "ordinal",
    "date",
    "time",
    "telephone",
    "fraction",
  );
  const content = fc.string({ unit: fc.constantFrom(..."0123459?/:.-+' xV") });
  const holds = (name, format, text) => {
    const { said } = readSsml(
      `<speak><say-as interpret-as="${name}" format="${format}">${text}</say-as></speak>`,
    );
    expect(said).not.toMatch(/undefined|NaN/);
  };
  fc.assert(fc.property(type, fc.constantFrom("", "dmy", "ym", "d", "ms", "ydy"), content, holds), SETTINGS);
});

test("the words of an expression share its span, and a contraction is one word on its host", () => {
  const text = "It isn’t $2.7 million or 5 kg.";
  const { words, utterances } = read(text);
  const sources = words.map(({ start, end }) => text.slice(start, end));
  expect(sources).toEqual(["It", "isn’t", ...Array(5).fill("$2.7 million"), "or", "5", "kg"]);
  expect(utterances[0].tokens[words[1].token].form).toBe("is");
});

test("the parts of a hyphenated token have their own spans", () => {
  const text = "FN-chefens u-land-lista";
  const sources = readers
    .sv(text)
    .words.map((word) => [word.text, text.slice(word.start, word.end)].join("="));
  expect(sources).toEqual(["FN=FN", "FN=FN", "chefens=chefens", "u=u", "land=land", "lista=lista"]);
});

test.each([
  ['He said, "Go (now)."', 'He said," Go( now)."'],
  [
    "Dr. Lee paid $1,200.50 at 9:05 p.m.",
    "Doctor Lee paid one thousand two hundred dollars and fifty cents at nine oh five P M.",
  ],
  ["A 2 sq. ft. well-known non-slip tile", "A two square foot well- known non slip tile"],
  ["The boys' 'den' 🎉 *rocks*", "The boys' den' rocks"],
  ["Call 555-0123 | Home", "Call five five five, zero one two three, Home"],
  ["Well done 🎉 See you", "Well done, See you"],
])("punctuation of %s", (text, expected) => {
  expect(
    read(text)
      .words.map(({ spoken, punctuation }) => spoken + punctuation)
      .join(" "),
  ).toBe(expected);
});

test("a run of words in another script stays, and draws one warning", () => {
  const { said, warnings } = read("He said добрый день to us.");
  expect(said).toBe("he said добрый день to us");
  expect(warnings).toMatchObject([{ code: "unknown-script", start: 8, end: 19 }]);
});

test("a note's number is silent with a warning, and a number that is said draws none", () => {
  const { said, warnings } = read("It fell in May.[3] See item [4] now.");
  expect(said).toBe("it fell in may see item four now");
  expect(warnings).toMatchObject([{ code: "note-number", start: 16, end: 17 }]);
});

test("a token of megabytes is passed over, with a warning that gives its place", () => {
  const { said, warnings } = read(`See ${"aB3+/".repeat(400_000)} here.`);
  expect(said).toBe("see here");
  expect(warnings).toMatchObject([{ code: "long-token", start: 4, end: 2_000_004 }]);
});

test("a word inside 50,000 brackets is spoken", () => {
  expect(read(`${"(".repeat(50_000)}hello${")".repeat(50_000)}`)).toMatchObject({
    said: "hello",
    warnings: [],
  });
});

describe("a user's lexicon", () => {
  const withLexicon = (table) => readerFor({ lexicon: join(scratch({ "own.tsv": table }), "own.tsv") });

  test("adds and overrides abbreviations, which then end no sentence", async () => {
    const own = await withLexicon("Wg. Cdr.\tWing Commander\nbldr.\tbuilder\nSt.\tStation\n");
    const { said, utterances } = own("Ask Wg. Cdr. Day or the bldr. Jones at St. Pancras. He is a bldr.");
    expect(said).toBe("ask wing commander day or the builder jones at station pancras he is a builder");
    expect(utterances.map(({ words }) => words.at(-1).punctuation)).toEqual([".", "."]);
  });

  test("leaves a contraction whole", async () => {
    expect((await withLexicon("do\t/du/\n"))("I don't.").said).toBe("i don't");
  });

  test("keeps a word that it pronounces from being spelled", async () => {
    const { words } = (await withLexicon("SQL\t/ˈsikwəl/\n"))("Learn SQL now.");
    expect(words[1]).toMatchObject({ spoken: "SQL", fixed: { ipa: "ˈsikwəl" } });
  });
});

test.each([
  ["de", "Es sind 2,5 % von 1.200.", "es sind zwei komma fünf prozent von eintausendzweihundert"],
  ["el", "Το 5% του 450, OK", "το πέντε τοις εκατό του τετρακόσια πενήντα ok"],
])("in %s only numbers and signs are put into words", async (lang, text, spoken) => {
  const context = { ...createHost(), settings: settle({ lang }) };
  const utterance = newUtterance(text, 0, lang, (await segmenterFor(lang)).tokenize(text, 0, text.length));
  (await loadWords(context))((warning) => expect.fail(warning.message))(utterance);
  expect(utterance.words.map((word) => word.spoken.toLowerCase()).join(" ")).toBe(spoken);
});
