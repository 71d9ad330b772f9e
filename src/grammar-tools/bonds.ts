import { type Alternative, type Rule, relationOf, type Slot } from "../grammar/grammar.js";
import type { Files } from "../utterance/stage.js";
import { readRows } from "../utterance/table.js";

/** How closely a dependent is bound to its regent, the closest first. A bond is an index into this. */
const BONDS = ["marker", "attribute", "argument", "loose"];
export const ATTRIBUTE = BONDS.indexOf("attribute");
export const LOOSE = BONDS.indexOf("loose");

/** One alternative of a written rule, which has a `Rule` for each regent. */
export interface Dependent {
  rules: Rule[];
  slot: Slot;
  alternative: Alternative;
}

export type BondOf = (dependent: Dependent) => number;

/** Whatever the table lacks is loose. So is a rule's second place for one thing, as for an adjective after its noun. */
export async function loadBonds(assets: Files): Promise<BondOf> {
  const uses = new Map(
    readRows(await assets.text("lexicon/bonds.tsv")).map(
      ({ cells: [relation, bond, regents, dependents] }) => [
        relation,
        { bond: BONDS.indexOf(bond), regents: regents.split(" "), dependents: dependents.split(" ") },
      ],
    ),
  );
  return ({ rules, slot, alternative }) => {
    const [relation, { category }] = [relationOf(alternative), alternative.pattern];
    const use = uses.get(relation);
    if (!use?.dependents.includes(category)) return LOOSE;
    if (!rules.some(({ regent }) => use.regents.includes(regent.category))) return LOOSE;
    const first = rules[0].slots.find(({ alternatives }) =>
      alternatives.some((other) => relationOf(other) === relation && other.pattern.category === category),
    );
    return slot === first ? use.bond : LOOSE;
  };
}
