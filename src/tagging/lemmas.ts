import { unpackModel } from "../learning/model-file.js";

export const LEMMAS_KIND = "lemmas";
export const WORD_START = "^";

/** For each tag, rules `suffix count ending`: cut `count` letters from a word with that suffix, and add the ending. */
export type LemmaRules = Record<string, string[]>;

/** The rule with the longest suffix wins. A name keeps its capitals. */
export function openLemmas(bytes: Uint8Array, name: string): (form: string, tag: string) => string {
  const { header } = unpackModel<LemmaRules>(bytes, LEMMAS_KIND, name);
  const edits = new Map<string, Map<string, string>>();
  for (const [tag, rules] of Object.entries(header)) {
    const bySuffix = new Map<string, string>();
    for (const rule of rules) bySuffix.set(rule.slice(0, rule.indexOf(" ")), rule);
    edits.set(tag, bySuffix);
  }
  return (form, tag) => {
    const word = WORD_START + (tag === "PROPN" ? form : form.toLowerCase());
    const bySuffix = edits.get(tag);
    for (let at = 0; bySuffix && at < word.length; at++) {
      const rule = bySuffix.get(word.slice(at));
      if (rule === undefined) continue;
      const [, cut, ending] = rule.split(" ");
      return word.slice(1, word.length - Number(cut)) + ending || word.slice(1);
    }
    return word.slice(1);
  };
}
