import { type Grammar, type Pattern, relationOf, type TaggedWord } from "../grammar/grammar.js";
import { type FeatureMap, failedConstant, SPELLINGS, unifiedValue } from "../grammar/unify.js";

// Words and phrases that the grammar cannot tell apart are made one, so that they share the work.

/** Stands for every value that the grammar does not mention. */
const OTHER = "\0";

/** The values of a feature that matter. Under a variable, all do. */
type Mentioned = Set<string> | "all";

/** All that a grammar asks of the words of one category. */
export class CategoryView {
  /** By the relation's index in the grammar: the patterns for such a dependent. */
  readonly patterns = new Map<number, Set<Pattern>>();
  private readonly mentioned = new Map<string, Mentioned>();
  private readonly spellings: { feature: string; read: (word: TaggedWord) => string }[] = [];

  note({ constraints }: Pattern): void {
    for (const { feature, values, variable } of constraints) {
      const read = SPELLINGS.get(feature);
      if (read && !this.mentioned.has(feature)) this.spellings.push({ feature, read });
      const known = variable === undefined ? (this.mentioned.get(feature) ?? new Set()) : "all";
      if (known !== "all") for (const value of values) known.add(value);
      this.mentioned.set(feature, known);
    }
  }

  /** Equal for words whose spelling the grammar treats alike, and empty for most. */
  spellingKey(word: TaggedWord): string {
    let key = "";
    for (const { feature, read } of this.spellings) {
      const value = read(word);
      if (value === "" || this.matters(feature, value)) key += `${feature}\t${value}\t`;
    }
    return key;
  }

  reduce(features: FeatureMap): FeatureMap {
    const reduced = new Map<string, string>();
    for (const feature of this.mentioned.keys()) {
      const value = features.get(feature);
      if (value !== undefined) reduced.set(feature, this.matters(feature, value) ? value : OTHER);
    }
    return reduced;
  }

  private matters(feature: string, value: string): boolean {
    const known = this.mentioned.get(feature);
    return known === "all" || (known?.has(value) ?? false);
  }
}

export function viewCategories({ rules, relations }: Grammar): Map<string, CategoryView> {
  const views = new Map<string, CategoryView>();
  const noted = new Set<Pattern>();
  const viewOf = (pattern: Pattern): CategoryView => {
    const view = views.get(pattern.category) ?? new CategoryView();
    views.set(pattern.category, view);
    if (noted.size < noted.add(pattern).size) view.note(pattern);
    return view;
  };
  const labels = new Map(relations.map((relation, label) => [relation, label]));
  for (const { regent } of rules) viewOf(regent);
  for (const { alternatives } of new Set(rules.flatMap(({ slots }) => slots))) {
    for (const alternative of alternatives) {
      const { patterns } = viewOf(alternative.pattern);
      const label = labels.get(relationOf(alternative)) as number;
      patterns.set(label, (patterns.get(label) ?? new Set()).add(alternative.pattern));
    }
  }
  return views;
}

/** Equal for features that fit the same patterns and give their variables the same values. Empty if none fits. */
export function behaviour(patterns: Iterable<Pattern>, features: FeatureMap): string {
  let key = "";
  let at = 0;
  for (const pattern of patterns) {
    at++;
    if (failedConstant(pattern, features)) continue;
    key += `${at}\t`;
    for (const { feature, variable } of pattern.constraints) {
      if (variable === undefined) continue;
      key += `${features.has(feature) ? "=" : "~"}${unifiedValue(pattern, features, feature) ?? OTHER}\t`;
    }
  }
  return key;
}
