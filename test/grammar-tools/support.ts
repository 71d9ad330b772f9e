import { readGrammar } from "../../src/grammar/read.js";
import { loadBonds } from "../../src/grammar-tools/bonds.js";
import { checkGrammar } from "../../src/grammar-tools/check.js";
import { describeDrops } from "../../src/grammar-tools/drops.js";
import { flatten } from "../../src/grammar-tools/flatten.js";
import { createHost } from "../../src/node/host.js";
import { newToken } from "../../src/utterance/utterance.js";

/** A grammar in which a prepositional phrase may go with the verb or with any noun before it. */
export const CLAUSES = `VERB(Number=$n) :>
  nsubj: (NOUN | PRON)(Number=$n, -case), obj: NOUN(-case)?, obl: NOUN(+case)*,
  {nsubj < self < obj < obl}.
NOUN :> case: ADP?, det: DET?, nmod: NOUN(+case)*, {case < det < self < nmod}.
`;

export const grammarOf = (text) => readGrammar("g.dug", () => text);

export const check = async (text) => (await checkGrammar("g.dug", () => text)).diagnostics;

const bondOf = await loadBonds(createHost().assets);

export async function flattened(source) {
  const { text, drops } = flatten(await grammarOf(source), bondOf);
  return { text, dropped: describeDrops(drops), grammar: await grammarOf(text) };
}

/** Tokens from `dogs/NOUN/Number=Plur`, or from bare categories. */
export const tagged = (sentence) =>
  sentence.split(" ").map((word) => {
    const [form, upos = form, ...features] = word.split("/");
    const feats = Object.fromEntries(features.map((pair) => pair.split("=")));
    return { ...newToken(form, form, 0, 0, true), upos, lemma: form, feats };
  });
