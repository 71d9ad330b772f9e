import { expect, test } from "vitest";
import { Parser } from "../../src/parser/parser.js";
import { CLAUSES, check, flattened, grammarOf, tagged } from "./support.js";

const count = (grammar, sentence) => Number(new Parser(grammar).parse(tagged(sentence)).count());

// A grammar, the relations that go, a sentence that was ambiguous, and one that keeps its analysis.
const CASES = {
  "a phrase that a verb or a noun may take": [
    CLAUSES,
    "obl nmod",
    "PRON VERB DET NOUN ADP NOUN",
    "PRON VERB DET NOUN",
  ],
  "a phrase that either of two nouns may take": [
    "NOUN :> case: ADP?, nmod: NOUN(+case)*, {case < self < nmod}.",
    "nmod",
    "NOUN ADP NOUN ADP NOUN",
    "ADP NOUN",
  ],
  "a word between two regents": [
    "VERB :> advmod: ADV?, xcomp: ADJ?, {self < advmod < xcomp}. ADJ :> advmod: ADV?, {advmod < self}.",
    "advmod advmod",
    "VERB ADV ADJ",
    "VERB ADJ",
  ],
  "a word between two sisters": [
    `VERB :> iobj: PRON, obj: NOUN, {self < iobj < obj}.
     PRON :> advmod: ADV?, {self < advmod}. NOUN :> advmod: ADV?, det: DET?, {[advmod, det] < self}.`,
    "advmod advmod",
    "VERB PRON ADV NOUN",
    "VERB PRON DET NOUN",
  ],
  "the paper's style, without labels or optional dependents": [
    `VERB :> NOUN, {self < NOUN}. VERB :> NOUN, ADP, {self < NOUN < ADP}.
     NOUN :> DET, {DET < self}. NOUN :> DET, ADP, {DET < self < ADP}. ADP :> NOUN, {self < NOUN}.`,
    "dep dep",
    "VERB DET NOUN ADP DET NOUN",
    "VERB DET NOUN",
  ],
  "a determiner that a compound's first part may take": [
    "NOUN :> det: DET?, compound: NOUN?, {det < compound < self}.",
    "det",
    "DET NOUN NOUN",
    "DET NOUN NOUN",
  ],
};

test.each(Object.entries(CASES))("%s", async (_name, [source, relations, ambiguous, plain]) => {
  const { text, dropped, grammar } = await flattened(source);
  expect(dropped.map((line) => /dropped (\w+)/.exec(line)[1]).join(" ")).toBe(relations);
  expect(count(await grammarOf(source), ambiguous)).toBeGreaterThan(1);
  expect(count(grammar, ambiguous)).toBeLessThan(2);
  expect(count(grammar, plain)).toBe(1);
  expect(await check(text)).toEqual([]);
});

test.each([
  "NOUN :> case: ADP?, nmod: NOUN(+case)?, {case < self < nmod}.",
  "VERB :> obj: NOUN, advmod: ADV?, {self < obj < advmod}. NOUN :> advmod: ADV?, {advmod < self}.",
  'VERB :> obj: NOUN?, obl: ADP(lemma=to)?, {self < obj < obl}. NOUN :> nmod: ADP(lemma="o\\"f")?, {self < nmod}.',
])("keeps what only one regent can take: %s", async (source) => {
  const { dropped, grammar } = await flattened(source);
  expect(dropped).toEqual([]);
  expect(grammar.relations).toEqual((await grammarOf(source)).relations);
});

test("says where each dropped dependent was written, and what it competed with", async () => {
  const { dropped } = await flattened(CLAUSES);
  expect(dropped[0]).toBe(
    "g.dug:2:62: dropped obl: NOUN(+case) under VERB; another regent could take it as nmod",
  );
});
