import { readGrammar } from "../../src/grammar/read.js";
import { Parser } from "../../src/parser/parser.js";

export const grammarOf = (text) => readGrammar("test.dug", () => text);
export const parserOf = async (text, options = {}) => new Parser(await grammarOf(text), options);

/** Reads words written as `form/TAG/Feature=Value,Feature=Value`, or as a bare `TAG`. */
export function wordsOf(text) {
  return text.split(" ").map((word) => {
    const [form, upos = form, pairs] = word.split("/");
    const feats = Object.fromEntries(pairs?.split(",").map((pair) => pair.split("=")) ?? []);
    return { form, lemma: form.toLowerCase(), upos, feats };
  });
}

/** Each word's regent, counted from 1, and relation: `2:det 0:root`. */
export const show = ({ heads, relations }) =>
  heads.map((head, at) => `${head + 1}:${relations[at]}`).join(" ");

/** Scores from one row of regents' probabilities for each word. Every arc has the same `relations`. */
export function scoresOf(rows, relations = {}) {
  const probabilities = Float32Array.from(Object.values(relations));
  return {
    regents: Float32Array.from(rows.flat()),
    relationNames: Object.keys(relations),
    relations: () => probabilities,
  };
}

export function toConlluInput(words) {
  const rows = words.map(({ form, lemma, upos, feats }, at) => {
    const pairs = Object.entries(feats).map((pair) => pair.join("="));
    return [at + 1, form, lemma, upos, "_", pairs.join("|") || "_", "_", "_", "_", "_"].join("\t");
  });
  return `${rows.join("\n")}\n\n`;
}
