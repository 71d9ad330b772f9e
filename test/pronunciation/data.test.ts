import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readHomographs } from "../../src/pronunciation/homographs.js";
import { Surroundings } from "../../src/pronunciation/surroundings.js";
import { readRows } from "../../src/utterance/table.js";
import { newToken, newUtterance, newWord } from "../../src/utterance/utterance.js";
import { root } from "../helpers.js";

const read = (name) => readFileSync(`${root}lexicon/${name}.tsv`, "utf8");

function alone(text) {
  const utterance = newUtterance(text, 0, "en", [newToken(text, text, 0, text.length, false)]);
  utterance.words = [newWord(utterance.tokens, text, 0)];
  return new Surroundings(utterance, 0);
}

it.each(["en", "sv"])("has a sound condition for each homograph in %s", (lang) => {
  for (const { word, choose } of readHomographs(read(`${lang}/homographs`), lang).byWord.values()) {
    expect([0, 1]).toContain(choose(alone(word)));
  }
});

it("names the place of a faulty condition", () => {
  const { choose } = readHomographs("\nbow\tboʊ\tbaʊ\tnxt=down", "h.tsv").byWord.get("bow");
  expect(() => choose(alone("bow"))).toThrow(/h\.tsv:2: "nxt" is no test/);
});

it.each(["en", "sv"])("lists each word once in %s", (lang) => {
  const rows = readRows(read(`${lang}/pronunciations`) + read(`${lang}/homographs`));
  const words = rows.map(({ cells }) => cells[0]);
  expect(words.filter((word, index) => words.indexOf(word) !== index)).toEqual([]);
});
