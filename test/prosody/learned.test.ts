import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { load } from "../../src/index.js";
import { packModel } from "../../src/learning/model-file.js";
import { createHost } from "../../src/node/host.js";
import { adaptPhrasing } from "../../src/phrasing/adapt.js";
import { analyzeUtterances, loadPipeline } from "../../src/pipeline.js";
import { root, scratch } from "../helpers.js";

const TEXT = `The council agreed on Tuesday to spend more of its budget on the repair of roads in the northern
districts of the city. Residents who had complained for years about the state of the streets welcomed the decision
but asked why the work could not begin before the end of the winter. The mayor, who faces an election in May,
promised that the first crews would arrive as soon as the ground had thawed; her opponents were not convinced.`;

const wordsOf = async (options, text = TEXT) =>
  (await load(options)).analyze(text).flatMap(({ words }) => words);
const breaksOf = (words) => words.flatMap((word, at) => (word.break >= 3 ? [at] : []));

test("it never splits a φ phrase, and density moves the number of breaks both ways", async () => {
  const phi = breaksOf(await wordsOf({ phrasing: "phi" }));
  const [sparse, usual, dense] = await Promise.all(
    [-1, 0, 1].map(async (density) => breaksOf(await wordsOf({ density }))),
  );
  expect(sparse.length).toBeLessThan(usual.length);
  expect(usual.length).toBeLessThan(dense.length);
  for (const breaks of [sparse, usual, dense]) expect(phi).toEqual(expect.arrayContaining(breaks));
});

test.each([
  ["She had not meant to stay so long.", "meant"],
  ["Press and hold the reset button for ten seconds.", "Press"],
  ["The old man who had let her in was asleep in his chair.", "man"],
  ["By the time Nora reached the top of the stairs the storm had blown itself out.", "reached"],
])("even when dense, it makes no jarring break: %s", async (text, before) => {
  const words = await wordsOf({ density: 0.3 }, text);
  const at = words.findIndex((word) => word.text === before);
  const subjectEnd = words.find((word) => word.text === "in");
  expect(words[at].break < 3 || subjectEnd?.break >= 3).toBe(true);
});

test("breaks have pauses, longer at a semicolon than where there is no mark", async () => {
  const words = await wordsOf({});
  expect(words.filter((word) => word.pause > 0)).toEqual(words.filter((word) => word.break >= 3));
  const unmarked = words.filter((word) => word.break >= 3 && !word.punctuation).map(({ pause }) => pause);
  expect(unmarked.length).toBeGreaterThan(0);
  expect(words.find(({ text }) => text === "thawed").pause).toBeGreaterThan(Math.max(...unmarked));
});

test("every break and accent is explained, and explaining changes nothing", async () => {
  const words = await wordsOf({ explain: true });
  for (const word of words) {
    if (word.break >= 2) expect(word.why.break).toMatch(/\w/);
    if (word.accent) expect(word.why.accent).toMatch(/\w/);
  }
  expect(words.map(({ why: _, ...word }) => word)).toEqual(await wordsOf({}));
});

test("a long Swedish sentence is cut with no punctuation to go by", async () => {
  const text =
    "Kommunen beslutade i tisdags att lägga en större del av budgeten på vägarna i de norra delarna av staden eftersom många av invånarna hade klagat under flera år.";
  const words = await wordsOf({ lang: "sv" }, text);
  expect(words.find((word) => word.text === "staden").break).toBeGreaterThanOrEqual(3);
});

test("an adapted model breaks and pauses as its speaker does", async () => {
  const pipeline = await loadPipeline(createHost(), {}, "phi");
  const beforeOf = (words) => words.map((word, at) => word.break >= 2 && words[at + 1]?.spoken === "of");
  const examples = analyzeUtterances(pipeline, `${TEXT}\n\n`.repeat(40)).map((utterance) => ({
    utterance,
    pauses: beforeOf(utterance.words).map((paused) => (paused ? 600 : 0)),
  }));
  const model = join(
    scratch({ "speaker.model": await adaptPhrasing(pipeline.context, examples) }),
    "speaker.model",
  );
  const text = "We walked to the edge of the forest.";
  const edge = async (options) => (await wordsOf(options, text)).find((word) => word.text === "edge");
  expect((await edge({})).break).toBe(2);
  expect((await edge({ model })).pause).toBeGreaterThan(300);
});

test.each([
  ["text", "hello", /not a Caesura model/],
  ["another kind", readFileSync(join(root, "models/en/lemmas.model")), /for lemmas/],
  ["no weights", packModel("phrasing", { features: [] }, {}), /do not fit/],
])("a model file with %s is refused", async (_, content, message) => {
  await expect(load({ model: join(scratch({ "a.model": content }), "a.model") })).rejects.toThrow(message);
});

test("learned accents are refused for a language that has none", async () => {
  await expect(load({ lang: "sv", accents: "learned" })).rejects.toThrow(/English alone.*horne/);
});

test("a deaccented word of one syllable has only secondary stress", async () => {
  const words = await wordsOf({}, "We bought a boat. Our neighbours hate the boat.");
  expect(words.filter(({ text }) => text === "boat").map(({ ipa }) => ipa)).toEqual(["ˈboʊt", "ˌboʊt"]);
});

test.each([
  ["a verb after a name", "Rosecrans protested.", "Rosecrans", "protested"],
  ["a verb after an adverb", "The lad was finally dispatched.", "lad", "dispatched"],
  ["a noun from an earlier paragraph", "He had a plan.\n\nIt was an admirable plan.", "admirable", "plan"],
])("%s keeps a lowered accent after the nucleus", async (_, text, nucleus, later) => {
  const words = await wordsOf({}, text);
  expect(words.findLast((word) => word.nuclear).text).toBe(nucleus);
  expect(words.at(-1)).toMatchObject({ text: later, accent: "!H*" });
});
