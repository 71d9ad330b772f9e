import type { ModelArray } from "../model-file.js";
import { Heap } from "./heap.js";

/** Summed feature embeddings, then layers of bidirectional LSTM, then one linear layer. */
export interface Shape {
  embedding: number;
  /** Units in each direction. */
  hidden: number;
  layers: number;
  /** A multiple of `BLOCK`. */
  outputs: number;
}

/** The rows of the embedding table that describe each item of a sequence. */
export type Sequence = readonly (readonly number[])[];

interface Matrix {
  weights: number;
  scales: number;
  bias: number;
  inputs: number;
  columns: number;
}

/** One direction of one layer. */
interface Lstm {
  input: Matrix;
  recurrent: Matrix;
}

/** Far more than the features of any one item. */
const MOST_ROWS = 1024;

/** The sums that each unit has: for forgetting, for output and for its candidate. */
export const GATES = 3;
/** The kernel `fixedProduct` works out this many columns at a time. */
export const BLOCK = 16;
/** What 1 is in the kernels' fixed point. */
const ACTIVATION_SCALE = 4096;

export const DIRECTIONS = ["forward", "backward"] as const;

/** Widens a matrix of bytes into the layout that the kernel `fixedProduct` reads. */
function holdMatrix(heap: Heap, arrays: Record<string, ModelArray>, name: string): Matrix {
  const bytes = arrays[name];
  const columns = arrays[`${name}.scales`].length;
  const inputs = bytes.length / columns;
  const weights = new Int16Array(heap.buffer, heap.take(bytes.length * 2), bytes.length);
  let at = 0;
  for (let block = 0; block < columns; block += BLOCK) {
    for (let row = block; row < bytes.length; row += 2 * columns) {
      for (let from = row; from < row + BLOCK; from++) {
        weights[at++] = bytes[from];
        weights[at++] = bytes[from + columns];
      }
    }
  }
  const bias = arrays[`${name}.bias`];
  const scales = heap.hold(arrays[`${name}.scales`].map((scale) => scale / ACTIVATION_SCALE));
  return { weights: weights.byteOffset, scales, bias: bias ? heap.hold(bias) : 0, inputs, columns };
}

/** A trained network, run in fixed point. It keeps nothing from one sequence to the next. */
export class Network {
  /** A row of `shape.outputs` numbers for each item of the last sequence. */
  readonly outputs: Float32Array;
  /** A row of `shape.embedding` numbers for each item, which `runInputs` reads and then overwrites. */
  readonly inputs: Float32Array;
  /** A row for the caller's own scores. */
  readonly spare: Float32Array;
  private readonly layers: Lstm[][] = [];
  private readonly top: Matrix;
  private readonly table: number;
  private readonly tableScales: number;
  private readonly rows: Int32Array;
  private readonly rowsAddress: number;
  private readonly lone: Float32Array;
  private readonly pairs: Float32Array;
  private readonly work: Record<"fixed" | "gates" | "states", number>;

  private constructor(
    private readonly heap: Heap,
    readonly shape: Shape,
    arrays: Record<string, ModelArray>,
    longest: number,
  ) {
    const { hidden, embedding, outputs } = shape;
    for (let layer = 0; layer < shape.layers; layer++) {
      this.layers.push(
        DIRECTIONS.map((direction) => ({
          input: holdMatrix(heap, arrays, `${layer}.${direction}.input`),
          recurrent: holdMatrix(heap, arrays, `${layer}.${direction}.recurrent`),
        })),
      );
    }
    this.top = holdMatrix(heap, arrays, "top");
    this.table = heap.hold(arrays.embeddings);
    this.tableScales = heap.hold(arrays["embeddings.scales"]);
    this.rowsAddress = heap.take(MOST_ROWS * 4);
    this.rows = new Int32Array(heap.buffer, this.rowsAddress, MOST_ROWS);
    const widest = Math.max(embedding, 2 * hidden);
    this.outputs = heap.floats(longest * outputs);
    this.spare = heap.floats(outputs);
    this.lone = heap.floats(embedding);
    this.inputs = heap.floats(longest * widest);
    this.pairs = heap.floats(longest * longest);
    this.work = {
      fixed: heap.take(longest * widest * 2),
      gates: heap.take(longest * GATES * hidden * 4),
      states: heap.take(3 * hidden * 4),
    };
  }

