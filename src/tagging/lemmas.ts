import { unpackModel } from "../learning/model-file.js";
import { SuffixIndex } from "../learning/suffix-index.js";

export const LEMMAS_KIND = "lemmas";
export const WORD_START = "^";

/** For each tag, rules `suffix count ending`: cut `count` letters from a word with that suffix, and add the ending. */
export type LemmaRules = Record<string, string[]>;

/** The rule with the longest suffix wins. A name keeps its capitals. */
export function openLemmas(bytes: Uint8Array, name: string): (form: string, tag: string) => string {
  const { header } = unpackModel<LemmaRules>(bytes, LEMMAS_KIND, name);
  const edits = new Map(
    Object.entries(header).map(([tag, rules]) => {
      const suffixes = new SuffixIndex(rules.map((rule) => rule.slice(0, rule.indexOf(" "))));
      return [tag, { rules, suffixes }];
    }),
  );
  return (form, tag) => {
    const word = tag === "PROPN" ? form : form.toLowerCase();
    const ofTag = edits.get(tag);
    const place = ofTag?.suffixes.find(WORD_START + word) ?? -1;
    if (!ofTag || place < 0) return word;
    const rule = ofTag.rules[place];
    const [first, last] = [rule.indexOf(" "), rule.lastIndexOf(" ")];
    return word.slice(0, word.length - Number(rule.slice(first + 1, last))) + rule.slice(last + 1) || word;
  };
}
