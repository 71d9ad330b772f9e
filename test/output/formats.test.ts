import { execFileSync } from "node:child_process";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { drawGraph } from "../../src/output/svg/arcs.js";
import { toSvg } from "../../src/output/svg/drawing.js";
import { createWriter, DIALECTS, FORMATS, write } from "../../src/output/write.js";
import { readTextGrid } from "../../src/speech/textgrid.js";
import { cli, scratch } from "../helpers.js";
import { lacks } from "../programs.js";
import { anySentence, readXml, STATEMENT, sentenceOf } from "./sentences.js";

const VARIANTS = FORMATS.flatMap((format) =>
  (DIALECTS[format] ?? [undefined]).map((dialect) => [format, dialect]),
);

describe("every format", () => {
  test.each(VARIANTS)("%s %s writes nothing for nothing, and the same from JSON", (format, dialect) => {
    expect(write([], format, { dialect })).toBe("");
    const copy = JSON.parse(write([STATEMENT], "json"));
    expect(write([copy], format, { dialect })).toBe(write([STATEMENT], format, { dialect }));
  });

  test.each(VARIANTS)("%s %s stays well formed on any label, phone and markup", (format, dialect) => {
    const property = fc.property(fc.array(anySentence, { maxLength: 3 }), (sentences) => {
      const output = write(sentences, format, { dialect });
      expect(output).not.toMatch(/NaN|undefined|Infinity/);
      if (output && (format === "ssml" || format === "svg")) readXml(output);
      if (output && format === "textgrid") readTextGrid(output);
      if (format === "pho") expect(output).toMatch(/^(; [^\n]*\n|\S+ [1-9]\d*( \d+ \d+)*\n)*$/);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test.each([
    ["mp3", {}, /Choose from: text, json/],
    ["ssml", { dialect: "kokoro" }, /Choose from: w3c, polly/],
    ["phonemes", { dialect: "constructor" }, /Choose from: ipa/],
    ["json", { dialect: "polly" }, /dialect is for the format ssml or phonemes/],
    ["phonemes", { dialect: "piper", tones: true }, /no way to show tones/],
    ["ssml", { split: 0 }, /split must be/],
    ["ssml", { dialect: "polly", voice: "Joanna" }, /Polly takes it with the request/],
  ])("%s with %j is a wrong call", (format, options, message) => {
    expect(() => createWriter(format, options)).toThrow(message);
  });

  test.each([["some text"], [STATEMENT], [undefined]])(
    "write refuses what is no list of sentences",
    (value) => {
      expect(() => write(value, "text")).toThrow(/takes a list of the sentences/);
    },
  );
});

describe("text", () => {
  test("shows breaks and accents, in colour only if asked", () => {
    const plain = "When *Mary *left, ‖ the *nurse | chose a *city. ‖\n";
    expect(write([STATEMENT], "text")).toBe(plain);
    const coloured = write([STATEMENT], "text", { colour: true });
    expect(coloured).toContain("\u001b[1m*Mary");
    expect(coloured.replace(/\p{Cc}\[[\d;]*m/gu, "")).toBe(plain);
  });

  test("lists the reasons under their sentence", () => {
    const sentence = sentenceOf("It/ɪt rained./ˈɹeɪnd/H*! ‖L-L%", { why: ["a statement"] });
    sentence.words[0].why = { accent: "given" };
    sentence.words[1].why = { accent: "predicate", tone: "fall" };
    expect(write([sentence], "text").split("\n")).toEqual([
      "It *rained. ‖",
      "    a statement",
      "    It      no accent   given",
      "    rained  H* nuclear  predicate",
      "            tone L-L%   fall",
      "",
    ]);
  });

  test("reads plainly from the command", () => {
    const text = "The new manager turned down a generous offer from the rival company.";
    const { stdout } = cli(["--phrasing", "phi", "--accents", "horne", "-t", text]);
    expect(stdout.replaceAll("*", "")).toBe(
      "The new manager | turned down | a generous offer | from the rival company. ‖\n",
    );
  });
});

test.each([
  ["Yes, sir ‖L-L%", "Yes sir."],
  ["One |H- two; ‖L-L% three! ‖L-L%", "One, two; three!"],
  ["Who? ‖L-L%", "Who?"],
  ["You came ‖H-H%", "You came?"],
  ["These: ‖L-H%", "These."],
])("spoken punctuates %s at its breaks", (notation, want) => {
  expect(write([sentenceOf(notation)], "spoken")).toBe(`${want}\n`);
});

describe("phonemes", () => {
  const phonemes = (sentence, dialect, tones) => write([sentence], "phonemes", { dialect, tones }).trimEnd();

  test.each([
    ["ipa", "wɛn ˈmɛɹi ˈlɛft ‖ ðə ˈnɝs | ˈtʃoʊz ə ˈsɪti ‖"],
    ["sampa", 'wEn "mEri "lEft || D@ "n3`s | "tSoUz @ "sIti ||'],
    ["arpabet", "{W EH0 N} {M EH1 R IY0} {L EH1 F T}, {DH AH0} {N ER1 S}, {CH OW1 Z} {AH0} {S IH1 T IY0}."],
    ["piper", "[[ wɛn mˈɛɹi lˈɛft, ðə nˈɜːs, tʃˌoʊz ə sˈɪɾi. ]]"],
    ["kokoro", "wɛn mˈɛɹi lˈɛft, ðə nˈɜɹs, ʧˌOz ə sˈɪɾi."],
  ])("in %s", (dialect, want) => {
    expect(phonemes(STATEMENT, dialect)).toBe(want);
  });

  test("German SAMPA has its tones, unless they are turned off", () => {
    const german = sentenceOf("der/deːɐ̯ Regen/ˈʁeːɡən/H*L! ‖L%", { lang: "de" });
    expect(phonemes(german, "sampa")).toBe('de:6 "Re:g@n[H*L] [L%] ||');
    expect(phonemes(german, "sampa", false)).toBe('de:6 "Re:g@n ||');
  });

  test("a phone that the engine lacks becomes its nearest", () => {
    expect(phonemes(sentenceOf("x/ˈlɒx/H* y/ˈbʌtn̩/H* z/ˈɡəʊ/H* w/ˈbɔ̃ː/H*"), "kokoro")).toBe(
      "lˈɑk bˈʌtən ɡˈO bˈɔ.",
    );
  });

  test("Kokoro's lines keep its limit, and end at the strongest break", () => {
    const clause = `${"word/ˈwɝd/H* ".repeat(40)}‖L-H% ${"word/ˈwɝd/H* ".repeat(20)}|H-`;
    const lines = phonemes(sentenceOf(`${clause} ${clause}`), "kokoro").split("\n");
    expect(lines.map((line) => line.split(" ").length)).toEqual([40, 80]);
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(510);
  });
});

test("pho has MBROLA's phones, the pauses and F0", () => {
  const rows = write([STATEMENT], "pho")
    .trim()
    .split("\n")
    .filter((line) => line[0] !== ";")
    .map((line) => line.split(" "));
  expect(rows.map(([phone]) => phone).join(" ")).toBe(
    "_ w E n m E r i l E f t _ D @ n r= s _ tS @U z @ s I t i _",
  );
  expect(rows[12]).toEqual(["_", "400"]);
  expect(Number(rows.at(-2).at(-1))).toBeLessThan(Number(rows[5][3]));
});

test("festival gets the tone of a last word that it cannot say", () => {
  expect(write([sentenceOf("In/ˈɪn/L*! 東京? ‖H-H%")], "festival")).toContain('("In" 4 "H-H%"');
});

describe("textgrid", () => {
  const grid = () => write([STATEMENT, sentenceOf('"Å"/ˈoː/H*! ‖L-L%')], "textgrid");

  test("has the four tiers, with no gaps between intervals", () => {
    const { tiers, end } = readTextGrid(grid());
    const labels = tiers.map(({ name, items }) => [
      name,
      items
        .map(({ text }) => text)
        .filter(Boolean)
        .join(" "),
    ]);
    expect(Object.fromEntries(labels)).toEqual({
      words: 'When Mary left the nurse chose a city "Å"',
      phones: "w ɛ n m ɛ ɹ i l ɛ f t ð ə n ɝ s tʃ oʊ z ə s ɪ t i oː",
      tones: "H* H* L-H% H* H- H* L-L% H* L-L%",
      breaks: "1 1 4 1 3 1 1 4 4",
    });
    for (const { items } of tiers.slice(0, 2)) {
      expect([...items.map((item) => item.start), end]).toEqual([0, ...items.map((item) => item.end)]);
    }
  });

  test.skipIf(lacks("praat"))("opens in Praat", () => {
    const script =
      'Read from file: "a.TextGrid"\na$ = Get label of interval: 2, 3\nn = Get number of points: 3\nwriteInfo: a$, n';
    const folder = scratch({ "a.TextGrid": grid(), "a.praat": script });
    expect(
      execFileSync("praat", ["--utf8", "--run", join(folder, "a.praat")], { encoding: "utf8" }).trim(),
    ).toBe("ɛ9");
  });
});

describe("svg", () => {
  test("has the words, breaks, tones and a contour", () => {
    const { elements, text } = readXml(write([STATEMENT], "svg"));
    const count = (kind) => elements.filter(({ attributes }) => attributes.class === kind).length;
    expect([count("word"), count("break"), count("contour")]).toEqual([8, 3, 1]);
    expect(text).toMatch(/Mary.*H\*.*L-H%.*Hz/);
  });

  test("draws no arcs among the words of one token", () => {
    const sentence = sentenceOf("pay eighty five");
    Object.assign(sentence.words[1], { regent: 2, relation: "flat" });
    Object.assign(sentence.words[2], { regent: 0, relation: "obj", start: sentence.words[1].start });
    const { text } = readXml(write([sentence], "svg"));
    expect([text.includes("obj"), text.includes("flat")]).toEqual([true, false]);
  });

  test("an open arc is dashed, and carries its data", () => {
    const arc = { regent: 0, dependent: 1, label: "obj", dashed: true, data: { rule: 'a"b' } };
    const { elements } = readXml(toSvg(drawGraph([{ text: "<" }, { text: "&" }], [arc]), "title"));
    const at = elements.findIndex(({ attributes }) => attributes["data-rule"] === 'a"b');
    expect(elements[at + 1].attributes["stroke-dasharray"]).toBe("4 3");
  });
});
