// Trains models/en/homographs.model. It reads the tagger's output, so it must run after the tagger's training.
import { readFileSync } from "node:fs";
import { trainLogistic } from "../../src/learning/linear.js";
import { packModel } from "../../src/learning/model-file.js";
import {
  HOMOGRAPH_MODEL_FILE,
  HOMOGRAPH_MODEL_KIND,
  HOMOGRAPHS_FILE,
  signature,
} from "../../src/pronunciation/english/homograph-model.js";
import { type Homograph, readHomographs } from "../../src/pronunciation/homographs.js";
import { readCorpus, writeModel } from "../corpora.js";
import {
  measureHomographs,
  readCorpusRows,
  readSentences,
  toExamples,
} from "../pronunciation/homograph-corpus.js";

const TRAINING = { size: 2 ** 18, rounds: 10, rate: 0.3, decay: 0.002 };
/** With fewer examples of a reading the model would learn never to choose it, so the condition decides alone. */
const LEAST_EXAMPLES = 5;
/** The corpus stresses "was upset" like the noun, as the dictionary does not. */
const DISPUTED = ["upset"];

const readOwn = (path: string): string => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const { byWord } = readHomographs(readOwn(HOMOGRAPHS_FILE), HOMOGRAPHS_FILE);
const find = (word: string): Homograph | undefined => byWord.get(word) ?? byWord.get(word.replace(/s$/, ""));

const everyday = readSentences(readOwn("scripts/pronunciation/homograph-sentences.txt"), find);
// The few everyday sentences count twice, to hold their own against the corpus.
const labelled = [...readCorpusRows(readCorpus("homographs/train.tsv.gz"), find), ...everyday, ...everyday];

function isLearnable(homograph: Homograph): boolean {
  const own = labelled.filter((example) => example.homograph === homograph);
  if (own.length === 0 || DISPUTED.includes(homograph.word)) return false;
  const second = own.filter(({ reading }) => reading === 1).length;
  return homograph.kind === "@verb" || Math.min(second, own.length - second) >= LEAST_EXAMPLES;
}

const learnable = [...byWord.values()].filter(isLearnable);
const examples = await toExamples(labelled.filter(({ homograph }) => learnable.includes(homograph)));
const weights = trainLogistic(examples, TRAINING);
writeModel(
  HOMOGRAPH_MODEL_FILE,
  packModel(HOMOGRAPH_MODEL_KIND, { rows: learnable.map(signature) }, { weights }),
);
console.log(await measureHomographs(readCorpus("homographs/dev.tsv.gz")));
