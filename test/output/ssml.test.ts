import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { load } from "../../src/index.js";
import { DIALECTS, write } from "../../src/output/write.js";
import { readRows } from "../../src/utterance/table.js";
import { lacks } from "../programs.js";
import { readXml, STATEMENT, sentenceOf } from "./sentences.js";

const front = await load({ phrasing: "rules", accents: "horne" });
const fromSsml = (content) => front.analyze(`<speak>${content}</speak>`);
const CASES = readRows(readFileSync(new URL("markup.tsv", import.meta.url), "utf8")).map(
  ({ cells }) => cells,
);
const EVERY_ELEMENT = CASES.flatMap(([, content]) => fromSsml(content));

function pinned(notation, more) {
  const sentence = sentenceOf(notation, more);
  for (const word of sentence.words) word.pinned = true;
  return sentence;
}

test("the default is a W3C document with the predicted breaks and accents", () => {
  expect(write([STATEMENT], "ssml").replaceAll(' level="moderate"', "").split("\n")).toEqual([
    '<speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="en-US">',
    '<p><s>When Mary <emphasis>left</emphasis>,<break strength="strong" time="400ms"/> the <emphasis>nurse</emphasis>' +
      '<break strength="medium" time="150ms"/> chose a <emphasis>city.</emphasis></s></p>',
    "</speak>",
    "",
  ]);
});

test.each(CASES.flatMap(([dialects, ...rest]) => dialects.split(" ").map((dialect) => [dialect, ...rest])))(
  "%s keeps %s",
  (dialect, content, want) => {
    const output = write(fromSsml(content), "ssml", { dialect });
    readXml(output);
    expect(output.replaceAll("\n", " ")).toContain(want);
  },
);

