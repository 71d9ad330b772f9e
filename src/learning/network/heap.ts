import { KERNELS } from "./kernels.generated.js";

type KernelName =
  | "embed"
  | "addFloats"
  | "toFixed"
  | "fixedProduct"
  | "cell"
  | "sweep"
  | "pairProducts"
  | "softmax"
  | "product"
  | "cellBack"
  | "dropOut"
  | "adam";

/** kernels.as says what each takes. */
export type Kernels = Record<KernelName, (...values: number[]) => void>;

const PAGE_BYTES = 65536;
const CACHE_LINE = 64;

/** WebAssembly memory of a fixed size, so that views of it stay valid, and the kernels that work on it. */
export class Heap {
  private used = CACHE_LINE;

  private constructor(
    readonly kernels: Kernels,
    readonly buffer: ArrayBuffer,
  ) {}

  static async create(bytes: number): Promise<Heap> {
    const pages = Math.ceil(bytes / PAGE_BYTES) + 1;
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { instance } = await WebAssembly.instantiate(KERNELS, { env: { memory } });
    return new Heap(instance.exports as Kernels, memory.buffer);
  }

  /** The address of `bytes` new zero bytes. */
  take(bytes: number): number {
    const address = this.used;
    this.used += Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    return address;
  }

  floats(count: number): Float32Array {
    return new Float32Array(this.buffer, this.take(count * 4), count);
  }

  /** The address of a copy of `array`. */
  hold(array: ArrayBufferView): number {
    const address = this.take(array.byteLength);
    new Uint8Array(this.buffer).set(
      new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
      address,
    );
    return address;
  }
}
