import { hash, score } from "../../learning/linear.js";
import { unpackModel } from "../../learning/model-file.js";
import type { Token } from "../../utterance/utterance.js";
import type { Homograph } from "../homographs.js";
import type { Surroundings } from "../surroundings.js";

export const HOMOGRAPHS_FILE = "lexicon/en/homographs.tsv";
export const HOMOGRAPH_MODEL_FILE = "models/en/homographs.model";
export const HOMOGRAPH_MODEL_KIND = "homographs";

export interface HomographHeader {
  /** The `signature` of each row that it was trained on. */
  rows: number[];
}

/** Changes with any edit that would make the learned weights stale, so that the row's condition takes over. */
export const signature = ({ word, readings, kind }: Homograph): number =>
  hash([word, ...readings, kind].join());

const CONTENT_TAGS = new Set(["NOUN", "PROPN", "VERB", "ADJ"]);

const lower = ({ form }: Token): string => form.toLowerCase();
const shape = ({ form }: Token): string => (/^\p{Lu}/u.test(form) ? "X" : /^\d/.test(form) ? "9" : "x");

/** Evidence for the part of speech. It holds alike for all words of a kind. */
function syntaxFeatures(around: Surroundings): string[] {
  const { token } = around;
  const [before2, before, after, after2] = [-2, -1, 1, 2].map((offset) => around.neighbour(offset));
  return [
    "bias",
    `tag ${token.upos}`,
    `form ${token.upos} ${token.feats.VerbForm} ${token.feats.Tense}`,
    `shape ${shape(token)} ${around.capital()}`,
    `shapes ${shape(before)} ${shape(token)} ${shape(after)}`,
    `word-1 ${lower(before)}`,
    `word+1 ${lower(after)}`,
    `words-2 ${lower(before2)} ${lower(before)}`,
    `words+2 ${lower(after)} ${lower(after2)}`,
    `words±1 ${lower(before)} ${lower(after)}`,
    `tag-1 ${before.upos}`,
    `tag+1 ${after.upos}`,
    `tags-2 ${before2.upos} ${before.upos}`,
    `tags+2 ${after.upos} ${after2.upos}`,
    `tags±1 ${before.upos} ${after.upos}`,
    `word-1 tag+1 ${lower(before)} ${after.upos}`,
    `tag-1 word+1 ${before.upos} ${lower(after)}`,
    `aux ${lower(around.auxiliary())}`,
    `number ${around.after().feats.Number} ${before.upos} ${token.form.endsWith("s")}`,
  ];
}

/** Evidence for the sense. */
function topicFeatures(around: Surroundings): string[] {
  const near = around.near();
  const tenses = near
    .filter(({ feats }) => feats.VerbForm === "Fin")
    .map(({ feats }) => `tense ${feats.Tense}`);
  const topics = near.filter(({ upos }) => CONTENT_TAGS.has(upos)).map(({ lemma }) => lemma.toLowerCase());
  return [...new Set([...tenses, ...topics])];
}

/** Features whose score is positive where the second reading holds. */
export function homographFeatures({ word, kind, condition }: Homograph, around: Surroundings): number[] {
  const alternative = condition(around);
  const verdict = `verdict ${alternative > 0}`;
  const syntax = [...syntaxFeatures(around), `alternative ${alternative}`, verdict];
  const own = kind === "@verb" ? syntax : [...syntax, ...topicFeatures(around)];
  const [wordSeed, kindSeed] = [hash(word), hash(kind)];
  return [
    // Given thrice, so that training relies on the condition before it fits chance features.
    ...[1, 2, 3].map((copy) => hash(verdict, copy)),
    ...own.map((feature) => hash(feature, wordSeed)),
    ...syntax.map((feature) => hash(feature, kindSeed)),
  ];
}

/** Gives the index of the reading that holds. */
export type HomographChooser = (homograph: Homograph) => (around: Surroundings) => number;

export function openHomographModel(file: Uint8Array): HomographChooser {
  const { header, arrays } = unpackModel<HomographHeader>(file, HOMOGRAPH_MODEL_KIND, HOMOGRAPH_MODEL_FILE);
  const trained = new Set(header.rows);
  return (homograph) =>
    trained.has(signature(homograph))
      ? (around) => Number(score(arrays.weights as Int8Array, homographFeatures(homograph, around)) > 0)
      : homograph.choose;
}