test.each([
  ["polly", /<(voice|audio|bookmark)|st"/],
  ["polly-neural", /<(emphasis|voice|audio|amazon:effect)|pitch=|"characters"/],
  ["google", /<(amazon|bookmark)/],
  ["azure", /<(mark|amazon)|"none"/],
  ["espeak", /<(phoneme|lang|audio)|"date"|"ordinal"/],
])("%s gets nothing that it refuses", (dialect, refused) => {
  const sentences = [...EVERY_ELEMENT, ...front.analyze("The USA won."), { ...STATEMENT, register: 2 }];
  expect(write(sentences, "ssml", { dialect })).not.toMatch(refused);
});

test("Azure has all its speech in one voice at a time", () => {
  const { elements } = readXml(write(EVERY_ELEMENT, "ssml", { dialect: "azure", voice: "Bo" }));
  expect(elements[1].attributes).toEqual({ name: "Bo" });
  for (const { name, parents } of elements.slice(1)) expect([...parents, name].lastIndexOf("voice")).toBe(1);
});

test("markup that is left out draws one warning, and loses no word", () => {
  const warnings = [];
  const sentences = fromSsml('<voice name="Ann">It rained. We left.</voice>');
  const output = write(sentences, "ssml", {
    dialect: "polly",
    onWarning: (warning) => warnings.push(warning),
  });
  expect(readXml(output).text).toBe("It rained. We left.");
  expect(warnings).toMatchObject([
    { code: "unsupported-markup", message: expect.stringContaining("<voice>") },
  ]);
});

test.each([
  ["w3c", 'ph="ˈbɝɡəɹi"'],
  ["azure", 'ph="ˈbɝ.gə.ɹi"'],
  ["google", 'ph="ˈbɚgəɹiː"'],
  ["espeak", "[[b'3:|g@|ri]]"],
])("a pinned word has its phonemes in %s's symbols", (dialect, want) => {
  expect(write([pinned("x/ˈbɝɡəɹi/H*")], "ssml", { dialect })).toContain(want);
});

test("a register moves the pitch", () => {
  expect(write([{ ...STATEMENT, register: -2 }], "ssml")).toContain('<s><prosody pitch="-2st">When');
});

describe("requests", () => {
  const requests = (sentences, options) => write(sentences, "ssml", options).trimEnd().split("\n");

  test("keep any size and every word", () => {
    const property = fc.property(
      fc.constantFrom(...DIALECTS.ssml),
      fc.integer({ min: 400, max: 2000 }),
      (dialect, split) => {
        const parts = requests(EVERY_ELEMENT, { dialect, split });
        for (const part of parts) expect(part.length).toBeLessThanOrEqual(split);
        const letters = (documents) =>
          documents
            .map((xml) => readXml(xml).text)
            .join("")
            .replaceAll(" ", "");
        expect(letters(parts)).toBe(letters([write(EVERY_ELEMENT, "ssml", { dialect })]));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("end at a sentence where they can, and else at the strongest break", () => {
    const texts = (split) =>
      requests([STATEMENT, STATEMENT], { dialect: "google", split }).map((xml) => readXml(xml).text);
    expect(texts(250)).toEqual([STATEMENT.text, STATEMENT.text]);
    expect(texts(140).slice(0, 2)).toEqual(["When Mary left,", "the nurse chose a city."]);
  });

  test("keep the engine's own limits", () => {
    const long = Array(400).fill(
      sentenceOf("Återförsäljarna övergödde ängarna. ‖L-L%", { lang: "sv", opens: undefined }),
    );
    const largest = (dialect, sizeOf) => Math.max(...requests(long, { dialect, split: true }).map(sizeOf));
    expect(largest("google", (xml) => Buffer.byteLength(xml))).toSatisfy(
      (bytes) => bytes > 4900 && bytes <= 5000,
    );
    expect(largest("polly", (xml) => readXml(xml).text.length)).toSatisfy(
      (size) => size > 2900 && size <= 3000,
    );
    const codes = [];
    write(long, "ssml", { dialect: "google", onWarning: ({ code }) => codes.push(code) });
    expect(codes).toEqual(["request-too-large"]);
  });

  test("a size that holds no word is refused", () => {
    expect(() => write([STATEMENT], "ssml", { split: 50 })).toThrow(/Split at a larger size/);
  });
});

describe.skipIf(lacks("espeak-ng"))("eSpeak NG", () => {
  const heard = (sentences, dialect) =>
    execFileSync("espeak-ng", ["-v", "en-us", "-m", "-q", "--ipa"], {
      input: write(sentences, "ssml", { dialect }),
      encoding: "utf8",
    }).replace(/[ˈˌ]/g, "");

  test.each(["w3c", "espeak"])("says no stray dot or tag in the dialect %s", (dialect) => {
    const endings = [
      "<emphasis>one</emphasis>",
      '<sub alias="one">I</sub>',
      '<prosody rate="slow">one</prosody>',
      'one<mark name="m"/>',
    ];
    const sentences = [
      ...endings.flatMap((ending) => fromSsml(`Take ${ending}. and ${ending}.`)),
      ...front.analyze("We took plan A. They read it. It is in the USA."),
      pinned("red./ˈɹɛd ‖L-L%"),
      pinned("red./ˈɹɛd/H*! ‖L-L% lead./ˈlɛd/H*! ‖L-L%"),
      ...EVERY_ELEMENT.filter(({ text }) => !/\d\/\d/.test(text)),
    ];
    const sounds = heard(sentences, dialect);
    expect(sounds).toContain("teɪk wʌn");
    expect(sounds).not.toMatch(/dɑːt|slæʃ/);
  });

  test("reads no tag aloud in a long sentence from a pipe", () => {
    const long = sentenceOf("red/ˈɹɛd/H*! |H- ".repeat(100).trim());
    expect(heard([long], "w3c").trim().split(/\s+/)).toEqual(Array(100).fill("ɹɛd"));
  });

  test("goes back to English after a foreign word", () => {
    expect(heard(fromSsml('Say <lang xml:lang="de">ich</lang> with these.'), "espeak")).toMatch(
      /ɪç\s+wɪð ðiːz/,
    );
  });

  test("says every word of a long run of phonemes", () => {
    const run = pinned(`${"x/bəˈnænə ".repeat(200)}${"ba".repeat(60)}/${"bə".repeat(60)} end/ˈɛnd ‖L-L%`);
    const words = heard([run], "espeak").trim().split(/\s+/);
    expect(words.filter((word) => word.startsWith("bənænə"))).toHaveLength(200);
    expect(words.at(-1)).toBe("ɛnd");
  });

  test("reads square brackets in a word as text", () => {
    expect(heard([sentenceOf("[[cat the end")], "espeak")).toContain("kæt");
  });
});

test.each([
  ["w3c", '<lang xml:lang="sv-SE"><p><s>Hej.</s></p></lang>'],
  ["espeak", '<voice xml:lang="sv-SE"><p><s>Hej.</s></p></voice><voice xml:lang="en-US"></voice>'],
  ["azure", '<voice name="sv-SE-SofieNeural"><p><s>Hej.</s></p></voice>'],
])("%s names the language of a sentence that is not in the document's", (dialect, want) => {
  const swedish = sentenceOf("Hej. ‖L-L%", { lang: "sv" });
  expect(write([STATEMENT, swedish, STATEMENT], "ssml", { dialect })).toContain(want);
});
