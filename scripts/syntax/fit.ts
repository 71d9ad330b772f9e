import { readConllu } from "../../src/input/conllu.js";
import { packModel, unpackModel } from "../../src/learning/model-file.js";
import type { Shape } from "../../src/learning/network/network.js";
import { openNetwork } from "../../src/learning/network/network-model.js";
import { seededRandom, shuffled } from "../../src/learning/random.js";
import { argmax } from "../../src/learning/softmax.js";
import { createHost } from "../../src/node/host.js";
import { clipForm, formFeatures, GLUED } from "../../src/tagging/features.js";
import { type Inventory, Readout, SYNTAX_KIND, type SyntaxHeader } from "../../src/tagging/readout.js";
import { createTagger } from "../../src/tagging/tagger.js";
import { loadWordClasses, type WordClasses } from "../../src/tagging/word-classes.js";
import type { Language } from "../../src/utterance/sentence.js";
import { MOST_TOKENS } from "../../src/utterance/stage.js";
import { newToken, type Token } from "../../src/utterance/utterance.js";
import { readCorpus } from "../corpora.js";
import { type Example, Learner } from "../network/learner.js";
import { countInto, train, Vocabulary, warmStart } from "../network/training.js";
import { type Labelled, labelTokens, syntaxLoss, takeInventory } from "./examples.js";

export function readTreebank(lang: Language, part: "train" | "dev"): Token[][] {
  return readConllu(readCorpus(`ud/${lang}-${part}.conllu.gz`), lang).map(({ tokens }) => tokens);
}

export interface Recipe {
  name: string;
  seed: number;
  size: Omit<Shape, "outputs">;
  epochs: number;
  rate: number;
  batch: number;
  dropout: number;
  featureDropout: number;
}

export interface Material {
  inventory: Inventory;
  classesOf: WordClasses;
  gold: Labelled[][];
  /** Sentences that a larger network labelled. Each epoch takes as many as there are of gold, twice over. */
  silver?: Labelled[][];
  /** A model to start from. */
  start?: Uint8Array;
}

export async function readMaterial(lang: "en" | "sv"): Promise<Material> {
  const treebanks = { en: readTreebank("en", "train"), sv: readTreebank("sv", "train") };
  const inventory = takeInventory(treebanks[lang].flat(), [...treebanks.en, ...treebanks.sv].flat());
  const gold = treebanks[lang].map((tokens) => labelTokens(tokens, inventory));
  return { inventory, gold, classesOf: await loadWordClasses(createHost().assets, lang) };
}

/** A silver token counts for this much of a gold one in choosing the features to keep. */
const SILVER_WEIGHT = 0.25;

/** Trains the network that tags and scores arcs, and gives its model file. */
export async function fitSyntax(
  recipe: Recipe,
  { inventory, classesOf, gold, silver = [], start }: Material,
): Promise<Uint8Array> {
  const random = seededRandom(recipe.seed);
  const forms = new Map<string, number>();
  for (const tokens of gold)
    countInto(
      forms,
      tokens.map(({ form }) => form),
    );
  for (const tokens of silver)
    countInto(
      forms,
      tokens.map(({ form }) => form),
      SILVER_WEIGHT,
    );
  const described = (form: string): string[] => formFeatures(clipForm(form), classesOf);
  const counts = new Map([[GLUED, Number.POSITIVE_INFINITY]]);
  for (const [form, count] of forms) countInto(counts, described(form), count);
  const small = gold.length < 5000;
  const vocabulary = new Vocabulary(
    counts,
    (name, count) => count >= (small ? 2 : name.startsWith("word=") ? 3 : 6),
  );
  const rows = new Map([...forms.keys()].map((form) => [form, vocabulary.rowsOf(described(form))]));
  const readout = new Readout(inventory);
  const loss = syntaxLoss(readout);
  const example = (tokens: Labelled[]): Example => ({
    sequence: tokens.map(({ form, glued }) =>
      (rows.get(form) ?? []).concat(glued ? vocabulary.rowsOf([GLUED]) : []),
    ),
    correct: (outputs, gradient) => loss(tokens, outputs, gradient),
  });
  const shape = { ...recipe.size, outputs: readout.width };
  const learner = await Learner.create(shape, vocabulary.names.length, random);
  if (start) warmStart(learner, vocabulary, unpackModel<SyntaxHeader>(start, SYNTAX_KIND, recipe.name));
  // The readout knows distances only within the longest piece that the tagger is given.
  const [golden, silvery] = [gold, silver].map((sentences) =>
    sentences.filter(({ length }) => length <= MOST_TOKENS).map(example),
  );
  const noise = { dropout: recipe.dropout, featureDropout: vocabulary.dropout(recipe.featureDropout, 1) };
  const examples = (): Example[] => [...golden, ...shuffled(silvery, random).slice(0, 2 * golden.length)];
  train(learner, { ...recipe, noise, examples }, random);
  const header: SyntaxHeader = { shape, ...inventory };
  return packModel(SYNTAX_KIND, header, { ...learner.quantized(), features: vocabulary.hashes });
}

/** Regents less likely than this are left out of a silver label. */
const LEAST_PROBABILITY = 0.03;

/** Labels sentences with a trained model's own answers, its doubt about each regent included. */
export async function labelWith(
  model: Uint8Array,
  classesOf: WordClasses,
  sentences: Token[][],
): Promise<Labelled[][]> {
  const opened = await openNetwork<SyntaxHeader>(model, SYNTAX_KIND, "teacher", MOST_TOKENS);
  const tag = createTagger(opened, classesOf, (form) => form);
  return sentences.map((sentence) => {
    const tokens = sentence.map(({ text, form, start, end, spaceAfter }) =>
      newToken(text, form, start, end, spaceAfter),
    );
    const scores = tag(tokens);
    return labelTokens(tokens, opened.header).map((labelled, at) => {
      const row = [...scores.regents.subarray(at * tokens.length, (at + 1) * tokens.length).entries()];
      const likely = row
        .filter(([, chance]) => chance >= Math.min(LEAST_PROBABILITY, 1 / row.length - 1e-6))
        .sort((a, b) => b[1] - a[1]);
      const total = likely.reduce((sum, [, chance]) => sum + chance, 0);
      const regents = likely.flatMap(([regent, chance]) => [regent, chance / total]);
      return { ...labelled, regents, relation: argmax(scores.relations(at, regents[0])) };
    });
  });
}
