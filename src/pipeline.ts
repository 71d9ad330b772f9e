import { loadInput } from "./input/input.js";
import { applyMarkup } from "./input/markup.js";
import { loadSegmenter } from "./text/segmenter.js";
import { applyNotes } from "./utterance/concept.js";
import { type Options, type Settings, settle } from "./utterance/options.js";
import type { Language } from "./utterance/sentence.js";
import type { Context, DocumentReader, Host, Input, Stage, Tagger, Warn } from "./utterance/stage.js";
import type { Utterance } from "./utterance/utterance.js";

type Loader = (context: Context) => Promise<Stage>;

// Strategies are imported when chosen, so that a call loads only the code that it needs.
const PHRASING: Record<Settings["phrasing"], Loader> = {
  learned: async (context) => (await import("./phrasing/learned.js")).loadLearnedPhrasing(context),
  phi: async (context) => (await import("./phrasing/rules.js")).loadPhiPhrasing(context),
  rules: async (context) => (await import("./phrasing/rules.js")).loadRulePhrasing(context),
  punctuation: async (context) => (await import("./phrasing/rules.js")).loadPunctuationPhrasing(context),
  harmonize: async (context) => (await import("./phrasing/harmonize.js")).loadHarmonize(context),
  cart: async (context) => (await import("./phrasing/cart.js")).loadCartPhrasing(context),
};

const ACCENTS: Record<Settings["accents"], Loader> = {
  learned: async (context) => (await import("./accents/learned.js")).loadLearnedAccents(context),
  horne: async (context) => (await import("./accents/horne.js")).loadHorne(context),
  depth: async (context) => (await import("./accents/depth.js")).loadDepthAccents(context),
  knowledge: async (context) => (await import("./accents/knowledge.js")).loadKnowledgeAccents(context),
  cart: async (context) => (await import("./accents/cart.js")).loadCartAccents(context),
};

const byDictionary: Loader = async (context) =>
  (await import("./pronunciation/pronunciation.js")).loadPronunciation(context);

const PRONUNCIATION: Record<Language, Loader> = {
  en: byDictionary,
  sv: byDictionary,
  de: async (context) => (await import("./pronunciation/german/german.js")).loadGerman(context),
  el: async (context) => (await import("./pronunciation/greek.js")).loadGreek(context),
};

const readsRawText = (lang: Language): boolean => lang === "en" || lang === "sv";
const learnsFromReaders = ({ lang, phrasing, accents }: Settings): boolean =>
  lang === "en" && (phrasing === "learned" || accents === "learned");
const nothing: Stage = () => () => {};

export async function loadTagger(context: Context): Promise<Tagger> {
  return (await import("./tagging/tagger.js")).loadTagger(context);
}

/** The stages in order. */
const STAGES = {
  syntax: async (context) =>
    readsRawText(context.settings.lang)
      ? (await import("./parser/stage.js")).loadSyntax(context, await loadTagger(context))
      : nothing,
  words: async (context) => (await import("./text/words.js")).loadWords(context),
  markup: async () => () => (utterance) => {
    applyMarkup(utterance);
    applyNotes(utterance);
  },
  pronunciation: (context) => PRONUNCIATION[context.settings.lang](context),
  discourse: async (context) => (await import("./discourse/discourse.js")).loadDiscourse(context),
  readers: async (context) =>
    learnsFromReaders(context.settings)
      ? (await import("./readers/readers.js")).loadReaders(context)
      : nothing,
  phi: async (context) => (await import("./phrasing/phi.js")).loadPhi(context),
  phrasing: (context) => PHRASING[context.settings.phrasing](context),
  accents: (context) => ACCENTS[context.settings.accents](context),
  tones: async (context) => (await import("./tones/tones.js")).loadTones(context),
  twoLevel: async (context) =>
    context.settings.lang === "de" || context.settings.rules
      ? (await import("./tones/two-level/stage.js")).loadTwoLevel(context)
      : nothing,
} satisfies Record<string, Loader>;

export type StageName = keyof typeof STAGES;

export async function loadReader(context: Context): Promise<Input> {
  switch (context.settings.input) {
    case "concept":
      return (await import("./input/concept/concept.js")).loadConcept(context, await loadSegmenter(context));
    case "sole":
      return (await import("./input/sole/sole.js")).loadSole(context, await loadSegmenter(context));
    default:
      return loadInput(context, await loadSegmenter(context));
  }
}

/** One document on its way through the stages. */
export interface DocumentRun {
  reader: DocumentReader;
  /**
   * Takes the reader's next utterances through every stage. A stage does them all before the next
   * begins, which keeps its code and tables in the processor's cache.
   */
  run(utterances: readonly Utterance[]): void;
}

export interface Pipeline {
  context: Context;
  stages: [StageName, Stage][];
  open(warn?: Warn): DocumentRun;
}

/** Loads the stages that `options` choose. Training and tools may stop after the stage `last`. */
export async function loadPipeline(host: Host, options: Options = {}, last?: StageName): Promise<Pipeline> {
  const context: Context = { ...host, settings: settle(options) };
  const names = Object.keys(STAGES) as StageName[];
  const wanted = last ? names.slice(0, names.indexOf(last) + 1) : names;
  const [input, ...stages] = await Promise.all([
    loadReader(context),
    ...wanted.map(async (name): Promise<[StageName, Stage]> => [name, await STAGES[name](context)]),
  ]);
  return {
    context,
    stages,
    open(warn = context.settings.onWarning ?? (() => {})) {
      const steps = stages.map(([, stage]) => stage(warn));
      const run = (utterances: readonly Utterance[]): void => {
        for (const step of steps) for (const utterance of utterances) step(utterance);
      };
      return { reader: input(warn), run };
    },
  };
}

/** The utterances of a whole document, with all their layers. */
export function analyzeUtterances(pipeline: Pipeline, text: string): Utterance[] {
  const { reader, run } = pipeline.open();
  const utterances = [...reader.push(text), ...reader.end()];
  run(utterances);
  return utterances;
}
