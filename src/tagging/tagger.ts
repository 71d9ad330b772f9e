import { type NetworkModel, openNetwork } from "../learning/network/network-model.js";
import { argmax } from "../learning/softmax.js";
import { type Context, MOST_TOKENS, type Tagger } from "../utterance/stage.js";
import type { Features, Token } from "../utterance/utterance.js";
import { clipForm } from "./features.js";
import { Forms, type Lemmatizer } from "./forms.js";
import { openLemmas } from "./lemmas.js";
import { ARC_WIDTH, AS_DEPENDENT, AS_REGENT, Readout, SYNTAX_KIND, type SyntaxHeader } from "./readout.js";
import { loadWordClasses, type WordClasses } from "./word-classes.js";

function featureSets({ bundles, values }: SyntaxHeader): Features[][] {
  const features = (bundle: number[]): Features =>
    Object.freeze(Object.fromEntries(bundle.map((value) => values[value].split("="))));
  return bundles.map((ofTag) => ofTag.map(features));
}

/** One network gives the tags, the features and the arc scores. */
export function createTagger(
  model: NetworkModel<SyntaxHeader>,
  classesOf: WordClasses,
  lemmatize: Lemmatizer,
): Tagger {
  const { header, network } = model;
  const readout = new Readout(header);
  const features = featureSets(header);
  const bundleScores = new Float32Array(Math.max(...features.map((ofTag) => ofTag.length)));
  const relationScores = network.spare.subarray(0, header.relations.length);
  const forms = new Forms(model, classesOf, lemmatize);
  const slots = new Int32Array(MOST_TOKENS);

  function setTag(token: Token, at: number): void {
    const { outputs } = network;
    const first = at * readout.width + readout.tags;
    const tag = argmax(outputs, first, first + header.tags.length) - first;
    token.upos = header.tags[tag];
    token.feats =
      features[tag][argmax(bundleScores, 0, readout.bundleScores(outputs, at, tag, bundleScores))];
    const { form } = token;
    token.lemma ||= clipForm(form) === form ? forms.lemmaOf(slots[at], form, tag) : form;
  }

  function relations(dependent: number, regent: number): Float32Array {
    readout.relationScores(network.outputs, dependent, regent, relationScores);
    network.softmax(relationScores, 0, relationScores.length);
    return relationScores;
  }

  return (tokens) => {
    const count = tokens.length;
    forms.makeRoom(count);
    for (let at = 0; at < count; at++) slots[at] = forms.slotOf(clipForm(tokens[at].form));
    for (let at = 0; at < count; at++) forms.feed(slots[at], at, !tokens[at].spaceAfter && at < count - 1);
    const outputs = network.runInputs(count);
    const regents = network.pairProducts(count, AS_DEPENDENT, AS_REGENT, ARC_WIDTH);
    for (let at = 0; at < count; at++) {
      readout.addDistances(outputs, at, count, regents, at * count);
      network.softmax(regents, at * count, count);
      if (!tokens[at].upos) setTag(tokens[at], at);
    }
    return { regents, relationNames: header.relations, relations };
  };
}

export async function loadTagger({ assets, settings: { lang } }: Context): Promise<Tagger> {
  const syntax = `models/${lang}/syntax.model`;
  const lemmas = `models/${lang}/lemmas.model`;
  const [model, classesOf, lemmaBytes] = await Promise.all([
    assets.bytes(syntax).then((bytes) => openNetwork<SyntaxHeader>(bytes, SYNTAX_KIND, syntax, MOST_TOKENS)),
    loadWordClasses(assets, lang),
    assets.bytes(lemmas),
  ]);
  return createTagger(model, classesOf, openLemmas(lemmaBytes, lemmas));
}
