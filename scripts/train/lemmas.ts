// Learns the suffix rules that give a lemma, from the treebanks and wink-nlp's English lexicon.
import { groupBy } from "../../src/grammar/group.js";
import { packModel } from "../../src/learning/model-file.js";
import { LEMMAS_KIND, type LemmaRules, WORD_START } from "../../src/tagging/lemmas.js";
import { writeModel } from "../corpora.js";
import { countInto } from "../network/training.js";
import { readTreebank } from "../syntax/fit.js";
import { winkEntries } from "../wink.js";

interface Pair {
  form: string;
  tag: string;
  lemma: string;
}

const NO_EDIT = "0 ";

const commonest = (counts: Map<string, number>): string =>
  [...counts].reduce((a, b) => (b[1] > a[1] ? b : a))[0];

function editOf(word: string, lemma: string): string {
  let same = 0;
  while (same < word.length && word[same] === lemma[same]) same++;
  return `${word.length - same} ${lemma.slice(same)}`;
}

/** Gives each suffix its words' commonest edit, keeping a rule only where a shorter suffix would say otherwise. */
function growRules(
  words: [word: string, edit: string][],
  length: number,
  inherited: string,
  rules: string[],
): string[] {
  for (const [suffix, group] of groupBy(words, ([word]) => [word.slice(-length)])) {
    const fitting = group.map(([, edit]) => edit).filter((edit) => Number.parseInt(edit, 10) <= length);
    const edit = commonest(countInto(new Map([[inherited, 0.5]]), fitting));
    if (edit !== inherited) rules.push(`${suffix} ${edit}`);
    const longer = group.filter(([word]) => word.length > length);
    if (longer.some(([, own]) => own !== edit)) growRules(longer, length + 1, edit, rules);
  }
  return rules;
}

function learnRules(pairs: Pair[]): LemmaRules {
  const byTag = new Map<string, Map<string, Map<string, number>>>();
  for (const { form, tag, lemma } of pairs) {
    if (!/^[\p{L}']+$/u.test(form) || !/^\p{L}+$|^'s$/u.test(lemma)) continue;
    const word = tag === "PROPN" ? form : form.toLowerCase();
    const words = byTag.get(tag) ?? new Map();
    words.set(word, countInto(words.get(word) ?? new Map(), [editOf(word, lemma)]));
    byTag.set(tag, words);
  }
  const rulesOf = (words: Map<string, Map<string, number>>): string[] =>
    growRules(
      [...words].map(([word, edits]) => [WORD_START + word, commonest(edits)]),
      1,
      NO_EDIT,
      [],
    );
  return Object.fromEntries([...byTag].map(([tag, words]) => [tag, rulesOf(words)]));
}

for (const lang of ["en", "sv"] as const) {
  const tokens = readTreebank(lang, "train")
    .flat()
    .filter(({ feats }) => !feats.Typo);
  const pairs = tokens.map(({ form, upos, lemma }): Pair => ({ form, tag: upos, lemma }));
  const listed = lang === "en" ? winkEntries() : [];
  const inflecting = listed.filter(
    ({ form, tag }) => form === form.toLowerCase() && (tag === "NOUN" || tag === "VERB"),
  );
  writeModel(
    `models/${lang}/lemmas.model`,
    packModel(LEMMAS_KIND, learnRules([...pairs, ...inflecting]), {}),
  );
}
