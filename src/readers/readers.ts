import { type NetworkHeader, type NetworkModel, openNetwork } from "../learning/network/network-model.js";
import { sigmoid } from "../learning/softmax.js";
import { featureFinder } from "../learning/templates.js";
import { type Context, MOST_TOKENS, type Stage } from "../utterance/stage.js";
import type { Juncture } from "../utterance/tree/junctures.js";
import { loadTrees } from "../utterance/tree.js";
import type { Likelihoods } from "../utterance/utterance.js";
import { READER_FEATURES } from "./features.js";

export const READERS = { path: "models/en/readers.model", kind: "readers" };

/** The outputs that are read here, all log odds. Training uses further ones for its other labels. */
export const OUTPUT = { break: 0, accent: 1, strong: 2 };

export function createReaders({
  header,
  features,
  network,
}: NetworkModel<NetworkHeader>): (junctures: Juncture[]) => Likelihoods {
  const rowsOf = featureFinder(READER_FEATURES, features);
  return (junctures) => {
    const sequence = junctures.map(rowsOf);
    const likelihoods: Likelihoods = { break: [], accent: [], strong: [] };
    for (let start = 0; start < sequence.length; start += MOST_TOKENS) {
      const piece = sequence.slice(start, start + MOST_TOKENS);
      const outputs = network.run(piece);
      for (let row = 0; row < piece.length * header.shape.outputs; row += header.shape.outputs) {
        likelihoods.break.push(outputs[row + OUTPUT.break]);
        likelihoods.accent.push(sigmoid(outputs[row + OUTPUT.accent]));
        likelihoods.strong.push(sigmoid(outputs[row + OUTPUT.strong]));
      }
    }
    return likelihoods;
  };
}

/** Adds what a network trained on read speech expects of each word. Phrasing and accents then decide. */
export async function loadReaders(context: Context): Promise<Stage> {
  const { path, kind } = READERS;
  const [treeOf, bytes] = await Promise.all([loadTrees(context), context.assets.bytes(path)]);
  const likelihoodsOf = createReaders(await openNetwork(bytes, kind, path, MOST_TOKENS));
  return () => (utterance) => {
    utterance.likelihoods = likelihoodsOf(treeOf.junctures(utterance));
  };
}
