import { LEFT, RIGHT, type Side } from "../grammar/configuration.js";
import type { TaggedWord } from "../grammar/grammar.js";
import { argmax } from "../learning/softmax.js";
import { type ArcScores, MOST_TOKENS } from "../utterance/stage.js";
import { NO_HEAD } from "../utterance/utterance.js";
import type { Automaton, State } from "./automaton.js";
import { LEAST_RESERVE, type RelationMap } from "./candidates.js";
import type { Analysis } from "./graph.js";
import { NONE } from "./pair-table.js";

/** How many relations are tried for one arc, the likeliest first. */
const TRIES = 4;
/** The head of a word whose arc has been dropped. A root has `NO_HEAD`. */
const OPEN = -2;

/**
 * Gives each word its likeliest regent and runs the grammar over that one tree. A flat analysis keeps
 * only likely arcs, so a chart would mostly weigh alternatives that are then left open.
 */
export class LikeliestTree {
  /** By word: the probability of its arc in the last tree. */
  readonly certainty = new Float32Array(MOST_TOKENS);
  private readonly heads = new Int32Array(MOST_TOKENS);
  private readonly labels = new Int32Array(MOST_TOKENS);
  /** By regent: its first and last dependent, and how many are still unfinished. */
  private readonly firsts = new Int32Array(MOST_TOKENS);
  private readonly lasts = new Int32Array(MOST_TOKENS);
  private readonly unfinished = new Int32Array(MOST_TOKENS);
  private readonly visits = new Int32Array(MOST_TOKENS);
  private readonly outwards = new Int32Array(MOST_TOKENS);

  constructor(
    private readonly automaton: Automaton,
    private readonly relations: RelationMap,
    private readonly names: readonly string[],
  ) {}

  /** Undefined where the grammar refuses an arc of probability `sure` or more, or a word satisfies no rule. */
  find(words: readonly TaggedWord[], scores: ArcScores, sure: number): Analysis | undefined {
    const count = words.length;
    this.chooseRegents(scores.regents, count);
    this.dropCrossings(count);
    this.dropCycles(count);
    this.countDependents(count);
    for (let leaf = 0; leaf < count; leaf++) {
      // A word is finished as soon as its last dependent is, and then counts below zero.
      for (let word = leaf; word >= 0 && this.unfinished[word] === 0; ) {
        if (!this.finish(word, words[word], scores, sure)) return undefined;
        this.unfinished[word] = -1;
        word = this.heads[word];
        if (word >= 0) this.unfinished[word]--;
      }
    }
    return this.toAnalysis(count);
  }

  private chooseRegents(regents: Float32Array, count: number): void {
    for (let word = 0; word < count; word++) {
      const row = word * count;
      const best = argmax(regents, row, row + count);
      this.heads[word] = best - row === word ? NO_HEAD : best - row;
      this.certainty[word] = regents[best];
    }
  }

  /** Of two arcs that cross, the less likely goes. A root's arc comes from before the first word. */
  private dropCrossings(count: number): void {
    const { heads, certainty } = this;
    for (let word = 0; word < count; word++) {
      const first = Math.min(word, heads[word]);
      const last = Math.max(word, heads[word]);
      // An arc between neighbours crosses none.
      if (last - first < 2) continue;
      for (let other = 0; other < count && heads[word] !== OPEN; other++) {
        const head = heads[other];
        if (head === OPEN) continue;
        const start = Math.min(other, head);
        if (start <= first || start >= last || Math.max(other, head) <= last) continue;
        heads[certainty[other] < certainty[word] ? other : word] = OPEN;
      }
    }
  }

  private dropCycles(count: number): void {
    const { heads, certainty, visits } = this;
    visits.fill(-1, 0, count);
    for (let from = 0; from < count; from++) {
      let word = from;
      for (; word >= 0 && visits[word] < 0; word = heads[word]) visits[word] = from;
      if (word < 0 || visits[word] !== from) continue;
      let weakest = word;
      for (let other = heads[word]; other !== word; other = heads[other]) {
        if (certainty[other] < certainty[weakest]) weakest = other;
      }
      heads[weakest] = OPEN;
    }
  }

  private countDependents(count: number): void {
    const { heads, firsts, lasts, unfinished } = this;
    for (let word = 0; word < count; word++) {
      firsts[word] = word;
      lasts[word] = word;
      unfinished[word] = 0;
    }
    for (let word = 0; word < count; word++) {
      const head = heads[word];
      if (head < 0) continue;
      firsts[head] = Math.min(firsts[head], word);
      lasts[head] = Math.max(lasts[head], word);
      unfinished[head]++;
    }
  }

  /** Where no rule is complete with all the dependents, the doubtful ones go, the least likely first. */
  private finish(regent: number, tagged: TaggedWord, scores: ArcScores, sure: number): boolean {
    const signature = this.automaton.signatureOf(tagged);
    for (;;) {
      const state = this.takeAll(regent, signature.start, scores, sure);
      if (state === NONE) return false;
      const outward = this.automaton.end(state, signature);
      if (outward !== NONE) {
        this.outwards[regent] = outward;
        return true;
      }
      if (!this.dropWeakest(regent, sure)) return false;
    }
  }

  private dropWeakest(regent: number, sure: number): boolean {
    const { heads, certainty } = this;
    let weakest = -1;
    for (let word = this.firsts[regent]; word <= this.lasts[regent]; word++) {
      if (heads[word] === regent && certainty[word] < (weakest < 0 ? sure : certainty[weakest]))
        weakest = word;
    }
    if (weakest >= 0) heads[weakest] = OPEN;
    return weakest >= 0;
  }

  private takeAll(regent: number, start: State, scores: ArcScores, sure: number): State {
    let state = start;
    for (let word = regent - 1; state !== NONE && word >= this.firsts[regent]; word--) {
      if (this.heads[word] === regent) state = this.take(state, LEFT, word, scores, sure);
    }
    for (let word = regent + 1; state !== NONE && word <= this.lasts[regent]; word++) {
      if (this.heads[word] === regent) state = this.take(state, RIGHT, word, scores, sure);
    }
    return state;
  }

  /** The state after a dependent, in the likeliest relation allowed. A doubtful arc may be dropped instead. */
  private take(state: State, side: Side, word: number, scores: ArcScores, sure: number): State {
    const probabilities = this.relations.sum(scores.relations(word, this.heads[word]));
    for (let tries = 0; tries < TRIES; tries++) {
      const label = argmax(probabilities, 0, probabilities.length);
      if (probabilities[label] < LEAST_RESERVE) break;
      const next = this.automaton.move(state, side, label, this.outwards[word]);
      this.labels[word] = label;
      if (next !== NONE) return next;
      probabilities[label] = 0;
    }
    this.heads[word] = OPEN;
    return this.certainty[word] < sure ? state : NONE;
  }

  private toAnalysis(count: number): Analysis {
    const analysis: Analysis = { heads: [], relations: [] };
    for (let word = 0; word < count; word++) {
      const head = this.heads[word];
      analysis.heads.push(Math.max(head, NO_HEAD));
      analysis.relations.push(head >= 0 ? this.names[this.labels[word]] : head === NO_HEAD ? "root" : "");
    }
    return analysis;
  }
}
