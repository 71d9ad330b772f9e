import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CaesuraError } from "../../src/utterance/errors.js";
import { readPls } from "../../src/utterance/lexicon-pls.js";
import { readLexiconTable } from "../../src/utterance/lexicon-table.js";
import { loadSpeaker } from "./say.js";

const pls = (lexemes, alphabet = "ipa") => `<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="${alphabet}" xml:lang="en">
${lexemes}</lexicon>`;
const lexeme = (written, readings, role) =>
  `<lexeme${role ? ` role="${role}"` : ""}><grapheme>${written}</grapheme>${readings}</lexeme>`;
const table = (text) => readLexiconTable(text, "my.tsv", "en");

describe("a table", () => {
  it.each([
    "SQL\t/ˈsikwəl/",
    "SQL\tˈsikwəl\t\t",
    "SQL\t['sikwəl]\t# a comment",
    "SQL /ˈsikwəl/",
    "SQL ˈsikwəl",
    "SQL   ˈsikwəl",
    "SQL = ˈsikwəl",
    '"SQL","/ˈsikwəl/"',
    "SQL;/ˈsikwəl/;",
    "SQL\tS IY1 K W AH0 L",
    "word\tpronunciation\r\n\r\n# Databases\r\nSQL\t/ˈsikwəl/\r\n",
  ])("reads %j", (text) => {
    expect(table(text)).toEqual([{ written: "SQL", tags: [], ipa: "ˈsikwəl" }]);
  });

  it.each([
    ["ok\t/oʊˈkeɪ/\nlonely", /my\.tsv:2: "lonely" has no reading/],
    ["tomato\t/t@meItoU/", /my\.tsv:1: .* is not IPA/],
    ["tomato\t/təˈmeɪtoʊ", /my\.tsv:1: .* is not IPA/],
    ["/təˈmeɪtoʊ/\ttomato", /written form first/],
    ["tomato\t//", /holds no sound/],
    ["lead\t/lɛd/\tmetal", /"metal" is no part of speech/],
  ])("refuses %j", (text, message) => {
    expect(() => table(text)).toThrow(message);
  });
});

describe("PLS", () => {
  it.each([
    [pls("<lexeme><grapheme>a</grapheme></lexeme>"), /my\.pls:3:\d+: A <lexeme> needs/],
    [pls(lexeme("a", "<phoneme>a</phoneme>"), "x-vendor"), /alphabet "x-vendor"/],
    [pls(lexeme(" ", "<alias>a</alias>")), /<grapheme> is empty/],
    [pls("<lexeme>"), /Malformed PLS/],
    ['<?xml version="1.0"?><speak/>', /root element is <speak>/],
  ])("refuses %j", (text, message) => {
    expect(() => readPls(text, "my.pls", "en")).toThrow(message);
  });
});

it("meets any damage to either format with its own errors", () => {
  const samples = [
    [readLexiconTable, 'a b\t/ˈeɪ/\tNOUN\n"c","d e"\nf  EH1 F'],
    [readPls, pls(lexeme("a", '<phoneme prefer="true">"eI</phoneme><alias>b</alias>', "x:NN"), "x-sampa")],
  ];
  const junk = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom(...'\t\n"/<>&;,[#'));
  const damage = fc.property(
    fc.constantFrom(...samples),
    fc.nat(),
    fc.nat(20),
    junk,
    ([read, text], n, cut, added) => {
      const at = n % text.length;
      try {
        for (const entry of read(text.slice(0, at) + added + text.slice(at + cut), "f", "en")) {
          expect(entry.written && (entry.ipa ?? entry.alias)).toBeTruthy();
        }
      } catch (error) {
        if (!(error instanceof CaesuraError)) throw error;
      }
    },
  );
  fc.assert(damage, { seed: 1, numRuns: 600 });
});

const say = await loadSpeaker(
  {},
  {
    "a.tsv": [
      "tomato\t/təˈmeɪtə/",
      "Siobhán\t/ʃəˈvɔn/",
      "new\t/nju/",
      "SQL\t/ˈsikwəl/",
      "Nice\t/nis/",
      "La Jolla\t/lə ˈhɔɪə/",
      "approx.\troughly",
      "speak\t/ˈʃpik/",
      "route\t/ɹut/\tNOUN",
      "route\t/ɹaʊt/\tverb",
    ].join("\n"),
    "b.pls": pls(
      lexeme("tomato", '<phoneme>a</phoneme><phoneme prefer="true">təˈmɑtoʊ</phoneme>') +
        lexeme("W3C", "<alias>World Wide Web Consortium</alias>") +
        lexeme("gif", "<phoneme>ɡaɪf</phoneme>", "amazon:SENSE_1") +
        lexeme("gif", "<phoneme>dʒɪf</phoneme>") +
        lexeme("gif", "<phoneme>ɡɪf</phoneme>"),
    ),
  },
);

describe("in the pipeline", () => {
  it.each([
    ["Tomato", "təˈmɑtoʊ"],
    ["gif", "dʒɪf"],
    ["SQL", "ˈsikwəl"],
    ["Siobhán's", "ʃəˈvɔnz"],
    ["gifs", "dʒɪfs"],
    ["news", "ˈnuz"],
    ["nice", "ˈnaɪs"],
    ["La Jolla", "lə ˈhɔɪə"],
    ["They route the route.", "ˈðeɪ ɹaʊt ðə ɹut"],
    ["<speak>speak</speak>", "ˈʃpik"],
  ])("says %s", (text, ipa) => {
    expect(
      say(text)
        .map((word) => word.ipa)
        .join(" "),
    ).toBe(ipa);
  });

  it("expands aliases", () => {
    const spoken = say("The W3C has approx. ten.").map((word) => word.spoken);
    expect(spoken.join(" ")).toBe("The World Wide Web Consortium has roughly ten");
  });

  it("pins what it gives", () => {
    expect(say("one tomato").map(({ pinned }) => pinned)).toEqual([false, true]);
  });
});
