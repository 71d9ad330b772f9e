import { HashIndex, hashNames } from "../../src/learning/hash-index.js";
import type { Model } from "../../src/learning/model-file.js";
import type { NetworkHeader } from "../../src/learning/network/network-model.js";
import { shuffled } from "../../src/learning/random.js";
import { type Example, type Learner, MOST_ROWS, type Noise } from "./learner.js";

/** The features that a network knows, numbered. */
export class Vocabulary {
  readonly names: string[];
  /** What a model file holds of the names. */
  readonly hashes: Int32Array;
  readonly rowsOf: (features: readonly string[]) => number[];

  constructor(
    readonly counts: Map<string, number>,
    keep: (name: string, count: number) => boolean,
  ) {
    this.names = [...counts].flatMap(([name, count]) => (keep(name, count) ? [name] : [])).sort();
    this.hashes = hashNames(this.names);
    const rows = new Map(this.names.map((name, row) => [name, row]));
    this.rowsOf = (features) => features.flatMap((name) => rows.get(name) ?? []);
  }

  /** Rare features are dropped most, so that the network learns to manage unknown words. */
  dropout(least: number, rarity: number): number[] {
    return this.names.map((name) => least + (1 - least) * (rarity / (rarity + (this.counts.get(name) ?? 0))));
  }
}

export function countInto(
  counts: Map<string, number>,
  names: Iterable<string>,
  weight = 1,
): Map<string, number> {
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + weight);
  return counts;
}

/** Starts a learner from another model of the same shape, with the embeddings of the features that both know. */
export function warmStart(
  learner: Learner,
  vocabulary: Vocabulary,
  { header, arrays }: Model<NetworkHeader>,
): void {
  for (const [name, linear] of learner.linears) linear.restore(arrays, name);
  const width = header.shape.embedding;
  const known = new HashIndex(arrays.features);
  vocabulary.hashes.forEach((hash, row) => {
    const from = known.find(hash);
    if (from < 0) return;
    const bytes = arrays.embeddings.subarray(from * width, (from + 1) * width);
    const values = Float32Array.from(bytes, (byte) => byte * arrays["embeddings.scales"][from]);
    learner.embeddings.values.set(values, row * width);
  });
}

/** Examples of roughly one length go together, which keeps the products large. */
function batches(examples: Example[], size: number, random: () => number): Example[][] {
  const keyed = examples.map((example) => ({ example, key: example.sequence.length * (0.3 + random()) }));
  const all: Example[][] = [[]];
  let items = 0;
  for (const { example } of keyed.sort((a, b) => a.key - b.key)) {
    if (items >= size || items + example.sequence.length > MOST_ROWS) {
      all.push([]);
      items = 0;
    }
    all[all.length - 1].push(example);
    items += example.sequence.length;
  }
  return shuffled(all, random);
}

export interface Course {
  name: string;
  epochs: number;
  /** The highest learning rate. It rises to this over the first steps, then falls to nothing. */
  rate: number;
  /** Items in a batch. */
  batch: number;
  noise: Noise;
  examples(epoch: number): Example[];
}

const WARM_UP_STEPS = 200;

export function train(learner: Learner, course: Course, random: () => number): void {
  let steps = 0;
  for (let epoch = 0; epoch < course.epochs; epoch++) {
    const all = batches(course.examples(epoch), course.batch, random);
    all.forEach((batch, at) => {
      const left = 1 - (epoch + at / all.length) / course.epochs;
      learner.learn(batch, course.rate * Math.min(++steps / WARM_UP_STEPS, 1, left / 0.7), course.noise);
    });
    console.error(`${course.name}: epoch ${epoch + 1} of ${course.epochs}`);
  }
}