  /** `longest` is the most items that a sequence may have. */
  static async create(shape: Shape, arrays: Record<string, ModelArray>, longest: number): Promise<Network> {
    const weights = Object.values(arrays).reduce((sum, array) => sum + 2 * array.byteLength, 0);
    const work = 4 * longest * (shape.outputs + 2 * shape.embedding + 8 * shape.hidden + longest);
    return new Network(
      await Heap.create(weights + work + 4 * (MOST_ROWS + shape.outputs + shape.embedding)),
      shape,
      arrays,
      longest,
    );
  }

  /** The sum of some rows of the embedding table. Valid until the next call. */
  embedding(rows: readonly number[]): Float32Array {
    this.embed(rows, this.lone.byteOffset);
    return this.lone;
  }

  run(sequence: Sequence): Float32Array {
    const first = this.inputs.byteOffset;
    for (let item = 0; item < sequence.length; item++)
      this.embed(sequence[item], first + item * this.shape.embedding * 4);
    return this.runInputs(sequence.length);
  }

  /** As `run`, where the caller has put `count` embeddings in `inputs`. */
  runInputs(count: number): Float32Array {
    const { kernels } = this.heap;
    const { embedding, hidden } = this.shape;
    const flow = this.inputs.byteOffset;
    kernels.toFixed(this.work.fixed, flow, count * embedding);
    // Each layer adds its states to those of the layers below.
    this.inputs.fill(0, 0, count * 2 * hidden);
    for (const layer of this.layers) {
      for (let direction = 0; direction < layer.length; direction++)
        this.sweep(layer[direction], count, direction);
      kernels.toFixed(this.work.fixed, flow, count * 2 * hidden);
    }
    this.multiply(this.outputs.byteOffset, this.top.bias, this.work.fixed, this.top, count);
    return this.outputs;
  }

  /** At `i * count + j`: the dot product of item i's outputs from `left` on and item j's from `right` on. */
  pairProducts(count: number, left: number, right: number, width: number): Float32Array {
    const outputs = this.outputs.byteOffset;
    const stride = this.shape.outputs * 4;
    this.heap.kernels.pairProducts(
      this.pairs.byteOffset,
      outputs + left * 4,
      outputs + right * 4,
      count,
      stride,
      width,
    );
    return this.pairs;
  }

  /** Turns some of `scores` into probabilities, in place. They are the pair products or `spare`. */
  softmax(scores: Float32Array, start: number, count: number): void {
    this.heap.kernels.softmax(scores.byteOffset + start * 4, count);
  }

  private embed(rows: readonly number[], out: number): void {
    for (let at = 0; at < rows.length; at++) this.rows[at] = rows[at];
    const { table, tableScales, shape } = this;
    this.heap.kernels.embed(out, this.rowsAddress, rows.length, table, tableScales, shape.embedding);
  }

  private multiply(out: number, base: number, input: number, matrix: Matrix, rows: number): void {
    const { weights, scales, inputs, columns } = matrix;
    this.heap.kernels.fixedProduct(out, base, input, weights, scales, rows, inputs, columns);
  }

  /** Adds one direction's states to its half of the flow. */
  private sweep({ input, recurrent }: Lstm, count: number, direction: number): void {
    const { hidden } = this.shape;
    const { fixed, gates, states } = this.work;
    const half = this.inputs.byteOffset + direction * hidden * 4;
    this.multiply(gates, input.bias, fixed, input, count);
    this.heap.kernels.sweep(
      half,
      gates,
      recurrent.weights,
      recurrent.scales,
      states,
      count,
      hidden,
      direction,
    );
  }
}
