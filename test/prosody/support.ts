import { load } from "../../src/index.js";

/** Analyzes with the rules alone, unless `options` say otherwise. */
export async function analyze(text, options = {}) {
  const front = await load({ phrasing: "rules", accents: "horne", ...options });
  return front.analyze(text);
}

export const wordsOf = (sentences) => sentences.flatMap(({ words }) => words);

/** The words, with a bar at each break inside a sentence. */
export const phrases = (sentences) =>
  wordsOf(sentences)
    .map((word) => word.spoken + (word.break >= 3 ? " |" : ""))
    .join(" ")
    .slice(0, -2);

export const accents = (sentences) =>
  wordsOf(sentences).flatMap(({ spoken, accent }) => (accent ? [`${spoken} ${accent}`] : []));

/** CoNLL-U from words written `form/TAG/head/relation`. What is left out is open. */
export function conllu(words) {
  const rows = words.split(" ").map((word, at) => {
    const [form, tag = "_", head = "_", relation = "_"] = word.split("/");
    return [at + 1, form, "_", tag, "_", "_", head, relation, "_", "_"].join("\t");
  });
  return `${rows.join("\n")}\n\n`;
}
