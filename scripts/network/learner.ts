import type { ModelArray } from "../../src/learning/model-file.js";
import { Heap } from "../../src/learning/network/heap.js";
import { DIRECTIONS, type Sequence, type Shape } from "../../src/learning/network/network.js";
import { type Step, Sweep } from "./lstm.js";
import { Linear, Parameter } from "./parameter.js";

export interface Example {
  sequence: Sequence;
  /** Adds the loss's gradient for these outputs to `gradient`. Both have a row for each item. */
  correct(outputs: Float32Array, gradient: Float32Array): void;
}

export interface Noise {
  /** The share of each layer's inputs that is dropped. */
  dropout: number;
  /** For each feature, the chance that an item goes without it. */
  featureDropout: ArrayLike<number>;
}

export const MOST_ROWS = 1280;
const HEAP_BYTES = 2 ** 29;
const WEIGHT_DECAY = 0.03;
/** Embeddings are updated only when seen, so they take longer steps. */
const EMBEDDING_RATE = 2;

/** The network of src/learning/network/network.ts, in floats, learning by back-propagation. */
export class Learner {
  readonly embeddings: Parameter;
  readonly linears = new Map<string, Linear>();
  private readonly layers: Sweep[][] = [];
  private readonly top: Linear;
  /** What each layer reads, and last what the top reads, after dropout. */
  private readonly inputs: Float32Array[] = [];
  private readonly flow: Float32Array;
  private readonly dFlow: Float32Array;
  private readonly dInput: Float32Array;
  private readonly outputs: Float32Array;

  private constructor(
    private readonly heap: Heap,
    readonly shape: Shape,
    features: number,
    private readonly random: () => number,
  ) {
    const { embedding, hidden } = shape;
    const matrix = (): Float32Array => heap.floats(MOST_ROWS * Math.max(embedding, 2 * hidden));
    this.embeddings = new Parameter(heap, features, embedding, () => (random() - 0.5) * 0.2);
    for (let layer = 0; layer < shape.layers; layer++) {
      const sweeps = DIRECTIONS.map((direction) => {
        const sweep = new Sweep(
          heap,
          this.widthOf(layer),
          hidden,
          direction === "backward",
          MOST_ROWS,
          random,
        );
        this.linears
          .set(`${layer}.${direction}.input`, sweep.input)
          .set(`${layer}.${direction}.recurrent`, sweep.recurrent);
        return sweep;
      });
      this.layers.push(sweeps);
      this.inputs.push(matrix());
    }
    this.inputs.push(matrix());
    this.top = new Linear(heap, 2 * hidden, shape.outputs, random, () => 0);
    this.linears.set("top", this.top);
    [this.flow, this.dFlow, this.dInput] = [matrix(), matrix(), matrix()];
    this.outputs = heap.floats(MOST_ROWS * shape.outputs);
  }

  static async create(shape: Shape, features: number, random: () => number): Promise<Learner> {
    return new Learner(await Heap.create(HEAP_BYTES), shape, features, random);
  }

  /** One step of learning on a batch of at most `MOST_ROWS` items. */
  learn(examples: Example[], rate: number, noise: Noise): void {
    const used = this.findGradient(examples, noise);
    for (const row of used) this.embeddings.update(rate * EMBEDDING_RATE, WEIGHT_DECAY, row, 1);
    for (const linear of this.linears.values()) linear.update(rate, WEIGHT_DECAY);
  }

