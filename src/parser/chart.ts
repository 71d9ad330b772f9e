import { LEFT, RIGHT, type Side } from "../grammar/configuration.js";
import type { Automaton, Outward, Signature, State } from "./automaton.js";
import { type Budget, OverBudget, shareOfBudget } from "./budget.js";
import { type Candidates, logOf } from "./candidates.js";
import { EMPTY, FINISH, type Forest, LOOSE, ROOT, SEED } from "./forest.js";
import { NONE } from "./pair-table.js";

/** A regent with its dependents so far. They cover the words from `start` to the item's column. */
interface Item {
  node: number;
  start: number;
  head: number;
  state: State;
}

/** A finished regent. Without scores, regents that look alike from outside share one, with no `head`. */
interface Phrase {
  node: number;
  start: number;
  head: number;
  /** `NONE` for a lone word that satisfies no rule. It can only be a fragment. */
  outward: Outward;
}

const ANY_HEAD = -1;

/** What a fragment costs, as a log probability, where arcs may reach over fragments. */
const LOOSE_FRAGMENT = Math.log(1e-3);
/** Elsewhere it outweighs all scores, so that there are as few fragments as can be. */
const FRAGMENT = -1e4;

export interface ChartInput {
  automaton: Automaton;
  forest: Forest;
  words: readonly Signature[];
  /** Without these, every arc is tried and nothing is ranked. */
  candidates: Candidates | undefined;
  /** Lets a regent reach over a likely dependent that no rule allows it. */
  loose: boolean;
  budget: Budget;
}

/**
 * Builds all phrases bottom-up, in columns by their last word. A regent takes its left dependents
 * before its right ones, each from the nearest outward, so that a tree is built in just one way.
 */
export class Chart {
  private readonly automaton: Automaton;
  private readonly forest: Forest;
  private readonly words: readonly Signature[];
  private readonly candidates: Candidates | undefined;
  private readonly loose: boolean;
  /** Set where only what can be part of a spanning analysis is wanted. */
  private readonly filter: Candidates | undefined;
  private attempts: number;

  /** By column. */
  private readonly phrases: Phrase[][] = [];
  private readonly waiting: Item[][] = [];
  /** The items of the present column, by their start. */
  private readonly cells: (Item[] | undefined)[] = [];
  /** The nodes of the present column, by all that tells them apart. */
  private readonly nodes = new Map<number, number>();

  constructor({ automaton, forest, words, candidates, loose, budget }: ChartInput) {
    this.automaton = automaton;
    this.forest = forest;
    this.words = words;
    this.candidates = candidates;
    this.loose = loose;
    this.filter = loose ? undefined : candidates;
    this.attempts = budget.attempts;
    for (let end = 0; end < words.length; end++) {
      this.fillColumn(end);
      if (!candidates && forest.edges > budget.edges * shareOfBudget(end + 1, words.length))
        throw new OverBudget();
    }
  }

  /** The node of all analyses that span the sentence, if there are any. */
  span(): number | undefined {
    const { candidates, forest } = this;
    let goal: number | undefined;
    for (const { node, start, head, outward } of this.phrases[this.words.length - 1]) {
      if (start > 0 || outward === NONE || (candidates && !candidates.find(head, head))) continue;
      goal ??= forest.addNode(ANY_HEAD);
      forest.addEdge(goal, EMPTY, node, ROOT, candidates?.rootWeight(head) ?? 0);
    }
    return goal;
  }

  /** The node of all ways to cover the sentence with phrases side by side. */
  cover(): number {
    const before = [EMPTY];
    for (const column of this.phrases) {
      const covered = this.forest.addNode(ANY_HEAD);
      for (const { node, start, head } of column) {
        const weight = (this.loose ? LOOSE_FRAGMENT : FRAGMENT) + (this.candidates?.rootWeight(head) ?? 0);
        this.forest.addEdge(covered, before[start], node, ROOT, weight);
      }
      before.push(covered);
    }
    return before[this.words.length];
  }

