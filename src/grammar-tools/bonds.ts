import { type Alternative, type Rule, relationOf } from "../grammar/grammar.js";

/** How closely a dependent is bound to its regent, the closest first. */
export const [MARKER, ATTRIBUTE, ARGUMENT, LOOSE] = [0, 1, 2, 3];

const NOUNS = ["NOUN", "PROPN"];
const NOMINALS = [...NOUNS, "PRON"];
const PREDICATES = [...NOMINALS, "VERB", "ADJ"];

/** The typical uses of the close relations of Universal Dependencies: the bond, the regents and the dependents. */
const BONDS = new Map<string, [number, string[], string[]]>([
  ["det", [MARKER, NOUNS, ["DET"]]],
  ["case", [MARKER, NOMINALS, ["ADP", "PART"]]],
  ["aux", [MARKER, PREDICATES, ["AUX"]]],
  ["aux:pass", [MARKER, ["VERB"], ["AUX"]]],
  ["cop", [MARKER, [...NOMINALS, "ADJ"], ["AUX"]]],
  ["mark", [MARKER, ["VERB"], ["SCONJ", "PART"]]],
  ["nmod:poss", [ATTRIBUTE, NOUNS, ["PRON"]]],
  ["amod", [ATTRIBUTE, NOUNS, ["ADJ"]]],
  ["nummod", [ATTRIBUTE, NOUNS, ["NUM"]]],
  ["compound", [ATTRIBUTE, NOUNS, NOUNS]],
  ["nsubj", [ARGUMENT, PREDICATES, NOMINALS]],
  ["nsubj:pass", [ARGUMENT, ["VERB"], NOMINALS]],
  ["obj", [ARGUMENT, ["VERB"], NOMINALS]],
]);

/** `rules` are those of one written rule. Whatever the table lacks is loose. */
export function bondOf(rules: readonly Rule[], alternative: Alternative): number {
  const [bond, regents, dependents] = BONDS.get(relationOf(alternative)) ?? [LOOSE, [], []];
  const isTypical =
    dependents.includes(alternative.pattern.category) &&
    rules.some(({ regent }) => regents.includes(regent.category));
  return isTypical ? bond : LOOSE;
}
