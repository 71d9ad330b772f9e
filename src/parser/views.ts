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

/** What the grammar asks of one feature. */
class FeatureView {
  /** A variable can tell any two values apart. */
  private open = false;
  /** For each value that is mentioned, the lists that it is in. */
  private readonly lists = new Map<string, string>();
  private readonly representatives = new Map<string, string>();
  /** Made once, since a string that is joined afresh must be hashed afresh. */
  private keys: Map<string, string> | undefined;
  private count = 0;

  constructor(readonly name: string) {}

  note({ values, variable }: Constraint): void {
    this.open ||= variable !== undefined;
    this.count++;
    for (const value of values) this.lists.set(value, `${this.lists.get(value) ?? ""} ${this.count}`);
  }

  /** One value for all that are in the same lists. */
  reduce(value: string): string {
    if (this.open) return value;
    const lists = this.lists.get(value);
    return lists === undefined ? OTHER : intern(this.representatives, lists, () => value);
  }

  /** The feature with its reduced value, or nothing for a value that is not mentioned. */
  keyOf(value: string): string {
    const keyFor = (each: string): string => `${this.name}\t${this.reduce(each)}\t`;
    if (this.open || value === "") return keyFor(value);
    this.keys ??= new Map(Array.from(this.lists.keys(), (each) => [each, keyFor(each)]));
    return this.keys.get(value) ?? "";
  }
}

/** All that a grammar asks of the words of one category. */
export class CategoryView {
  /** By the relation's index in the grammar: the patterns for such a dependent. */
  readonly patterns = new Map<number, Set<Pattern>>();
  private readonly noted = new Set<Constraint>();
  private readonly features = new Map<string, FeatureView>();
  private readonly spellings: { feature: FeatureView; read: (word: TaggedWord) => string }[] = [];

  note({ constraints }: Pattern): void {
    for (const constraint of constraints) {
      if (this.noted.size === this.noted.add(constraint).size) continue;
      intern(this.features, constraint.feature, () => this.newFeature(constraint.feature)).note(constraint);
    }
  }

  /** Equal for words whose spelling the grammar treats alike, and empty for most. */
  spellingKey(word: TaggedWord): string {
    let key = "";
    for (const { feature, read } of this.spellings) key += feature.keyOf(read(word));
    return key;
  }

  reduce(features: FeatureMap): FeatureMap {
    const reduced = new Map<string, string>();
    for (const feature of this.features.values()) {
      const value = features.get(feature.name);
      if (value !== undefined) reduced.set(feature.name, feature.reduce(value));
    }
    return reduced;
  }

  private newFeature(name: string): FeatureView {
    const feature = new FeatureView(name);
    const read = SPELLINGS.get(name);
    if (read) this.spellings.push({ feature, read });
    return feature;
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