  /** A span is built only from shorter ones, so its cell is complete by the time it is reached. */
  private fillColumn(end: number): void {
    this.nodes.clear();
    this.phrases.push([]);
    this.waiting.push([]);
    this.cells.push(undefined);
    this.forest.addEdge(this.itemAt(end, end, this.words[end].start), EMPTY, EMPTY, SEED, 0);
    for (let start = end; start >= 0; start--) {
      const cell = this.cells[start];
      if (!cell) continue;
      this.cells[start] = undefined;
      this.fillCell(cell, start, end);
    }
  }

  private fillCell(items: Item[], start: number, end: number): void {
    const phrases = this.phrases[end];
    const known = phrases.length;
    for (const item of items) {
      if (item.head === end && (this.candidates?.mayTakeBefore(end, start) ?? start > 0)) {
        for (const phrase of this.phrases[start - 1]) this.attach(item, phrase, LEFT);
      }
      if (this.filter?.stopsShort(item.head, start)) continue;
      if (this.candidates?.mayTakeAfter(item.head, end) ?? true) this.waiting[end].push(item);
      if (!this.filter?.strands(item.head, start, end)) this.finish(item, end);
    }
    for (let at = known; start > 0 && at < phrases.length; at++) {
      for (const item of this.waiting[start - 1]) this.attach(item, phrases[at], RIGHT);
    }
  }

  private attach(item: Item, phrase: Phrase, side: Side): void {
    if (--this.attempts < 0) throw new OverBudget();
    const { candidates } = this;
    if (!candidates) {
      const labels = phrase.outward === NONE ? [] : this.automaton.labelsOf(phrase.outward);
      this.attempts -= labels.length;
      for (const label of labels) this.extend(item, phrase, side, label, 0);
      return;
    }
    const arc = candidates.find(phrase.head, item.head);
    if (!arc) return;
    let taken = false;
    for (const { label, weight } of candidates.choicesOf(phrase.head, arc)) {
      taken = this.extend(item, phrase, side, label, weight) || taken;
    }
    if (taken) return;
    for (const { label, weight } of candidates.reservesOf(phrase.head, arc)) {
      if (this.extend(item, phrase, side, label, weight)) return;
    }
    if (this.loose) this.join(item, phrase, item.state, LOOSE, LOOSE_FRAGMENT + logOf(arc.probability));
  }

  private extend(item: Item, phrase: Phrase, side: Side, label: number, weight: number): boolean {
    const state =
      phrase.outward === NONE ? NONE : this.automaton.move(item.state, side, label, phrase.outward);
    if (state !== NONE) this.join(item, phrase, state, label, weight);
    return state !== NONE;
  }

  private join(item: Item, phrase: Phrase, state: State, kind: number, weight: number): void {
    const target = this.itemAt(Math.min(item.start, phrase.start), item.head, state);
    this.forest.addEdge(target, item.node, phrase.node, kind, weight);
  }

  private finish(item: Item, end: number): void {
    const { start } = item;
    const outward = this.automaton.end(item.state, this.words[item.head]);
    if (outward === NONE && start < end) return;
    const head = this.candidates ? item.head : ANY_HEAD;
    // Phrases take the negative keys, and items the others.
    const key = -1 - this.keyOf(start, Math.max(head, 0), outward - NONE);
    let node = this.nodes.get(key);
    if (node === undefined) {
      node = this.forest.addNode(head);
      this.nodes.set(key, node);
      this.phrases[end].push({ node, start, head, outward });
    }
    this.forest.addEdge(node, item.node, EMPTY, FINISH, 0);
  }

  private itemAt(start: number, head: number, state: State): number {
    const key = this.keyOf(start, head, state);
    let node = this.nodes.get(key);
    if (node === undefined) {
      node = this.forest.addNode(head);
      this.nodes.set(key, node);
      const item = { node, start, head, state };
      if (!this.cells[start]?.push(item)) this.cells[start] = [item];
    }
    return node;
  }

  private keyOf(start: number, head: number, id: number): number {
    return (id * this.words.length + head) * this.words.length + start;
  }
}
