import { type Grammar, nearestRelation, UNLABELLED } from "../grammar/grammar.js";
import type { ArcScores } from "../utterance/stage.js";

/** How improbable an arc or a relation may be and still enter the chart. A word's best arc always does. */
export interface Beam {
  regent: number;
  /** The most regents for one word. */
  width: number;
  relation: number;
  /** How many of the less likely relations are held back for an arc that no rule allows otherwise. */
  reserves: number;
}

export interface Arc {
  regent: number;
  probability: number;
  /** Worked out when the chart first tries the arc. */
  choices: Choice[] | undefined;
  /** The likeliest first. Worked out when the choices first fail. */
  reserves: Choice[] | undefined;
}

export interface Choice {
  /** The relation's index in the grammar. */
  label: number;
  /** The log probability of the arc with this relation. */
  weight: number;
}

/** The least that any probability counts for, so that scores alone never forbid an analysis. */
const FLOOR = 1e-9;
/** The probability of a relation that the scores know nothing of. */
const UNKNOWN_RELATION = 0.1;

/** A relation that is less likely than this is not tried even where all others fail. */
export const LEAST_RESERVE = 1e-5;
const NO_CHOICES: readonly Choice[] = [];

const newArc = (regent: number, probability: number): Arc => ({
  regent,
  probability,
  choices: undefined,
  reserves: undefined,
});

export const logOf = (probability: number): number => Math.log(Math.max(probability, FLOOR));

/** Turns the probabilities of a treebank's relations into those of a grammar's. */
export class RelationMap {
  private readonly labels: number[];
  private readonly unknown: Float32Array;
  private readonly sums: Float32Array;

  constructor(
    grammar: Grammar,
    readonly names: readonly string[],
  ) {
    const labelOf = (name: string): number => grammar.relations.indexOf(nearestRelation(grammar, name));
    this.labels = names.map((name) => (name === UNLABELLED ? -1 : labelOf(name)));
    const isKnown = (label: number): boolean => this.labels.includes(label);
    this.unknown = Float32Array.from(grammar.relations, (_, label) =>
      isKnown(label) ? 0 : UNKNOWN_RELATION,
    );
    this.sums = new Float32Array(grammar.relations.length);
  }

  /** By the grammar's relations. Valid until the next call. */
  sum(probabilities: Float32Array): Float32Array {
    const { labels, sums } = this;
    sums.set(this.unknown);
    for (let at = 0; at < labels.length; at++) if (labels[at] >= 0) sums[labels[at]] += probabilities[at];
    return sums;
  }

  /** The relations whose probability is at least `least` and below `limit`. */
  choose(probabilities: Float32Array, least: number, limit: number, arcWeight: number): Choice[] {
    const sums = this.sum(probabilities);
    const choices: Choice[] = [];
    for (let label = 0; label < sums.length; label++) {
      const sum = sums[label];
      if (sum >= least && sum < limit) choices.push({ label, weight: arcWeight + logOf(sum) });
    }
    return choices;
  }
}

/** `ranges` holds a first and a last word for each regent. */
function widen(ranges: number[], regent: number, word: number): void {
  ranges[2 * regent] = Math.min(ranges[2 * regent], word);
  ranges[2 * regent + 1] = Math.max(ranges[2 * regent + 1], word);
}

/** The arcs of one sentence that pass a beam. */
export class Candidates {
  /** By dependent. An arc to the word itself makes it the root. */
  private readonly arcs: Arc[][] = [];
  /** The first and last regent that each word can have. A possible root reaches beyond the sentence. */
  private readonly reach: number[] = [];
  /** The first and last word that each regent must take, since they have no other. */
  private readonly needs: number[] = [];
  /** The first and last word that each regent may take. */
  private readonly wants: number[] = [];

  constructor(
    private readonly scores: ArcScores,
    private readonly count: number,
    private readonly beam: Beam,
    private readonly relations: RelationMap,
  ) {
    for (let word = 0; word < count; word++) {
      this.needs.push(word, word);
      this.wants.push(word, word);
    }
    for (let word = 0; word < count; word++) this.note(word, this.select(word));
  }

  find(dependent: number, regent: number): Arc | undefined {
    const arcs = this.arcs[dependent];
    for (let at = 0; at < arcs.length; at++) if (arcs[at].regent === regent) return arcs[at];
    return undefined;
  }

  choicesOf(dependent: number, arc: Arc): Choice[] {
    arc.choices ??= this.choose(dependent, arc, this.beam.relation, Infinity);
    return arc.choices;
  }

  reservesOf(dependent: number, arc: Arc): readonly Choice[] {
    if (this.beam.reserves === 0) return NO_CHOICES;
    arc.reserves ??= this.choose(dependent, arc, LEAST_RESERVE, this.beam.relation)
      .sort((a, b) => b.weight - a.weight)
      .slice(0, this.beam.reserves);
    return arc.reserves;
  }

  rootWeight(word: number): number {
    return logOf(this.scores.regents[word * this.count + word]);
  }

  /** The share of a word's probability that lies on the arcs that passed. */
  keptShare(word: number): number {
    if (this.arcs[word].length === this.count) return 1;
    return this.arcs[word].reduce((sum, { probability }) => sum + probability, 0);
  }

  mayTakeBefore(regent: number, start: number): boolean {
    return this.wants[2 * regent] < start;
  }

  mayTakeAfter(regent: number, end: number): boolean {
    return this.wants[2 * regent + 1] > end;
  }

  /** Whether a regent that reaches left as far as `start` has left out a word that it must take. */
  stopsShort(regent: number, start: number): boolean {
    return this.needs[2 * regent] < start;
  }

  /** Whether this phrase would shut out a word whose every possible regent is inside it. */
  strands(regent: number, start: number, end: number): boolean {
    if (this.needs[2 * regent] < start || this.needs[2 * regent + 1] > end) return true;
    return (
      (start > 0 && this.isConfined(start - 1, start, end)) ||
      (end + 1 < this.count && this.isConfined(end + 1, start, end))
    );
  }

  private choose(dependent: number, { regent, probability }: Arc, least: number, limit: number): Choice[] {
    return this.relations.choose(this.scores.relations(dependent, regent), least, limit, logOf(probability));
  }

  private isConfined(word: number, start: number, end: number): boolean {
    return this.reach[2 * word] >= start && this.reach[2 * word + 1] <= end;
  }

  private select(word: number): Arc[] {
    const { count, beam } = this;
    const { regents } = this.scores;
    const row = word * count;
    const arcs: Arc[] = [];
    let best = 0;
    for (let regent = 0; regent < count; regent++) {
      const probability = regents[row + regent];
      if (probability > regents[row + best]) best = regent;
      if (probability >= beam.regent) arcs.push(newArc(regent, probability));
    }
    if (arcs.length === 0) return [newArc(best, regents[row + best])];
    if (arcs.length <= beam.width) return arcs;
    return arcs.sort((a, b) => b.probability - a.probability).slice(0, beam.width);
  }

  private note(word: number, arcs: Arc[]): void {
    let first = this.count;
    let last = -1;
    for (const { regent } of arcs) {
      first = Math.min(first, regent === word ? -1 : regent);
      last = Math.max(last, regent);
      widen(this.wants, regent, word);
    }
    this.arcs.push(arcs);
    this.reach.push(first, last);
    if (first === last) widen(this.needs, first, word);
  }
}
