import { bestCuts } from "../learning/segments.js";
import { sigmoid } from "../learning/softmax.js";
import type { Context, Stage } from "../utterance/stage.js";
import { loadTrees } from "../utterance/tree.js";
import { explain } from "../utterance/utterance.js";
import { applyBreak } from "./breaks.js";
import { loadDemands } from "./demands.js";
import {
  FIRST_FEATURE,
  loadPhrasingModel,
  type PhrasingModel,
  type Scored,
  scorerFor,
} from "./learned-model.js";
import { findPlaces } from "./places.js";

/** What `density` at 1 adds to the log odds of each break. */
const DENSITY_ODDS = 3;
/** A break with a pause this long, in ms, is a major one. */
const MAJOR_PAUSE = 380;
const PAUSE_RANGE = [80, 900];
/** The pauses of these kinds of juncture are not learned: the corpora's clips are cut at them, or lack them. */
const RULED_PAUSES = new Set(["end", "heading", "author", "tag"]);
const FEATURES_SHOWN = 3;

function pauseOf(model: PhrasingModel, scored: Scored, from: number, to: number): number {
  const { demand } = scored.places[to];
  if (RULED_PAUSES.has(demand.kind)) return demand.pause;
  const pause = Math.exp(scored.placeScore(model.pauses, to) + scored.phraseScore(model.pauses, from, to));
  return Math.min(Math.max(Math.round(pause / 10) * 10, PAUSE_RANGE[0]), PAUSE_RANGE[1]);
}

/** The evidence at a free place that lies between the breaks at `from` and `to`. */
function describe(model: PhrasingModel, scored: Scored, [from, at, to]: number[]): string {
  const { demand, odds } = scored.places[at];
  const features = scored.features[at]
    .map((feature) => ({ name: model.features[feature], weight: model.breaks[FIRST_FEATURE + feature] }))
    .filter(({ name }) => !name.startsWith("punctuated="))
    .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
    .slice(0, FEATURES_SHOWN)
    .map(({ name, weight }) => `${name} ${weight < 0 ? "" : "+"}${weight.toFixed(2)}`);
  const readers = odds === 0 ? [] : [`${Math.round(100 * sigmoid(odds))}% of readers would break`];
  const lengths = `${scored.syllables(from, at)} syllables since a break and ${scored.syllables(at, to)} until the next`;
  return [demand.reason, ...readers, lengths, features.join(", ")].join("; ");
}

function explainPlaces(model: PhrasingModel, scored: Scored, cuts: number[]): void {
  let passed = 0;
  scored.places.forEach(({ demand, juncture }, at) => {
    const from = passed > 0 ? cuts[passed - 1] : -1;
    const taken = cuts[passed] === at;
    if (taken) passed++;
    const reason =
      demand.verdict === "must" ? demand.reason : describe(model, scored, [from, at, cuts[passed]]);
    explain(juncture.node.word, "break", taken ? reason : `not realised: ${reason}`);
  });
}

/** Chooses among the φ boundaries and punctuation marks, all of a sentence's together, as readers do. */
export async function loadLearnedPhrasing(context: Context): Promise<Stage> {
  const [treeOf, demandsOf, model] = await Promise.all([
    loadTrees(context),
    loadDemands(context),
    loadPhrasingModel(context),
  ]);
  const score = scorerFor(model.features);
  const { density, explain: explaining, model: adapted } = context.settings;
  return () => (utterance) => {
    const scored = score(
      findPlaces(treeOf.junctures(utterance), demandsOf(utterance), utterance.likelihoods),
    );
    const bonus = density * DENSITY_ODDS;
    // A speaker's own model may break wherever that speaker does.
    const cuts = bestCuts(
      adapted ? scored.lattice(model.breaks, bonus) : scored.strictLattice(model.breaks, bonus),
    );
    cuts.forEach((to, at) => {
      const { demand, juncture } = scored.places[to];
      const pause = pauseOf(model, scored, at > 0 ? cuts[at - 1] : -1, to);
      applyBreak(juncture.node.word, pause >= MAJOR_PAUSE ? 4 : demand.level, pause);
    });
    if (explaining) explainPlaces(model, scored, cuts);
    const last = utterance.words.at(-1);
    if (last) last.break = 4;
  };
}
