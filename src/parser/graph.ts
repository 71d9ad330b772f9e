import type { Grammar, TaggedWord } from "../grammar/grammar.js";
import { type Licence, license, type Tree } from "../grammar/license.js";
import { NO_HEAD } from "../utterance/utterance.js";
import type { Candidates } from "./candidates.js";
import { EMPTY, FINISH, type Forest, ROOT } from "./forest.js";
import {
  type Best,
  countDerivations,
  findArcs,
  findBest,
  findProbabilities,
  findShared,
  type Scratch,
} from "./measures.js";
import { type Derivation, Ranking } from "./ranking.js";

/** A root has the relation `root`, and a word whose attachment is open has an empty one. */
export interface Analysis extends Tree {
  heads: number[];
  relations: string[];
}

/** The probability that an arc needs to stay in a flat analysis, unless the user sets another. */
const THRESHOLD = 0.95;

/** A copy of an analysis with the arcs below a certainty left open. */
export function keepSure(
  { heads, relations }: Analysis,
  certainty: ArrayLike<number>,
  least: number,
): Analysis {
  return {
    heads: heads.map((head, word) => (certainty[word] >= least ? head : NO_HEAD)),
    relations: relations.map((relation, word) => (certainty[word] >= least ? relation : "")),
  };
}

export interface GraphParts {
  forest: Forest;
  goal: number;
  scratch: Scratch;
  /** As the chart saw them. */
  words: readonly TaggedWord[];
  grammar: Grammar;
  spans: boolean;
  /** Undefined without scores. */
  candidates: Candidates | undefined;
}

/** Every analysis of a sentence, packed. It is valid until its parser's next call. */
export class PackedGraph {
  private readonly top: Best;

  constructor(private readonly parts: GraphParts) {
    parts.scratch.release();
    parts.forest.trim(parts.goal, parts.scratch.integers(parts.forest.nodes));
    this.top = findBest(parts.forest, parts.scratch);
  }

  /** Whether any analysis spans the sentence. If none does, the graph holds fragments that cover it. */
  get spans(): boolean {
    return this.parts.spans;
  }

  /** The number of spanning analyses, without listing them. */
  count(): bigint {
    return this.spans ? countDerivations(this.parts.forest, this.parts.goal) : 0n;
  }

  /** Every arc that some analysis has. */
  arcs(): { dependent: number; regent: number; relation: string }[] {
    const { forest, grammar } = this.parts;
    return findArcs(forest).map(([dependent, regent, label]) => ({
      dependent,
      regent,
      relation: grammar.relations[label],
    }));
  }

  best(): Analysis {
    return this.unpack((node) => ({ edge: this.top.edges[node], first: 0, second: 0 }), 0);
  }

  /** Each spanning analysis once, the best first; or else the one set of fragments. */
  *all(): Generator<Analysis> {
    if (!this.spans) {
      yield this.best();
      return;
    }
    const ranking = new Ranking(this.parts.forest, this.top.scores);
    for (let rank = 0; ranking.get(this.parts.goal, rank); rank++) {
      yield this.unpack((node, nth) => ranking.get(node, nth) as Derivation, rank);
    }
  }

  /**
   * How sure each arc of an analysis is. With scores, that is its probability among all analyses,
   * less the share that pruning took from its dependent; without, 1 if they all share it and 0 if not.
   */
  certainty({ heads }: Analysis): number[] {
    const { forest, goal, scratch, candidates, spans } = this.parts;
    if (candidates) {
      const probabilities = findProbabilities(forest, goal, this.top, heads, scratch);
      return probabilities.map((probability, word) => probability * candidates.keptShare(word));
    }
    return spans ? findShared(forest, heads.length).map(Number) : heads.map(() => 1);
  }

  /** The best analysis, with its doubtful attachments left open. */
  flat(threshold = THRESHOLD): Analysis {
    return this.leaveOpen(this.best(), threshold);
  }

  /** A copy of an analysis without the arcs that `flat` would leave open. */
  leaveOpen(analysis: Analysis, threshold = THRESHOLD): Analysis {
    // A sum of probabilities may fall just short of 1.
    const least = this.parts.candidates ? threshold - 1e-9 : 1;
    return keepSure(analysis, this.certainty(analysis), least);
  }

  /** The rules behind an analysis from `best` or `all`. The chart keeps none, so they are found again. */
  rules(analysis: Analysis): Licence[] {
    return license(this.parts.grammar, this.parts.words, analysis);
  }

  private unpack(choose: (node: number, rank: number) => Omit<Derivation, "score">, rank: number): Analysis {
    const { forest, goal, words, grammar } = this.parts;
    const analysis: Analysis = { heads: words.map(() => NO_HEAD), relations: words.map(() => "") };
    // A phrase learns its arc from the edge above it, and its regent only from the edge below.
    const pending = [{ node: goal, rank, head: NO_HEAD, relation: "" }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { edge, first, second } = choose(next.node, next.rank);
      const kind = forest.kinds[edge];
      const item = forest.firsts[edge];
      if (kind === FINISH) {
        analysis.heads[forest.heads[item]] = next.head;
        analysis.relations[forest.heads[item]] = next.relation;
      }
      if (item !== EMPTY) pending.push({ node: item, rank: first, head: NO_HEAD, relation: "" });
      if (forest.seconds[edge] === EMPTY) continue;
      const head = kind >= 0 ? forest.heads[item] : NO_HEAD;
      const relation = kind >= 0 ? grammar.relations[kind] : kind === ROOT ? "root" : "";
      pending.push({ node: forest.seconds[edge], rank: second, head, relation });
    }
    return analysis;
  }
}
