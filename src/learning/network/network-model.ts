import { HashIndex } from "../hash-index.js";
import { unpackModel } from "../model-file.js";
import { Network, type Shape } from "./network.js";

export interface NetworkHeader {
  shape: Shape;
}

export interface NetworkModel<Header> {
  header: Header;
  /** The row of the embedding table for each feature. */
  features: HashIndex;
  network: Network;
}

// One copy of each network serves the whole process: it holds no state, and each WebAssembly memory
// reserves gigabytes of address space, which a hundred calls of `load` would use up.
const opened = new Map<number, Promise<NetworkModel<unknown>>>();

/** Opens the model file `name`. `longest` is the most items that a sequence may have. */
export async function openNetwork<Header extends NetworkHeader>(
  bytes: Uint8Array,
  kind: string,
  name: string,
  longest: number,
): Promise<NetworkModel<Header>> {
  const { checksum, header, arrays } = unpackModel<Header>(bytes, kind, name);
  if (!opened.has(checksum)) {
    opened.set(
      checksum,
      Network.create(header.shape, arrays, longest).then((network) => ({
        header,
        features: new HashIndex(arrays.features),
        network,
      })),
    );
  }
  return opened.get(checksum) as Promise<NetworkModel<Header>>;
}
