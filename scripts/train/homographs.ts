// Trains models/en/homographs.model. It reads the tagger's output, so it must run after the tagger's training.
import { readFileSync, writeFileSync } from "node:fs";
import { trainLogistic } from "../../src/learning/linear.js";
import { packModel } from "../../src/learning/model-file.js";
import {
  HOMOGRAPH_MODEL_FILE,
  HOMOGRAPH_MODEL_KIND,
  HOMOGRAPHS_FILE,
  homographFeatures,
  signature,
} from "../../src/pronunciation/english/homograph-model.js";
import { readHomographs } from "../../src/pronunciation/homographs.js";
import { readCorpus } from "../corpora.js";
import { readOccurrences } from "../pronunciation/homograph-corpus.js";

const TRAINING = { size: 2 ** 18, rounds: 10, rate: 0.3, decay: 0.002 };

const inProject = (path: string): URL => new URL(`../../${path}`, import.meta.url);
const { byWord } = readHomographs(readFileSync(inProject(HOMOGRAPHS_FILE), "utf8"), HOMOGRAPHS_FILE);
const find = (word: string) => byWord.get(word) ?? byWord.get(word.replace(/s$/, ""));

const occurrences = await readOccurrences(readCorpus("homographs/train.tsv.gz"), find);
const examples = occurrences.map(({ homograph, around, reading }) => ({
  features: homographFeatures(homograph, around),
  positive: reading === 1,
}));
const rows = [...new Set(occurrences.map(({ homograph }) => signature(homograph)))];
const weights = trainLogistic(examples, TRAINING);
writeFileSync(inProject(HOMOGRAPH_MODEL_FILE), packModel(HOMOGRAPH_MODEL_KIND, { rows }, { weights }));
console.log(`${HOMOGRAPH_MODEL_FILE}: ${rows.length} homographs, from ${examples.length} sentences`);
