import { NO_HEAD } from "../utterance/utterance.js";
import type { Grammar, Rule, TaggedWord } from "./grammar.js";
import { license } from "./license.js";

/** A word of a treebank. Tokens read from CoNLL-U are such. */
export interface GoldWord extends TaggedWord {
  head: number;
  relation: string;
}

/** A kind of arc that the grammar lacks. */
export interface Miss {
  /** As `VERB obj: NOUN before`: the regent, the dependent, and the side it stands on. */
  construction: string;
  count: number;
  /** The regent is in [brackets] and the dependent in *stars*. */
  examples: string[];
}

export interface Coverage {
  /** Every gold arc, punctuation included. Roots have none. */
  arcs: number;
  /** Those that a rule takes together with their sisters: valency, agreement and order all count. */
  licensed: number;
  sentences: number;
  /** The sentences whose gold tree is one of the grammar's analyses: wholly licensed, and projective. */
  whole: number;
  /** The commonest first. */
  misses: Miss[];
  /** The written rules that no gold word needed, each once. */
  unused: Rule[];
}

const EXAMPLES = 3;
const CONTEXT = 3;

function isProjective(heads: readonly number[]): boolean {
  return heads.every((head, word) => {
    if (head === NO_HEAD) return true;
    const [first, last] = [Math.min(head, word), Math.max(head, word)];
    return heads.slice(first + 1, last).every((inner) => inner >= first && inner <= last);
  });
}

function quote(words: readonly GoldWord[], word: number): string {
  const { head } = words[word];
  const marked = words.map(({ form }, at) => (at === head ? `[${form}]` : at === word ? `*${form}*` : form));
  const start = Math.max(0, Math.min(head, word) - CONTEXT);
  return marked.slice(start, Math.max(head, word) + CONTEXT + 1).join(" ");
}

function noteMiss(misses: Map<string, Miss>, words: readonly GoldWord[], word: number): void {
  const { head, relation, upos } = words[word];
  const construction = `${words[head].upos} ${relation}: ${upos} ${word < head ? "before" : "after"}`;
  const miss = misses.get(construction) ?? { construction, count: 0, examples: [] };
  misses.set(construction, miss);
  if (miss.count++ < EXAMPLES) miss.examples.push(quote(words, word));
}

/** How much of a treebank the grammar allows, given the treebank's own tags. */
export function measureCoverage(grammar: Grammar, treebank: Iterable<readonly GoldWord[]>): Coverage {
  const totals = { arcs: 0, licensed: 0, sentences: 0, whole: 0 };
  const misses = new Map<string, Miss>();
  const seen = new Set<Rule["place"] | undefined>();
  for (const words of treebank) {
    const heads = words.map(({ head }) => head);
    const licences = license(grammar, words, { heads, relations: words.map(({ relation }) => relation) });
    let whole = isProjective(heads);
    licences.forEach(({ arc, rule, outward }, word) => {
      seen.add(rule?.place);
      whole &&= outward !== undefined && (arc !== undefined || heads[word] === NO_HEAD);
      if (heads[word] === NO_HEAD) return;
      totals.arcs++;
      if (arc) totals.licensed++;
      else noteMiss(misses, words, word);
    });
    totals.sentences++;
    if (whole) totals.whole++;
  }
  const unused = grammar.rules.filter(({ place }) => seen.size < seen.add(place).size);
  return { ...totals, misses: [...misses.values()].sort((a, b) => b.count - a.count), unused };
}
