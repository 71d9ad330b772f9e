import { CaesuraError } from "../utterance/errors.js";
import type { Word } from "../utterance/utterance.js";
import type { HeardWord } from "./recording.js";

type Written = Pick<Word, "text" | "spoken" | "start">;
type Heard = Pick<HeardWord, "text" | "unknown">;

/** A stretch of the transcript and the stretch of the word tier that reads it. The ends are exclusive. */
export interface Link {
  words: [number, number];
  heard: [number, number];
}

/** A way through both sequences, as far as `word` and `heard`. */
interface Step {
  word: number;
  heard: number;
  cost: number;
  kind: "same" | "swap" | "skip";
  before?: Step;
}

/** The most words on one side of a match, as when "1,234,567" stands in the tier. */
const LONGEST_MATCH = 24;
/** Ways that cost this much more than the best are dropped, which keeps the time linear. */
const BEAM = 20;
const UNKNOWN_COST = 0.25;
const LEAST_AGREEMENT = 0.7;

const letters = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** Where the shortest runs from `word` and `at` that spell the same letters end. */
function matchRuns(words: string[], heard: string[], word: number, at: number): [number, number] | undefined {
  if (!words[word] || !heard[at]) return undefined;
  let [left, right, wordEnd, heardEnd] = [words[word], heard[at], word + 1, at + 1];
  while (left !== right) {
    if (wordEnd - word > LONGEST_MATCH || heardEnd - at > LONGEST_MATCH) return undefined;
    if (right.startsWith(left) && wordEnd < words.length) left += words[wordEnd++];
    else if (left.startsWith(right) && heardEnd < heard.length) right += heard[heardEnd++];
    else return undefined;
  }
  return [wordEnd, heardEnd];
}

/** The steps of the cheapest edit, in which a tier may have words as spoken or as written. */
function cheapestEdit(words: readonly Written[], heard: readonly Heard[]): Step[] {
  const continues = (at: number): boolean => words[at]?.start === words[at - 1]?.start;
  const spoken = words.map((word) => letters(word.spoken));
  const written = words.map((word, at) => (continues(at) ? "" : letters(word.text)));
  const tier = heard.map((word) => (word.unknown ? "" : letters(word.text)));
  const rows = Array.from({ length: words.length + 1 }, (): Map<number, Step> => new Map());
  const offer = (before: Step, word: number, at: number, kind: Step["kind"], price: number): void => {
    const cost = before.cost + price;
    if (word > words.length || at > heard.length || (rows[word].get(at)?.cost ?? Infinity) <= cost) return;
    rows[word].set(at, { word, heard: at, cost, kind, before });
  };
  rows[0].set(0, { word: 0, heard: 0, cost: 0, kind: "same" });
  rows.forEach((row, word) => {
    const last = word === words.length;
    const limit = last ? Infinity : Math.min(...Array.from(row.values(), ({ cost }) => cost)) + BEAM;
    for (let at = Math.min(...row.keys()), end = Math.max(...row.keys()); at <= end || row.has(at); at++) {
      const step = row.get(at);
      if (!step || step.cost > limit) continue;
      const asSpoken = matchRuns(spoken, tier, word, at);
      const run = asSpoken ?? matchRuns(written, tier, word, at);
      while (run && !asSpoken && run[0] < words.length && continues(run[0])) run[0]++;
      if (run) offer(step, run[0], run[1], "same", 0);
      offer(step, word + 1, at + 1, "swap", heard[at]?.unknown ? UNKNOWN_COST : 1);
      offer(step, word + 1, at, "skip", 1);
      offer(step, word, at + 1, "skip", 1);
    }
    if (!last) row.clear();
  });
  const steps: Step[] = [];
  for (let step = rows[words.length].get(heard.length); step?.before; step = step.before) steps.push(step);
  return steps.reverse();
}

/** One link for each match. A run of mismatches is one link, unless its words pair off. */
function linksOf(steps: Step[]): (Link & { same: boolean })[] {
  const runs: Step[][] = [];
  steps.forEach((step, at) => {
    if (at > 0 && step.kind !== "same" && steps[at - 1].kind !== "same") runs[runs.length - 1].push(step);
    else runs.push([step]);
  });
  return runs
    .flatMap((run) => (run.every(({ kind }) => kind === "swap") ? run.map((step) => [step]) : [run]))
    .map((run) => {
      const [from = run[0], to] = [run[0].before, run[run.length - 1]];
      return { words: [from.word, to.word], heard: [from.heard, to.heard], same: to.kind === "same" };
    });
}

const size = ([start, end]: [number, number]): number => end - start;

/** A link is one-sided where the reader left words out or put words in. */
export const isTwoSided = (link: Link | undefined): boolean =>
  !!link && size(link.words) * size(link.heard) > 0;

/** Links a transcript's words with a word tier's, in order and leaving none out. Fails if they are unlike. */
export function alignWords(words: readonly Written[], heard: readonly Heard[], file?: string): Link[] {
  const links = linksOf(cheapestEdit(words, heard));
  // An unknown word, or a number that the reader expanded in another way, is no sign of a wrong transcript.
  const excused = (link: Link): boolean =>
    isTwoSided(link) &&
    size(link.heard) <= LONGEST_MATCH &&
    (heard.slice(...link.heard).every((word) => word.unknown) ||
      words.slice(...link.words).every((word) => letters(word.text) !== letters(word.spoken)));
  const faults = links.filter((link) => !link.same && !excused(link));
  const wrong = faults.reduce((sum, link) => sum + size(link.words) + size(link.heard), 0);
  const agreement = 1 - wrong / (words.length + heard.length);
  if (agreement >= LEAST_AGREEMENT) return links.map(({ words, heard }) => ({ words, heard }));
  const quote = (side: readonly { text: string }[], [start]: [number, number]): string =>
    JSON.stringify(side.slice(start, start + 3).reduce((all, { text }) => `${all} ${text}`.trim(), ""));
  const problem =
    `The transcript does not match the word tier: ${Math.round(100 * agreement)}% of the words agree. ` +
    `They part at ${quote(words, faults[0].words)} against ${quote(heard, faults[0].heard)}.`;
  throw new CaesuraError("not-aligned", problem, { file });
}