  /** Adds to every parameter's gradient, and gives the embedding rows that had a part in it. */
  findGradient(examples: Example[], noise: Noise): Set<number> {
    const batch = examples.toSorted((a, b) => b.sequence.length - a.sequence.length);
    const positions: Step[] = [];
    const items: number[][] = [];
    for (let at = 0; at < batch[0].sequence.length; at++) {
      const present = batch.filter(({ sequence }) => at < sequence.length);
      positions.push({ first: items.length, count: present.length });
      for (const { sequence } of present)
        items.push(sequence[at].filter((row) => this.random() >= noise.featureDropout[row]));
    }
    const seeds = this.inputs.map(() => Math.floor(this.random() * 2 ** 31));
    const drop = (values: Float32Array, layer: number): void =>
      this.heap.kernels.dropOut(
        values.byteOffset,
        items.length * this.widthOf(layer),
        noise.dropout,
        seeds[layer],
      );
    this.forward(items, positions, drop);
    batch.forEach((example, lane) => {
      this.replaceWithGradient(example, positions, lane);
    });
    this.back(items, positions, drop);
    return new Set(items.flat());
  }

  quantized(): Record<string, ModelArray> {
    const linears = [...this.linears].map(([name, linear]) => linear.quantized(name));
    return Object.assign(this.embeddings.quantized("embeddings", "row"), ...linears);
  }

  private widthOf(layer: number): number {
    return layer === 0 ? this.shape.embedding : 2 * this.shape.hidden;
  }

  private forward(
    items: number[][],
    positions: Step[],
    drop: (values: Float32Array, layer: number) => void,
  ): void {
    const { embedding, hidden } = this.shape;
    const rows = items.length;
    const first = this.inputs[0].fill(0, 0, rows * embedding).byteOffset;
    const table = this.embeddings.values.byteOffset;
    items.forEach((features, row) => {
      for (const feature of features) {
        this.heap.kernels.addFloats(first + row * embedding * 4, table + feature * embedding * 4, embedding);
      }
    });
    const flow = this.flow.subarray(0, rows * 2 * hidden).fill(0);
    this.layers.forEach((sweeps, layer) => {
      drop(this.inputs[layer], layer);
      for (const sweep of sweeps)
        sweep.forward(flow.byteOffset, this.inputs[layer].byteOffset, positions, rows);
      this.inputs[layer + 1].set(flow);
    });
    drop(this.inputs[this.layers.length], this.layers.length);
    this.top.forward(this.outputs.byteOffset, this.inputs[this.layers.length].byteOffset, rows);
  }

  private replaceWithGradient(example: Example, positions: Step[], lane: number): void {
    const width = this.shape.outputs;
    const starts = example.sequence.map((_, at) => (positions[at].first + lane) * width);
    const outputs = new Float32Array(starts.length * width);
    const gradient = new Float32Array(outputs.length);
    for (const [at, start] of starts.entries())
      outputs.set(this.outputs.subarray(start, start + width), at * width);
    example.correct(outputs, gradient);
    for (const [at, start] of starts.entries())
      this.outputs.set(gradient.subarray(at * width, (at + 1) * width), start);
  }

  private back(
    items: number[][],
    positions: Step[],
    drop: (values: Float32Array, layer: number) => void,
  ): void {
    const { addFloats } = this.heap.kernels;
    const { embedding, hidden, layers } = this.shape;
    const rows = items.length;
    const dFlow = this.dFlow.fill(0, 0, rows * 2 * hidden).byteOffset;
    this.top.learn(this.inputs[layers].byteOffset, this.outputs.byteOffset, rows);
    this.top.back(dFlow, this.outputs.byteOffset, rows);
    drop(this.dFlow, layers);
    const dInput = this.dInput.byteOffset;
    for (let layer = layers - 1; layer >= 0; layer--) {
      this.dInput.fill(0, 0, rows * this.widthOf(layer));
      for (const sweep of this.layers[layer])
        sweep.back(dInput, dFlow, this.inputs[layer].byteOffset, positions, rows);
      drop(this.dInput, layer);
      if (layer > 0) addFloats(dFlow, dInput, rows * 2 * hidden);
    }
    const table = this.embeddings.gradient.byteOffset;
    items.forEach((features, row) => {
      for (const feature of features)
        addFloats(table + feature * embedding * 4, dInput + row * embedding * 4, embedding);
    });
  }
}
