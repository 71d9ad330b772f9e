import { NO_HEAD } from "../utterance/utterance.js";
import { advance, begin, type Configuration, isComplete, keyOf, LEFT, RIGHT } from "./configuration.js";
import { type Grammar, nearestRelation, type Rule, type Slot, type TaggedWord } from "./grammar.js";
import { type FeatureMap, featuresOf, outwardFeatures } from "./unify.js";

/** A tree or a set of fragments. A word with no regent has the head `NO_HEAD`. */
export interface Tree {
  heads: readonly number[];
  relations: readonly string[];
}

/** How one word stands in the grammar's account of a tree. */
export interface Licence {
  /** The rule and slot that take it as a dependent. Undefined for a root, and for an arc that no rule allows. */
  arc: { rule: Rule; slot: Slot } | undefined;
  /** The rule that it satisfies as a regent. Undefined for a leaf, and where it satisfies none. */
  rule: Rule | undefined;
  /** What its regent sees. Undefined where it satisfies no rule. */
  outward: FeatureMap | undefined;
}

/** One account of a word and all below it. */
interface Reading {
  rule: Rule | undefined;
  outward: FeatureMap | undefined;
  /** How many arcs it leaves out. */
  misses: number;
  trail: Trail | undefined;
}

/** The dependents dealt with so far, the last first. One without a slot was left out. */
interface Trail {
  word: number;
  reading: Reading;
  slot: Slot | undefined;
  rest: Trail | undefined;
}

interface Attempt {
  configuration: Configuration;
  misses: number;
  trail: Trail | undefined;
}

/** The most attempts kept for one word while arcs may be left out, since each arc doubles them. */
const BEAM = 200;

const byMisses = (a: { misses: number }, b: { misses: number }): number => a.misses - b.misses;

/** The first of each kind, those with the fewest misses first. */
function fewestMisses<T extends { misses: number }>(all: T[], kindOf: (one: T) => string): T[] {
  if (all.length < 2) return all;
  const seen = new Set<string>();
  return all.sort(byMisses).filter((one) => seen.size < seen.add(kindOf(one)).size);
}

class Account {
  /** For each word, the best first. Never empty. */
  readonly readings: Reading[][] = [];

  constructor(
    private readonly grammar: Grammar,
    private readonly words: readonly TaggedWord[],
    private readonly tree: Tree,
  ) {}

  /** Its dependents must have been read, and come in the order in which rules take them. */
  read(word: number, dependents: number[]): void {
    const features = featuresOf(this.words[word]);
    const rules = this.grammar.byCategory.get(this.words[word].upos);
    const starts = (rules ?? []).flatMap((rule) => begin(rule, features) ?? []);
    let done = this.attempt(word, starts, dependents, false);
    if (done.length === 0) done = this.attempt(word, starts, dependents, true);
    const readings = done.map(({ configuration: { rule, bindings }, misses, trail }): Reading => {
      return { rule, outward: outwardFeatures(rule.regent, features, bindings), misses, trail };
    });
    if (readings.length === 0) {
      const alone: Reading = {
        rule: undefined,
        outward: rules ? undefined : features,
        misses: 0,
        trail: undefined,
      };
      readings.push(dependents.reduce((reading, dependent) => this.leaveOut(reading, dependent), alone));
    }
    this.readings[word] = fewestMisses(readings, ({ outward }) => JSON.stringify([...(outward ?? [])]));
  }

  private leaveOut<T extends Attempt | Reading>(from: T, word: number): T {
    const [reading] = this.readings[word];
    const trail = { word, reading, slot: undefined, rest: from.trail };
    return { ...from, misses: from.misses + reading.misses + 1, trail };
  }

  private take(from: Attempt, regent: number, word: number): Attempt[] {
    const relation = nearestRelation(this.grammar, this.tree.relations[word]);
    const side = word < regent ? LEFT : RIGHT;
    return this.readings[word].flatMap((reading) => {
      if (!reading.outward) return [];
      const steps = advance(from.configuration, side, relation, this.words[word].upos, reading.outward);
      return steps.map(({ opening, next }) => ({
        configuration: next,
        misses: from.misses + reading.misses,
        trail: { word, reading, slot: opening.slot, rest: from.trail },
      }));
    });
  }

  private attempt(
    regent: number,
    starts: Configuration[],
    dependents: number[],
    lenient: boolean,
  ): Attempt[] {
    let attempts = starts.map((configuration): Attempt => ({ configuration, misses: 0, trail: undefined }));
    for (const word of dependents) {
      const next = attempts.flatMap((from) => this.take(from, regent, word));
      if (lenient) next.push(...attempts.map((from) => this.leaveOut(from, word)));
      attempts = fewestMisses(next, ({ configuration }) => keyOf(configuration));
      if (lenient) attempts = attempts.slice(0, BEAM);
    }
    return attempts.filter(({ configuration }) => isComplete(configuration.room));
  }
}

/** Each word's dependents: those on its left, then those on its right, the nearest first. */
function dependentsOf(heads: readonly number[]): number[][] {
  const dependents = heads.map((): number[] => []);
  heads.forEach((head, word) => {
    if (head === NO_HEAD) return;
    if (word < head) dependents[head].unshift(word);
    else dependents[head].push(word);
  });
  return dependents;
}

/**
 * Finds the rules behind a given tree, leaving out as few arcs as it can. An arc counts only where
 * one rule takes it together with its sisters. Crossing arcs are not looked for.
 */
export function license(grammar: Grammar, words: readonly TaggedWord[], tree: Tree): Licence[] {
  const dependents = dependentsOf(tree.heads);
  const topDown = [...tree.heads.keys()].filter((word) => tree.heads[word] === NO_HEAD);
  for (const word of topDown) for (const dependent of dependents[word]) topDown.push(dependent);
  const account = new Account(grammar, words, tree);
  for (const word of topDown.toReversed()) account.read(word, dependents[word]);

  const licences = words.map((): Licence => ({ arc: undefined, rule: undefined, outward: undefined }));
  const chosen = account.readings.map(([best]) => best);
  for (const word of topDown) {
    const { rule, outward, trail } = chosen[word];
    Object.assign(licences[word], { rule, outward });
    for (let step = trail; step; step = step.rest) {
      chosen[step.word] = step.reading;
      if (rule && step.slot) licences[step.word].arc = { rule, slot: step.slot };
    }
  }
  return licences;
}
