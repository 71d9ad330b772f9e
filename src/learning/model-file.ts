import { CaesuraError } from "../utterance/errors.js";

// The layout: "CAES", then three little-endian uint32 (format version, checksum of what follows them,
// length of the index), the index as JSON, and the arrays. Each part starts at a multiple of 4 bytes.
const MAGIC = 0x53454143;
const FORMAT_VERSION = 1;
const PREFIX_BYTES = 16;

const ARRAY_TYPES = { Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array };
type ArrayType = keyof typeof ARRAY_TYPES;
export type ModelArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array;

interface Index<Header> {
  kind: string;
  header: Header;
  arrays: [name: string, type: ArrayType, length: number][];
}

export interface Model<Header> {
  checksum: number;
  header: Header;
  /** Views into the file's bytes, not copies. */
  arrays: Record<string, ModelArray>;
}

const padded = (bytes: number): number => Math.ceil(bytes / 4) * 4;

function checksum(bytes: Uint8Array): number {
  const words = new Int32Array(
    bytes.buffer,
    bytes.byteOffset + PREFIX_BYTES,
    (bytes.length - PREFIX_BYTES) >> 2,
  );
  let sum = 0;
  for (let at = 0; at < words.length; at++) sum = Math.imul(sum ^ words[at], 0x01000193);
  return sum >>> 0;
}

/** The bytes of a model file. `header` is any JSON; `kind` says what may load it. */
export function packModel(kind: string, header: unknown, arrays: Record<string, ModelArray>): Uint8Array {
  const entries = Object.entries(arrays);
  const listed = entries.map(([name, array]) => [name, array[Symbol.toStringTag], array.length]);
  const index = new TextEncoder().encode(JSON.stringify({ kind, header, arrays: listed }));
  const parts = [
    index,
    ...entries.map(([, array]) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength)),
  ];
  const bytes = new Uint8Array(parts.reduce((size, part) => size + padded(part.length), PREFIX_BYTES));
  let at = PREFIX_BYTES;
  for (const part of parts) {
    bytes.set(part, at);
    at += padded(part.length);
  }
  new Uint32Array(bytes.buffer, 0, 4).set([MAGIC, FORMAT_VERSION, checksum(bytes), index.length]);
  return bytes;
}

/** Opens the model file `name`, refusing one that is damaged, newer or of another kind. */
export function unpackModel<Header>(file: Uint8Array, kind: string, name: string): Model<Header> {
  const refusal = (problem: string): CaesuraError => new CaesuraError("bad-model", problem, { file: name });
  const bytes = file.byteOffset % 4 === 0 ? file : new Uint8Array(file);
  const [magic, version, sum, indexLength] =
    bytes.length >= PREFIX_BYTES ? new Uint32Array(bytes.buffer, bytes.byteOffset, 4) : [];
  if (magic !== MAGIC) throw refusal("This is not a Caesura model. Name a file that training wrote.");
  if (version !== FORMAT_VERSION) {
    throw refusal(
      `The model has format ${version}, and this Caesura reads ${FORMAT_VERSION}. Upgrade Caesura.`,
    );
  }
  const damaged = "The model is damaged or cut short. Copy it or train it again.";
  if (bytes.length % 4 !== 0 || sum !== checksum(bytes)) throw refusal(damaged);
  let index: Index<Header>;
  const arrays: Record<string, ModelArray> = {};
  try {
    index = JSON.parse(new TextDecoder().decode(bytes.subarray(PREFIX_BYTES, PREFIX_BYTES + indexLength)));
    let at = bytes.byteOffset + PREFIX_BYTES + padded(indexLength);
    for (const [arrayName, type, length] of index.arrays) {
      arrays[arrayName] = new ARRAY_TYPES[type](bytes.buffer as ArrayBuffer, at, length);
      at += padded(arrays[arrayName].byteLength);
    }
  } catch {
    throw refusal(damaged);
  }
  if (index.kind !== kind) throw refusal(`This is a model for ${index.kind}. Name one for ${kind}.`);
  return { checksum: sum, header: index.header, arrays };
}
