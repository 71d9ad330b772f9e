import type { Grammar, TaggedWord } from "../grammar/grammar.js";
import type { ArcScores } from "../utterance/stage.js";
import { Automaton } from "./automaton.js";
import { BUDGET, type Budget, OverBudget } from "./budget.js";
import { type Beam, Candidates, RelationMap } from "./candidates.js";
import { Chart } from "./chart.js";
import { createDoubter } from "./doubt.js";
import { Forest } from "./forest.js";
import { type Analysis, PackedGraph } from "./graph.js";
import { LikeliestTree } from "./likeliest.js";
import { Scratch } from "./measures.js";

export interface ParserOptions {
  /**
   * With scores, try every arc before giving up on a spanning analysis. That suits a grammar whose
   * trees the scores were not trained on, and is slow where the grammar is large.
   */
  exhaustive?: boolean;
  budget?: Budget;
}

interface Likeliest {
  tree: Analysis;
  certainty: ArrayLike<number>;
  /** As the grammar saw them. */
  words: readonly TaggedWord[];
}

/** One filling of the chart with scores. */
interface Pass {
  beam: Beam;
  /** What it gives where nothing spans: no graph, fragments side by side, or fragments with arcs over them. */
  fallback: Fallback;
  /** Whether it sets aside guessed features. */
  doubting: boolean;
  /** The edges that it may use. Ordinary sentences need far fewer, so text that is none is soon given up. */
  effort: number;
}

type Fallback = "none" | "cover" | "loose";

const NARROW: Beam = { regent: 0.02, width: 4, relation: 0.03, reserves: 0 };
const WIDE: Beam = { regent: 0.003, width: 4, relation: 0.02, reserves: 4 };
const TIGHT: Beam = { regent: 0.05, width: 3, relation: 0.1, reserves: 4 };
const EVERY_ARC: Beam = { regent: 0, width: Infinity, relation: 0, reserves: 0 };
const BEST_ARC: Beam = { regent: 1, width: 1, relation: 0.2, reserves: 4 };

/** The first that gives a graph wins. */
const PASSES: Pass[] = [
  { beam: NARROW, fallback: "none", doubting: false, effort: 20_000 },
  { beam: WIDE, fallback: "none", doubting: true, effort: 20_000 },
  { beam: EVERY_ARC, fallback: "cover", doubting: false, effort: 200_000 },
  { beam: TIGHT, fallback: "loose", doubting: true, effort: 20_000 },
  { beam: BEST_ARC, fallback: "loose", doubting: true, effort: 200_000 },
];

/** Rather than lose an arc this likely, guessed features are set aside. */
const SURER_THAN_FEATURES = 0.9;
const ATTEMPTS_PER_EDGE = 20;
/** The automaton is built afresh when it has grown to this size. */
const MOST_REMEMBERED = 300_000;

export class Parser {
  private automaton: Automaton;
  private relations: RelationMap | undefined;
  private shortcut: LikeliestTree | undefined;
  private readonly forest = new Forest();
  private readonly scratch = new Scratch();
  private readonly passes: Pass[];
  private readonly budget: Budget;
  private readonly doubt: (word: TaggedWord) => TaggedWord;

  constructor(
    readonly grammar: Grammar,
    { exhaustive = false, budget = BUDGET }: ParserOptions = {},
  ) {
    this.automaton = new Automaton(grammar);
    this.passes = PASSES.filter(({ beam }) => exhaustive || beam !== EVERY_ARC);
    this.budget = budget;
    this.doubt = createDoubter(grammar);
  }

  /**
   * The packed graph of one or more words, or undefined where it would go over the budget. Where
   * their features are `guessed` and nothing likely spans, those are no longer held against them.
   */
  parse(words: readonly TaggedWord[], scores?: ArcScores, guessed = false): PackedGraph | undefined {
    this.boundMemory();
    if (!scores) return this.fill(words, this.budget, undefined, "cover");
    for (const { beam, fallback, doubting, effort } of this.passes) {
      const edges = Math.min(this.budget.edges, effort);
      const budget = { ...this.budget, edges, attempts: edges * ATTEMPTS_PER_EDGE };
      const candidates = new Candidates(scores, words.length, beam, this.relationsOf(scores));
      const graph = this.fill(
        guessed && doubting ? words.map(this.doubt) : words,
        budget,
        candidates,
        fallback,
      );
      if (graph) return graph;
    }
    return undefined;
  }

  /**
   * Each word under its likeliest regent, with no chart; an arc that the grammar refuses is left open.
   * Undefined where a word satisfies no rule even alone. The certainties are valid until the next call.
   */
  likeliest(tagged: readonly TaggedWord[], scores: ArcScores, guessed: boolean): Likeliest | undefined {
    this.boundMemory();
    this.automaton.allowance = Infinity;
    this.shortcut ??= new LikeliestTree(this.automaton, this.relationsOf(scores), this.grammar.relations);
    const { certainty } = this.shortcut;
    const strict = this.shortcut.find(tagged, scores, guessed ? SURER_THAN_FEATURES : Infinity);
    if (strict) return { tree: strict, certainty, words: tagged };
    const words = tagged.map(this.doubt);
    const tree = guessed ? this.shortcut.find(words, scores, Infinity) : undefined;
    return tree && { tree, certainty, words };
  }

  private boundMemory(): void {
    if (this.automaton.size <= MOST_REMEMBERED) return;
    this.automaton = new Automaton(this.grammar);
    this.shortcut = undefined;
  }

  private relationsOf({ relationNames }: ArcScores): RelationMap {
    if (this.relations?.names !== relationNames)
      this.relations = new RelationMap(this.grammar, relationNames);
    return this.relations;
  }

  private fill(
    tagged: readonly TaggedWord[],
    budget: Budget,
    candidates: Candidates | undefined,
    fallback: Fallback,
  ): PackedGraph | undefined {
    const { automaton, forest, scratch } = this;
    const words = tagged.map((word) => automaton.signatureOf(word));
    const loose = fallback === "loose";
    forest.reset(budget);
    automaton.allowance = budget.steps;
    try {
      const chart = new Chart({ automaton, forest, words, candidates, loose, budget });
      const spanning = loose ? undefined : chart.span();
      const goal = spanning ?? (fallback === "none" ? undefined : chart.cover());
      if (goal === undefined) return undefined;
      const spans = spanning !== undefined;
      return new PackedGraph({
        forest,
        goal,
        scratch,
        words: tagged,
        grammar: this.grammar,
        spans,
        candidates,
      });
    } catch (error) {
      if (error instanceof OverBudget) return undefined;
      throw error;
    }
  }
}
