import { type NetworkHeader, type NetworkModel, openNetwork } from "../learning/network/network-model.js";
import { sigmoid } from "../learning/softmax.js";
import { featureFinder } from "../learning/templates.js";
import { type Context, MOST_TOKENS, type Stage } from "../utterance/stage.js";
import { describeJunctures, type Juncture } from "../utterance/tree/junctures.js";
import { loadTrees, type Node } from "../utterance/tree.js";
import type { Likelihoods, Syllable } from "../utterance/utterance.js";
import { CONTEXT_FEATURES, WORD_FEATURES } from "./features.js";

export const READERS = { path: "models/en/readers.model", kind: "readers" };

/** The outputs that are read here, all log odds. Training uses further ones for its other labels. */
export const OUTPUT = { break: 0, accent: 1, strong: 2 };

/** Words that sound alike share their syllables, so what is known of a word is kept for as long as those are. */
function rowFinder(names: string[]): (juncture: Juncture) => number[] {
  const ofWord = featureFinder(WORD_FEATURES, names);
  const ofContext = featureFinder(CONTEXT_FEATURES, names);
  const known = new WeakMap<readonly Syllable[], { form: string; rows: number[] }>();
  return (juncture) => {
    const { form, word } = juncture.node;
    let entry = known.get(word.syllables);
    if (entry?.form !== form) {
      entry = { form, rows: ofWord(juncture) };
      known.set(word.syllables, entry);
    }
    return ofContext(juncture, entry.rows.slice());
  };
}

export function createReaders({
  header,
  network,
}: NetworkModel<NetworkHeader>): (nodes: Node[]) => Likelihoods {
  const rowsOf = rowFinder(header.features);
  return (nodes) => {
    const sequence = describeJunctures(nodes).map(rowsOf);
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
    utterance.likelihoods = likelihoodsOf(treeOf(utterance));
  };
}
