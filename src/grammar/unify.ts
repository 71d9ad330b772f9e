import { type Constraint, isPresence, type Pattern, PRESENT, type TaggedWord } from "./grammar.js";

export type FeatureMap = ReadonlyMap<string, string>;

/** The features that come from a word's spelling. An empty one is absent. */
export const SPELLINGS: ReadonlyMap<string, (word: TaggedWord) => string> = new Map([
  ["form", (word: TaggedWord) => word.form],
  ["lower", (word: TaggedWord) => word.form.toLowerCase()],
  ["lemma", (word: TaggedWord) => word.lemma],
]);

/** What is known of a rule's variables. Never changed, so configurations share it. */
export interface Bindings {
  /** Also holds the presence features that the dependents so far give the regent. */
  values: FeatureMap;
  /** `variable=value` for each value that a variable, still unbound, may not take. */
  barred: readonly string[];
  /** Equal for equal bindings. */
  key: string;
}

export const NO_BINDINGS: Bindings = { values: new Map(), barred: [], key: "" };

export function featuresOf(word: TaggedWord): FeatureMap {
  const features = new Map(Object.entries(word.feats));
  for (const [feature, read] of SPELLINGS) if (read(word)) features.set(feature, read(word));
  return features;
}

/** A feature's value once the pattern's constants are unified in. A choice of constants sets nothing. */
export function unifiedValue(pattern: Pattern, features: FeatureMap, feature: string): string | undefined {
  const given = features.get(feature);
  if (given !== undefined) return given;
  for (const { feature: other, operator, values } of pattern.constraints) {
    if (other === feature && operator === "=" && values.size === 1) return values.values().next().value;
  }
  return undefined;
}

function holds({ feature, operator, values, variable }: Constraint, pattern: Pattern, features: FeatureMap) {
  const value = operator === "=" ? unifiedValue(pattern, features, feature) : features.get(feature);
  if (value === undefined) return operator !== "==";
  return variable !== undefined || values.has(value) === (operator !== "!=");
}

/** The first constraint that fails whatever the variables are. */
export function failedConstant(pattern: Pattern, features: FeatureMap): Constraint | undefined {
  for (const constraint of pattern.constraints) if (!holds(constraint, pattern, features)) return constraint;
  return undefined;
}

function newBindings(values: FeatureMap, barred: readonly string[]): Bindings {
  const pairs = Array.from(values, ([variable, value]) => `${variable}=${value}`).sort();
  return { values, barred, key: `${pairs.join("\t")}\n${barred.join("\t")}` };
}

function bind(bindings: Bindings, variable: string, value: string, equal: boolean): Bindings | undefined {
  const { values, barred } = bindings;
  const known = values.get(variable);
  if (known !== undefined) return (known === value) === equal ? bindings : undefined;
  const pair = `${variable}=${value}`;
  if (barred.includes(pair)) return equal ? undefined : bindings;
  if (!equal) return newBindings(values, [...barred, pair].sort());
  const others = barred.filter((other) => !other.startsWith(`${variable}=`));
  return newBindings(new Map(values).set(variable, value), others);
}

/** The bindings once a word with these features has matched the pattern, or the constraint that stops it. */
export function unify(pattern: Pattern, features: FeatureMap, before: Bindings): Bindings | Constraint {
  const failed = failedConstant(pattern, features);
  if (failed) return failed;
  let bindings = before;
  for (const constraint of pattern.constraints) {
    const { feature, operator, variable } = constraint;
    if (variable === undefined) continue;
    const value = operator === "!=" ? features.get(feature) : unifiedValue(pattern, features, feature);
    const next = value === undefined ? bindings : bind(bindings, variable, value, operator !== "!=");
    if (!next) return constraint;
    bindings = next;
  }
  return bindings;
}

export const withPresence = (bindings: Bindings, feature: string): Bindings =>
  bind(bindings, feature, PRESENT, true) ?? bindings;

export const isBindings = (result: Bindings | Constraint): result is Bindings => "barred" in result;

/** What a regent's own regent sees: its features, with those that its rule has unified in. */
export function outwardFeatures(regent: Pattern, features: FeatureMap, bindings: Bindings): FeatureMap {
  const outward = new Map(features);
  for (const name of bindings.values.keys()) if (isPresence(name)) outward.set(name, PRESENT);
  for (const { feature, operator, variable } of regent.constraints) {
    if (operator !== "=") continue;
    const value =
      variable === undefined ? unifiedValue(regent, features, feature) : bindings.values.get(variable);
    if (value !== undefined) outward.set(feature, value);
  }
  return outward;
}
