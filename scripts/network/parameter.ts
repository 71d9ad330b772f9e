import type { ModelArray } from "../../src/learning/model-file.js";
import type { Heap } from "../../src/learning/network/heap.js";

/** A matrix of weights under training, with its gradient and Adam's moments. */
export class Parameter {
  readonly values: Float32Array;
  readonly gradient: Float32Array;
  private readonly mean: Float32Array;
  private readonly square: Float32Array;

  constructor(
    private readonly heap: Heap,
    readonly rows: number,
    readonly columns: number,
    initial: (index: number) => number,
  ) {
    [this.values, this.gradient, this.mean, this.square] = [0, 0, 0, 0].map(() =>
      heap.floats(rows * columns),
    );
    for (let at = 0; at < this.values.length; at++) this.values[at] = initial(at);
  }

  update(rate: number, decay: number, firstRow = 0, rows = this.rows): void {
    const at = (array: Float32Array): number => array.byteOffset + firstRow * this.columns * 4;
    const count = rows * this.columns;
    this.heap.kernels.adam(
      at(this.values),
      at(this.gradient),
      at(this.mean),
      at(this.square),
      count,
      rate,
      decay,
    );
  }

  /** One byte a weight, with a scale for each row or each column. */
  quantized(name: string, by: "row" | "column"): Record<string, ModelArray> {
    const group = (at: number): number => (by === "row" ? Math.floor(at / this.columns) : at % this.columns);
    const scales = new Float32Array(by === "row" ? this.rows : this.columns).fill(1e-9);
    this.values.forEach((value, at) => {
      scales[group(at)] = Math.max(scales[group(at)], Math.abs(value) / 127);
    });
    const bytes = Int8Array.from(this.values, (value, at) => Math.round(value / scales[group(at)]));
    return { [name]: bytes, [`${name}.scales`]: scales };
  }
}

/** out = input × weights + bias, and the way back. Matrices are given by address and are dense. */
export class Linear {
  readonly weights: Parameter;
  readonly bias: Parameter | undefined;
  private readonly transposed: Float32Array;
  private readonly one: number;

  constructor(
    private readonly heap: Heap,
    readonly inputs: number,
    readonly columns: number,
    random: () => number,
    bias?: (column: number) => number,
  ) {
    const range = Math.sqrt(6 / (inputs + columns));
    this.weights = new Parameter(heap, inputs, columns, () => (2 * random() - 1) * range);
    this.bias = bias && new Parameter(heap, 1, columns, bias);
    this.transposed = heap.floats(inputs * columns);
    this.one = heap.hold(Float32Array.of(1));
    this.transpose();
  }

  /** Adds to `out`, or with a bias overwrites it. */
  forward(out: number, input: number, rows: number): void {
    const { inputs, columns, bias } = this;
    if (bias) {
      const target = new Float32Array(this.heap.buffer, out, rows * columns);
      for (let row = 0; row < rows; row++) target.set(bias.values, row * columns);
    }
    const weights = this.weights.values.byteOffset;
    this.heap.kernels.product(
      out,
      columns * 4,
      input,
      inputs * 4,
      4,
      weights,
      columns * 4,
      rows,
      inputs,
      columns,
    );
  }

  /** Adds the gradient of the input to `dInput`. */
  back(dInput: number, dOut: number, rows: number): void {
    const { inputs, columns } = this;
    const weights = this.transposed.byteOffset;
    this.heap.kernels.product(
      dInput,
      inputs * 4,
      dOut,
      columns * 4,
      4,
      weights,
      inputs * 4,
      rows,
      columns,
      inputs,
    );
  }

  /** Adds to the gradient of the weights. */
  learn(input: number, dOut: number, rows: number): void {
    const { inputs, columns, bias } = this;
    const { product } = this.heap.kernels;
    product(
      this.weights.gradient.byteOffset,
      columns * 4,
      input,
      4,
      inputs * 4,
      dOut,
      columns * 4,
      inputs,
      rows,
      columns,
    );
    if (bias) product(bias.gradient.byteOffset, 0, this.one, 0, 0, dOut, columns * 4, 1, rows, columns);
  }

  update(rate: number, decay: number): void {
    this.weights.update(rate, decay);
    this.bias?.update(rate, 0);
    this.transpose();
  }

  /** Takes the weights that `quantized` wrote, for the first `columns` columns. */
  restore(arrays: Record<string, ModelArray>, name: string, columns = this.columns): void {
    const scales = arrays[`${name}.scales`];
    for (let column = 0; column < columns; column++) {
      if (this.bias) this.bias.values[column] = arrays[`${name}.bias`][column];
      for (let row = 0; row < this.inputs; row++) {
        this.weights.values[row * this.columns + column] =
          arrays[name][row * scales.length + column] * scales[column];
      }
    }
    this.transpose();
  }

  quantized(name: string): Record<string, ModelArray> {
    const bias = this.bias && { [`${name}.bias`]: this.bias.values.slice() };
    return { ...this.weights.quantized(name, "column"), ...bias };
  }

  private transpose(): void {
    const { inputs, columns, transposed } = this;
    const { values } = this.weights;
    for (let column = 0; column < columns; column++) {
      for (let row = 0; row < inputs; row++)
        transposed[column * inputs + row] = values[row * columns + column];
    }
  }
}
