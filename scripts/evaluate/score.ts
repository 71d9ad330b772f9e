import type { Passage, TableWord } from "../../src/speech/labelled.js";
import type { Span } from "../../src/utterance/sentence.js";

/** A front end's decisions on one word, placed in its passage's text. Prominence 0 is no accent. */
export interface Guess extends Span {
  break: number;
  prominence: number;
}

/** In percent. The accent figures are undefined for a corpus that labels no prominence. */
export interface Scores {
  accent: number | undefined;
  /** Accuracy on three levels of prominence. */
  levels: number | undefined;
  /** F of the breaks inside a passage. */
  breaks: number;
  /** F of the breaks where no punctuation stands. */
  unpunctuated: number;
}

interface Juncture {
  heard: boolean;
  guessed: boolean;
  marked: boolean;
}

const LEAST_BREAK = 3;
const HEARD_BREAK = 2;

const count = <T>(items: T[], holds: (item: T) => boolean): number => items.filter(holds).length;

function fScore(junctures: Juncture[]): number {
  const both = count(junctures, ({ heard, guessed }) => heard && guessed);
  const each = count(junctures, ({ heard }) => heard) + count(junctures, ({ guessed }) => guessed);
  return each === 0 ? 0 : (200 * both) / each;
}

/** A guess that reads on past the word, but for an abbreviation's stop, has no break after it. */
function breaksAfter(word: TableWord, last: Guess | undefined): boolean {
  return last !== undefined && last.end <= word.end + 1 && last.break >= LEAST_BREAK;
}

/** Compares each passage with its guesses. A passage's end and a hyphen are not scored as junctures. */
export function score(passages: Passage[], guesses: Guess[][]): Scores {
  const levels: [heard: number, guessed: number][] = [];
  const junctures: Juncture[] = [];
  passages.forEach(({ words }, at) => {
    for (const word of words) {
      const over = guesses[at].filter(({ start, end }) => start < word.end && end > word.start);
      if (word.prominence !== undefined) {
        levels.push([word.prominence, Math.max(0, ...over.map(({ prominence }) => prominence))]);
      }
      if (word.boundary === undefined || word === words.at(-1) || word.mark === "-") continue;
      const guessed = breaksAfter(word, over.at(-1));
      junctures.push({ heard: word.boundary === HEARD_BREAK, guessed, marked: word.mark !== "" });
    }
  });
  const accuracy = (agree: (heard: number, guessed: number) => boolean): number | undefined =>
    levels.length === 0 ? undefined : (100 * count(levels, (pair) => agree(...pair))) / levels.length;
  return {
    accent: accuracy((heard, guessed) => heard > 0 === guessed > 0),
    levels: accuracy((heard, guessed) => heard === guessed),
    breaks: fScore(junctures),
    unpunctuated: fScore(junctures.filter(({ marked }) => !marked)),
  };
}
