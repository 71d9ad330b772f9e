import { type Alternative, type Rule, relationOf, type Slot } from "../grammar/grammar.js";

/** How closely a dependent is bound to its regent, the closest first. */
const MARKER = 0;
export const ATTRIBUTE = 1;
const ARGUMENT = 2;
export const LOOSE = 3;

const NOUNS = ["NOUN", "PROPN"];
const NOMINALS = [...NOUNS, "PRON"];

/** The typical uses of the close relations of Universal Dependencies: the bond, the regents and the dependents. */
const BONDS = new Map<string, [number, string[], string[]]>([
  ["det", [MARKER, NOUNS, ["DET"]]],
  ["case", [MARKER, NOMINALS, ["ADP", "PART"]]],
  ["aux", [MARKER, ["VERB"], ["AUX"]]],
  ["aux:pass", [MARKER, ["VERB"], ["AUX"]]],
  ["mark", [MARKER, ["VERB"], ["SCONJ", "PART"]]],
  ["nmod:poss", [ATTRIBUTE, NOUNS, ["PRON"]]],
  ["amod", [ATTRIBUTE, NOUNS, ["ADJ"]]],
  ["nummod", [ATTRIBUTE, NOUNS, ["NUM"]]],
  ["compound", [ATTRIBUTE, NOUNS, NOUNS]],
  ["nsubj", [ARGUMENT, ["VERB"], NOMINALS]],
  ["nsubj:pass", [ARGUMENT, ["VERB"], NOMINALS]],
  ["obj", [ARGUMENT, ["VERB"], NOMINALS]],
]);

/** One alternative of a written rule, which has a `Rule` for each regent. */
export interface Dependent {
  rules: Rule[];
  slot: Slot;
  alternative: Alternative;
}

/** Whatever the table lacks is loose. So is a rule's second place for one thing, as for an adjective after its noun. */
export function bondOf({ rules, slot, alternative }: Dependent): number {
  const [relation, { category }] = [relationOf(alternative), alternative.pattern];
  const [bond, regents, dependents] = BONDS.get(relation) ?? [LOOSE, [], []];
  if (!dependents.includes(category) || !rules.some(({ regent }) => regents.includes(regent.category)))
    return LOOSE;
  const first = rules[0].slots.find(({ alternatives }) =>
    alternatives.some((other) => relationOf(other) === relation && other.pattern.category === category),
  );
  return slot === first ? bond : LOOSE;
}
