import { type NetworkModel, openNetwork } from "../learning/network/network-model.js";
import { argmax } from "../learning/softmax.js";
import { nameFinder } from "../learning/templates.js";
import { type Context, MOST_TOKENS, type Tagger } from "../utterance/stage.js";
import type { Features, Token } from "../utterance/utterance.js";
import { clipForm, formFeatures, GLUED } from "./features.js";
import { openLemmas } from "./lemmas.js";
import { ARC_WIDTH, AS_DEPENDENT, AS_REGENT, Readout, SYNTAX_KIND, type SyntaxHeader } from "./readout.js";
import { loadWordClasses, type WordClasses } from "./word-classes.js";

/** What has been worked out for one form. */
interface Entry {
  rows: number[];
  gluedRows: number[];
  /** By tag. */
  lemmas: (string | undefined)[];
}

const MOST_ENTRIES = 20_000;

function featureSets({ bundles, values }: SyntaxHeader): Features[][] {
  const features = (bundle: number[]): Features =>
    Object.freeze(Object.fromEntries(bundle.map((value) => values[value].split("="))));
  return bundles.map((ofTag) => ofTag.map(features));
}

/** One network gives the tags, the features and the arc scores. */
export function createTagger(
  { header, network }: NetworkModel<SyntaxHeader>,
  classesOf: WordClasses,
  lemmaOf: (form: string, tag: string) => string,
): Tagger {
  const readout = new Readout(header);
  const features = featureSets(header);
  const bundleScores = new Float32Array(Math.max(...features.map((ofTag) => ofTag.length)));
  const relationScores = network.spare.subarray(0, header.relations.length);
  const rowsOf = nameFinder(header.features);
  const glued = rowsOf([GLUED]);
  const entries = new Map<string, Entry>();

  function entryOf(form: string): Entry {
    let entry = entries.get(form);
    if (!entry) {
      if (entries.size >= MOST_ENTRIES) entries.clear();
      const rows = rowsOf(formFeatures(form, classesOf));
      entry = { rows, gluedRows: [...rows, ...glued], lemmas: new Array(header.tags.length) };
      entries.set(form, entry);
    }
    return entry;
  }

  function setTag(token: Token, at: number, { lemmas }: Entry): void {
    const { outputs } = network;
    const first = at * readout.width + readout.tags;
    const tag = argmax(outputs, first, first + header.tags.length) - first;
    token.upos = header.tags[tag];
    token.feats =
      features[tag][argmax(bundleScores, 0, readout.bundleScores(outputs, at, tag, bundleScores))];
    const clipped = clipForm(token.form);
    lemmas[tag] ??= lemmaOf(clipped, token.upos);
    token.lemma ||= clipped === token.form ? lemmas[tag] : token.form;
  }

  function relations(dependent: number, regent: number): Float32Array {
    readout.relationScores(network.outputs, dependent, regent, relationScores);
    network.softmax(relationScores, 0, relationScores.length);
    return relationScores;
  }

  return (tokens) => {
    const count = tokens.length;
    const known: Entry[] = [];
    const sequence: number[][] = [];
    for (const { form, spaceAfter } of tokens) {
      const entry = entryOf(clipForm(form));
      known.push(entry);
      sequence.push(spaceAfter || known.length === count ? entry.rows : entry.gluedRows);
    }
    const outputs = network.run(sequence);
    const regents = network.pairProducts(count, AS_DEPENDENT, AS_REGENT, ARC_WIDTH);
    for (let at = 0; at < count; at++) {
      readout.addDistances(outputs, at, count, regents, at * count);
      network.softmax(regents, at * count, count);
      if (!tokens[at].upos) setTag(tokens[at], at, known[at]);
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
