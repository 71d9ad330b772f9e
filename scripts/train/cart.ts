// Learns the English break and accent trees. Nothing in it is random.
import { join } from "node:path";
import { createCorpusReader } from "../../src/cli/train-cart.js";
import { learnTrees } from "../../src/speech/cart-training.js";
import { packTrees } from "../../src/utterance/cart.js";
import { corporaFolder, writeModel } from "../corpora.js";

const corpus = await createCorpusReader({})(join(corporaFolder(), "helsinki/train.tsv.gz"));
writeModel("models/en/trees.model", packTrees(learnTrees(corpus)));
