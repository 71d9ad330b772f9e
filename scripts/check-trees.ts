// Gives our tree learner and wagon the same vectors, and prints what each gets right on withheld speakers.
import { join } from "node:path";
import { createCorpusReader } from "../src/cli/train-cart.js";
import { learnTree } from "../src/learning/tree-learning.js";
import { applyTree, vectorsOf } from "../src/speech/cart-training.js";
import type { Trees } from "../src/utterance/cart.js";
import { corporaFolder } from "./corpora.js";
import { accuracyOf, wagonAccuracy } from "./wagon.js";

/** Left to its defaults, wagon does not prune, and tries only ten cuts of a number's range. */
const WAGON_FLAGS = ["-stop", "50", "-held_out", "10", "-frs", "40"];

const read = createCorpusReader({});
const train = await read(join(corporaFolder(), "helsinki/train.tsv.gz"));
const dev = await read(join(corporaFolder(), "helsinki/dev.tsv.gz"));
const trees: Trees = { breakShare: 0.5 };
for (const name of ["break", "accent"] as const) {
  const [learned, tested] = [vectorsOf(train, name), vectorsOf(dev, name)];
  trees[name] = learnTree(learned);
  const [ours, theirs] = [accuracyOf(trees[name], tested), wagonAccuracy(learned, tested, WAGON_FLAGS)];
  console.log(`${name}: ours ${ours.toFixed(2)}%, wagon ${theirs.toFixed(2)}%`);
  if (!(ours >= theirs - 1)) process.exitCode = 1;
  for (const sentence of [...train, ...dev]) applyTree(sentence, name, trees);
}
