import { unpackModel } from "../model-file.js";
import { Network, type Shape } from "./network.js";

export interface NetworkHeader {
  shape: Shape;
  /** The name of each row of the embedding table. */
  features: string[];
}

export interface NetworkModel<Header> {
  header: Header;
  network: Network;
  /** The embedding rows of those of the features that the model knows. */
  rowsOf(features: readonly string[]): number[];
}

export async function openNetwork<Header extends NetworkHeader>(
  bytes: Uint8Array,
  kind: string,
  name: string,
  longest: number,
): Promise<NetworkModel<Header>> {
  const { header, arrays } = unpackModel<Header>(bytes, kind, name);
  const rows = new Map<string, number>();
  header.features.forEach((feature, row) => {
    rows.set(feature, row);
  });
  return {
    header,
    network: await Network.create(header.shape, arrays, longest),
    rowsOf(features) {
      const known: number[] = [];
      for (const feature of features) {
        const row = rows.get(feature);
        if (row !== undefined) known.push(row);
      }
      return known;
    },
  };
}

const shared = new Map<string, Promise<NetworkModel<NetworkHeader>>>();

/**
 * One copy of each shipped network serves the whole process: it holds no state, and each WebAssembly
 * memory reserves gigabytes of address space, which a hundred calls of `load` would use up.
 */
export function shareNetwork<Header extends NetworkHeader>(
  path: string,
  open: () => Promise<NetworkModel<Header>>,
): Promise<NetworkModel<Header>> {
  let model = shared.get(path);
  if (!model) {
    model = open();
    model.catch(() => shared.delete(path));
    shared.set(path, model);
  }
  return model as Promise<NetworkModel<Header>>;
}
