import type { Heap } from "../../src/learning/network/heap.js";
import { GATES } from "../../src/learning/network/network.js";
import { Linear } from "./parameter.js";

/**
 * The rows of one position in a batch. Sequences are sorted longest first and stored position by
 * position, so that one product serves them all.
 */
export interface Step {
  first: number;
  count: number;
}

/** One direction of one LSTM layer, under training. */
export class Sweep {
  readonly input: Linear;
  readonly recurrent: Linear;
  private readonly gates: number;
  private readonly memory: number;
  private readonly zero: number;
  private readonly states: Float32Array;
  private readonly statesBefore: Float32Array;
  private readonly dStates: Float32Array;
  private readonly dMemory: Float32Array;

  constructor(
    private readonly heap: Heap,
    inputs: number,
    private readonly hidden: number,
    private readonly backward: boolean,
    mostRows: number,
    random: () => number,
  ) {
    // The forget gates start open.
    const bias = (column: number): number => (column < hidden ? 1 : 0);
    this.input = new Linear(heap, inputs, GATES * hidden, random, bias);
    this.recurrent = new Linear(heap, hidden, GATES * hidden, random);
    this.gates = heap.take(mostRows * GATES * hidden * 4);
    this.memory = heap.take(mostRows * hidden * 4);
    this.zero = heap.take(hidden * 4);
    [this.states, this.statesBefore, this.dStates, this.dMemory] = [0, 0, 0, 0].map(() =>
      heap.floats(mostRows * hidden),
    );
  }

  /** Adds the states to this direction's half of each row of `out`. */
  forward(out: number, input: number, positions: Step[], rows: number): void {
    const { hidden, gates, memory, states, statesBefore } = this;
    const { cell, addFloats } = this.heap.kernels;
    const size = hidden * 4;
    this.input.forward(gates, input, rows);
    statesBefore.fill(0, 0, rows * hidden);
    for (const [step, before, shared] of this.inOrder(positions)) {
      statesBefore.set(states.subarray(before * hidden, (before + shared) * hidden), step.first * hidden);
      this.recurrent.forward(gates + step.first * GATES * size, states.byteOffset + before * size, shared);
      for (let lane = 0; lane < step.count; lane++) {
        const row = step.first + lane;
        const kept = lane < shared ? memory + (before + lane) * size : this.zero;
        cell(gates + row * GATES * size, kept, memory + row * size, states.byteOffset + row * size, hidden);
        addFloats(this.half(out, row), states.byteOffset + row * size, hidden);
      }
    }
  }

  /** Given the gradient `dOut`, adds to `dInput` and to the weights' gradients. */
  back(dInput: number, dOut: number, input: number, positions: Step[], rows: number): void {
    const { hidden, gates, memory } = this;
    const { cellBack, addFloats } = this.heap.kernels;
    const size = hidden * 4;
    const dStates = this.dStates.fill(0, 0, rows * hidden).byteOffset;
    const dMemory = this.dMemory.fill(0, 0, positions[0].count * hidden).byteOffset;
    for (const [step, before, shared] of this.inOrder(positions).reverse()) {
      for (let lane = 0; lane < step.count; lane++) {
        const row = step.first + lane;
        const kept = lane < shared ? memory + (before + lane) * size : this.zero;
        addFloats(dStates + row * size, this.half(dOut, row), hidden);
        cellBack(
          gates + row * GATES * size,
          kept,
          memory + row * size,
          dStates + row * size,
          dMemory + lane * size,
          hidden,
        );
      }
      this.recurrent.back(dStates + before * size, gates + step.first * GATES * size, shared);
    }
    this.recurrent.learn(this.statesBefore.byteOffset, gates, rows);
    this.input.learn(input, gates, rows);
    this.input.back(dInput, gates, rows);
  }

  private half(matrix: number, row: number): number {
    return matrix + (2 * row + Number(this.backward)) * this.hidden * 4;
  }

  /** Each step, with the first row of the step before it and the number of sequences in both. */
  private inOrder(positions: Step[]): [step: Step, before: number, shared: number][] {
    const steps = this.backward ? positions.toReversed() : positions;
    return steps.map((step, at) => [
      step,
      steps[at - 1]?.first ?? 0,
      Math.min(step.count, steps[at - 1]?.count ?? 0),
    ]);
  }
}
