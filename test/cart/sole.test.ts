import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { focusOf } from "../../src/input/sole/notes.js";
import { createHost } from "../../src/node/host.js";
import { analyzeUtterances, loadPipeline } from "../../src/pipeline.js";
import { CaesuraError } from "../../src/utterance/errors.js";
import { readRows } from "../../src/utterance/table.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const STATER = read("../../samples/sole/stater.xml");
const VASE = read("../../samples/sole/vase.xml");

const greek = await loadPipeline(createHost(), { input: "sole", lang: "el" });
const english = await loadPipeline(createHost(), { input: "sole", phrasing: "rules", accents: "horne" });
const wordsOf = (source, pipeline = greek) =>
  analyzeUtterances(pipeline, source).flatMap(({ words }) => words);
const list = (content) => `<utterance>${content}</utterance>`;

describe("the paper's example", () => {
  test("has the sounds, syllables and stresses of section 4.3", () => {
    const paper =
      "a-FTO to E-kθe-ma I-ne E-nas sta-TI-ɾas pu ði-mi-u-ɾʝI-θi-ce ka-TA ti ðʝA-ɾci-a tis e-li-ni-sti-CIS pe-ɾi-O-ðu";
    const wanted = paper.split(" ").map((word) => ({
      phones: word.replaceAll("-", "").toLowerCase(),
      stresses: word.split("-").map((syllable) => Number(/[AEIO]/.test(syllable))),
    }));
    const got = wordsOf(STATER).map(({ syllables }) => ({
      phones: syllables.flatMap(({ phones }) => phones).join(""),
      stresses: syllables.map(({ stress }) => stress),
    }));
    expect(got).toEqual(wanted);
  });

  test("has Figure 2's tags, ranges and strong focus", () => {
    const [{ tokens, words }] = analyzeUtterances(greek, STATER);
    const arcs = tokens.slice(6).map(({ upos, relation, head }) => `${upos} ${relation} ${head + 1}`);
    expect(arcs.join(", ")).toBe(
      "PRON nsubj 8, VERB acl:relcl 6, ADP fixed 11, ADP fixed 11, ADP case 14, DET det 14, " +
        "NOUN compound 14, NOUN obl 8, PUNCT punct 14",
    );
    expect(words.filter((word) => word.prominence === 2).map(({ text }) => text)).toEqual([
      "ελληνιστικής",
      "περιόδου",
    ]);
    expect(words[2].status).toBe("given");
    for (const { start, end, text } of words) expect(STATER.slice(start, end)).toBe(text);
  });
});

test.each([
  [{ newness: "new", arg2: true, properGroup: true, deixis: "genitive" }, "strong"],
  [{ newness: "old", arg2: true, properGroup: true, deixis: "accusative" }, "normal"],
  [{ newness: "old", arg2: true, properGroup: true }, "weak"],
  [{ newness: "new", arg2: false, properGroup: true, deixis: "genitive" }, undefined],
])("%o has the focus %s", (notes, level) => {
  expect(focusOf(notes)).toBe(level);
});

test("mentioned-count tells newness where that is not stated", () => {
  const status = (count) =>
    wordsOf(
      list(
        `<w id="a">αγγείο</w><elem phrase-type="NP" mentioned-count="${count}"><elem lex-cat="N" href="#a"/></elem>`,
      ),
    )[0].status;
  expect([status(0), status(2)]).toEqual(["new", "given"]);
});

test("canned text falls to the tagger, the parser and the text stage", () => {
  const [annotated, canned] = analyzeUtterances(english, VASE);
  expect([annotated.parsed, canned.parsed]).toEqual([true, false]);
  expect(annotated.words.at(-1)).toMatchObject({ text: "Athena", prominence: 2, nuclear: true });
  expect(canned.tokens[2]).toMatchObject({ text: "found", upos: "VERB" });
  expect(canned.words.map(({ spoken }) => spoken).join(" ")).toMatch(/in eighteen seventy.six under/);
});

test("a range may be canned too, and Greek's question mark rises", () => {
  const source = list(
    '<w id="a">Βλέπετε το</w><w id="b" punct=";">αγγείο</w><elem phrase-type="CANNED-TEXT" href="#id(a)..id(b)"/>',
  );
  const [{ tokens, words }] = analyzeUtterances(greek, source);
  expect(tokens.map(({ upos }) => upos)).toEqual(["VERB", "DET", "NOUN", "PUNCT"]);
  expect(words[2].tone).toMatch(/H%$/);
});

test("GR-ToBI marks are grouped, and win over prediction", () => {
  const [word] = wordsOf(list('<w bi="2p" accent="wL*+H" endtone="!H-">το</w><w>αγγείο</w>'));
  expect(word).toMatchObject({ break: 3, accent: "L*+H", tone: "H-" });
});

test.each(readRows(read("greek.tsv")).map(({ cells }) => cells))("%s is %s", (word, ipa) => {
  expect(wordsOf(list(`<w>${word}</w>`))[0].ipa).toBe(ipa);
});

test.each([
  ["id(w14)", "id(w15)", /"w15", but no <w>/],
  ["id(w9)..id(w11)", "id(w11)..id(w9)", /backwards/],
  ["#id(w4)", "#id(w3)", /already has "w3"/],
  ["words.xml#id(w4)", "w4", /should be like/],
  ['id="w2"', 'id="w1"', /twice/],
  ['newness="old"', 'newness="stale"', /new or old/],
  ['lex-cat="V"', 'lex-cat="VV"', /"VV" is unknown/],
  ['id="w2"', 'id="w2" accent="H%"', /no accent of GR-ToBI/],
  ["<wordlist>", "<wordlist>λέξη", /"λέξη" stands in <wordlist>/],
])("a fault in %s gets its line and cause", (right, wrong, message) => {
  const line = STATER.slice(0, STATER.indexOf(right)).split("\n").length;
  expect(() => wordsOf(STATER.replace(right, wrong))).toThrow(
    new RegExp(`^line ${line},.*${message.source}`),
  );
});

test("Greek is not read as English, nor from a wrong code page", () => {
  expect(() => wordsOf(STATER, english)).toThrow(/--lang el/);
  expect(() => wordsOf(list("<w>Áõôü</w>"))).toThrow(/Windows-1253/);
});

test("damage gives only our own errors", () => {
  const patch = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom("", " ", "1", "&amp;", "<w/>", "<elem/>", "\u0301"),
  );
  const damaged = fc.property(fc.nat(STATER.length), fc.nat(8), patch, (at, cut, text) => {
    try {
      wordsOf(STATER.slice(0, at) + text + STATER.slice(at + cut));
    } catch (error) {
      expect(error).toBeInstanceOf(CaesuraError);
    }
  });
  fc.assert(damaged, { seed: 1, numRuns: 1000 });
});
