import { softmax } from "../../src/learning/softmax.js";
import {
  ARC_WIDTH,
  AS_DEPENDENT,
  AS_REGENT,
  DISTANCE_TO_DEPENDENT,
  DISTANCE_TO_REGENT,
  distanceBand,
  type Inventory,
  type Readout,
} from "../../src/tagging/readout.js";
import { NO_HEAD, type Token } from "../../src/utterance/utterance.js";
import { countInto } from "../network/training.js";

/** A token and its right answers. */
export interface Labelled {
  form: string;
  glued: boolean;
  tag: number;
  /** -1 where the bundle is too rare to learn. */
  bundle: number;
  /** Regents and their probabilities in turn, the likeliest first. A root is its own regent. */
  regents: number[];
  relation: number;
}

/** These describe the spelling, not the syntax. */
const IGNORED_FEATURES = new Set(["Typo", "Style", "Abbr", "Foreign"]);
const LEAST_COUNT = 3;

function valuesOf({ feats }: Token): string[] {
  return Object.entries(feats)
    .flatMap(([name, value]) => (IGNORED_FEATURES.has(name) ? [] : [`${name}=${value}`]))
    .sort();
}

function common(names: string[], least: number): string[] {
  return [...countInto(new Map(), names)].flatMap(([name, count]) => (count >= least ? [name] : [])).sort();
}

/** The outputs are named from `all` languages, so that one's network can start another's; the bundles are `own`. */
export function takeInventory(own: Token[], all: Token[]): Inventory {
  const tags = common(
    all.map((token) => token.upos),
    1,
  );
  const values = common(all.flatMap(valuesOf), LEAST_COUNT);
  const bundles = tags.map((tag) => {
    const seen = common(
      own.filter((token) => token.upos === tag).map((token) => valuesOf(token).join("|")),
      LEAST_COUNT,
    );
    return (seen.length > 0 ? seen : [""]).map((bundle) =>
      bundle ? bundle.split("|").map((value) => values.indexOf(value)) : [],
    );
  });
  return {
    tags,
    values,
    bundles,
    relations: common(
      all.map((token) => token.relation),
      10,
    ),
  };
}

export function labelTokens(tokens: Token[], { tags, values, bundles, relations }: Inventory): Labelled[] {
  return tokens.map((token, at) => {
    const tag = tags.indexOf(token.upos);
    const own = valuesOf(token).map((value) => values.indexOf(value));
    const relation = relations.includes(token.relation) ? token.relation : token.relation.split(":")[0];
    return {
      form: token.form,
      glued: !token.spaceAfter && at < tokens.length - 1,
      tag,
      bundle: bundles[tag].findIndex(
        (bundle) => bundle.length === own.length && bundle.every((value, k) => value === own[k]),
      ),
      regents: [token.head === NO_HEAD ? at : token.head, 1],
      relation: relations.indexOf(relation),
    };
  });
}

function correctRegent(
  readout: Readout,
  tokens: Labelled[],
  at: number,
  outputs: Float32Array,
  gradient: Float32Array,
  scores: Float32Array,
): void {
  const { width } = readout;
  const own = at * width + AS_DEPENDENT;
  for (let regent = 0; regent < tokens.length; regent++) {
    let sum = 0;
    for (let k = 0, other = regent * width + AS_REGENT; k < ARC_WIDTH; k++)
      sum += outputs[own + k] * outputs[other + k];
    scores[regent] = sum;
  }
  readout.addDistances(outputs, at, tokens.length, scores, 0);
  softmax(scores, 0, tokens.length);
  const { regents } = tokens[at];
  for (let k = 0; k < regents.length; k += 2) scores[regents[k]] -= regents[k + 1];
  for (let regent = 0; regent < tokens.length; regent++) {
    const error = scores[regent];
    // Passing over small errors would leave their sum above zero, and the vectors would grow without end.
    if (error === 0) continue;
    gradient[at * width + DISTANCE_TO_REGENT + distanceBand(at, regent)] += error;
    gradient[regent * width + DISTANCE_TO_DEPENDENT + distanceBand(at, regent)] += error;
    for (let k = 0, other = regent * width + AS_REGENT; k < ARC_WIDTH; k++) {
      gradient[own + k] += error * outputs[other + k];
      gradient[other + k] += error * outputs[own + k];
    }
  }
}

/** The gradient of the cross-entropy of each token's tag, bundle, regent and relation. */
export function syntaxLoss(
  readout: Readout,
): (tokens: Labelled[], outputs: Float32Array, gradient: Float32Array) => void {
  const { width, inventory } = readout;
  const scores = new Float32Array(1024);
  const relations = new Float32Array(inventory.relations.length);
  return (tokens, outputs, gradient) => {
    tokens.forEach(({ tag, bundle, relation, regents: [regent] }, at) => {
      correctRegent(readout, tokens, at, outputs, gradient, scores);
      const first = at * width + readout.tags;
      for (let k = 0; k < inventory.tags.length; k++) gradient[first + k] = outputs[first + k];
      softmax(gradient, first, first + inventory.tags.length)[first + tag] -= 1;
      if (bundle >= 0) {
        softmax(scores, 0, readout.bundleScores(outputs, at, tag, scores))[bundle] -= 1;
        inventory.bundles[tag].forEach((values, k) => {
          for (const value of values) gradient[at * width + readout.values + value] += scores[k];
        });
      }
      if (relation < 0) return;
      softmax(readout.relationScores(outputs, at, regent, relations))[relation] -= 1;
      for (let k = 0; k < relations.length; k++) {
        gradient[at * width + readout.relationUp + k] += relations[k];
        gradient[regent * width + readout.relationDown + k] += relations[k];
      }
    });
  };
}
