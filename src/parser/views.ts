import {
  type Constraint,
  type Grammar,
  type Pattern,
  relationOf,
  type TaggedWord,
} from "../grammar/grammar.js";
import { type FeatureMap, failedConstant, SPELLINGS, unifiedValue } from "../grammar/unify.js";
import { intern } from "./intern.js";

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

/** Gives the first pattern seen of all that say the same. Macros make many copies. */
function createUniquer(): (pattern: Pattern) => Pattern {
  const constraints = new Map<Constraint, number>();
  const meanings = new Map<string, number>();
  const patterns = new Map<string, Pattern>();
  const idOf = (constraint: Constraint): number =>
    intern(constraints, constraint, () => {
      const { feature, operator, variable, values } = constraint;
      return intern(meanings, JSON.stringify([feature, operator, variable, ...values]), (id) => id);
    });
  return (pattern) => intern(patterns, `${pattern.constraints.map(idOf)} ${pattern.category}`, () => pattern);
}

export function viewCategories({ rules, relations }: Grammar): Map<string, CategoryView> {
  const views = new Map<string, CategoryView>();
  const viewOf = ({ category }: Pattern): CategoryView => intern(views, category, () => new CategoryView());
  const unique = createUniquer();
  const labels = new Map(relations.map((relation, label) => [relation, label]));
  for (const { regent } of rules) viewOf(regent).note(regent);
  for (const { alternatives } of new Set(rules.flatMap(({ slots }) => slots))) {
    for (const alternative of alternatives) {
      const pattern = unique(alternative.pattern);
      const view = viewOf(pattern);
      const known = intern(
        view.patterns,
        labels.get(relationOf(alternative)) as number,
        () => new Set<Pattern>(),
      );
      if (known.size < known.add(pattern).size) view.note(pattern);
    }
  }
  return views;
}

/** Equal where a pattern and some features do the same to the variables. */
export function variablesKey(pattern: Pattern, features: FeatureMap): string {
  let key = "";
  for (const { feature, operator, variable } of pattern.constraints) {
    if (variable === undefined) continue;
    const value = operator === "!=" ? features.get(feature) : unifiedValue(pattern, features, feature);
    if (value !== undefined) key += `${variable}${operator === "!=" ? "!" : "="}${value}\t`;
  }
  return key;
}

/** Equal for features that fit the same patterns and do the same to their variables. Empty if none fits. */
export function behaviour(patterns: Iterable<Pattern>, features: FeatureMap): string {
  let key = "";
  let at = 0;
  for (const pattern of patterns) {
    at++;
    if (!failedConstant(pattern, features)) key += `${at}\t${variablesKey(pattern, features)}`;
  }
  return key;
}
