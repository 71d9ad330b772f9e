import { loadForest } from "../utterance/constituents.js";
import type { Context, Stage } from "../utterance/stage.js";
import { explain, type Utterance, type Word } from "../utterance/utterance.js";
import { applyBreak } from "./breaks.js";
import { loadDemands } from "./demands.js";
import { findJunctures, type Juncture } from "./harmonize-breaks.js";
import {
  bestOfEachSize,
  type Candidate,
  type Choice,
  choose,
  enumerate,
  LONG_MEAN,
  SHORT_MEAN,
  type Stretch,
} from "./harmonize-search.js";

/** The search is cubic, so a sentence with more possible breaks than this is harmonized in parts. */
const MOST_STRETCHES = 100;
/** With more optional breaks than this, only the best candidate for each number of phrases is explained. */
const MOST_LISTED = 4;

interface WordStretch extends Stretch {
  words: Word[];
  juncture: Juncture;
}

function cut(words: Word[], junctures: (Juncture | undefined)[]): WordStretch[] {
  const stretches: WordStretch[] = [];
  let from = 0;
  junctures.forEach((juncture, at) => {
    if (!juncture) return;
    const held = words.slice(from, at + 1);
    const syllables = held.reduce((sum, word) => sum + word.syllables.length, 0);
    const optional = juncture.optional && (stretches.length + 1) % MOST_STRETCHES !== 0;
    stretches.push({ words: held, juncture, syllables, optional });
    from = at + 1;
  });
  return stretches;
}

function describe(stretches: WordStretch[], candidate: Candidate, choice: Choice): string {
  const { ends, lengths, mean, variance } = candidate;
  const text = stretches.map(({ words, juncture }, at) => {
    const mark = !ends.includes(at) ? "" : juncture.level === 4 ? " ‖" : " |";
    return words.map((word) => word.spoken).join(" ") + mark;
  });
  const figures = `syllables ${lengths.join(", ")}; mean ${mean.toFixed(2)}; variance ${variance.toFixed(2)}`;
  const outside = mean > SHORT_MEAN && mean < LONG_MEAN ? "" : "; mean out of range";
  const chosen = String(ends) === String(choice.candidate.ends);
  return `${text.join(" ")}: ${figures}${chosen ? `; chosen: ${choice.reason}` : outside}`;
}

function harmonize(utterance: Utterance, stretches: WordStretch[], explains: boolean): void {
  const best = bestOfEachSize(stretches);
  const choice = choose(best);
  stretches.forEach(({ words, juncture: { level, pause, reason } }, at) => {
    const word = words[words.length - 1];
    const kept = choice.candidate.ends.includes(at);
    if (kept) applyBreak(word, level, pause);
    else word.break = 2;
    if (explains) explain(word, "break", kept ? reason : `${reason}; discarded for more even phrases`);
  });
  if (!explains) return;
  const listed =
    stretches.filter(({ optional }) => optional).length > MOST_LISTED ? best : enumerate(stretches);
  utterance.why = [...(utterance.why ?? []), ...listed.map((each) => describe(stretches, each, choice))];
}

/** Schweitzer, Braunschweiler and Morais: of the breaks that the tree allows, those that give even phrases. */
export async function loadHarmonize(context: Context): Promise<Stage> {
  const [forestOf, demandsOf] = await Promise.all([loadForest(context), loadDemands(context)]);
  return () => (utterance) => {
    const junctures = findJunctures(utterance, forestOf(utterance), demandsOf(utterance));
    for (const word of utterance.words) word.break = word.fixed?.break ?? word.break;
    const stretches = cut(utterance.words, junctures);
    for (let from = 0; from < stretches.length; from += MOST_STRETCHES) {
      harmonize(utterance, stretches.slice(from, from + MOST_STRETCHES), context.settings.explain);
    }
  };
}
