import type { Abbreviation } from "./language.js";
import { isUncapitalized, lastWord, type OpenSentence, opensSentence, type Stop } from "./open-sentence.js";
import { isAllCapitals } from "./regular.js";
import { Surroundings } from "./surroundings.js";

type Ends = Abbreviation["ends"];

/** Few abbreviations have more letters. */
export const LONGEST_ABBREVIATION = 6;

const INITIALS = /^(?:\p{L}{1,2}\.)+\p{L}$|^\p{Lu}$/u;
/** What "5" is to "5p.m" and "ex-" to "ex-Gov". */
const LEAD_IN = /^[\d.:/-]+(?=[\p{L}°])|^.*-(?=\p{L})/u;
/** These have a capital wherever they stand, and often follow a time. */
const CALENDAR_CUES = ["weekday", "month", "short-month", "zone"];

/** An entry may have several stops, as "Wg. Cdr." has, and this may be any of its first few. */
function isUserAbbreviation({ lexicon, ahead }: OpenSentence, { before, at }: Stop): boolean {
  const words = `${before}.`.split(/[ (["]/);
  const written = [1, 2, 3].map((count) => words.slice(-count).join(" "));
  if (written.some((form) => lexicon.has(form))) return true;
  if (lastWord(before).length > LONGEST_ABBREVIATION) return false;
  const next = ahead.words(at + 1, 1).replace(/[,;:)]+$/, "");
  return written.some((form) => lexicon.has(form + next));
}

function listedEnds({ ahead, data }: OpenSentence, { at, before }: Stop, word: string): Ends | undefined {
  // Asking first spares a stream the wait for the next word.
  if (!data.abbreviations.mayStart(word)) return undefined;
  const next = ahead.words(at + 1, 1);
  const after = /^ ?\d/.test(next) ? ahead.words(at + 1, 2) : next;
  const found = data.abbreviations.find(`${before}.${after}`, before.length - word.length);
  return found?.length === word.length ? found.meaning.ends : undefined;
}

function isUnit({ data }: OpenSentence, around: Surroundings): boolean {
  const { text, at } = around;
  return (
    around.followsNumber && (data.units.find(`${text}.`, at) ?? data.currencies.find(text, at)) !== undefined
  );
}

/** In "plan B.", "Act V.", "Flat 6E." and "so do I." the letter is no initial. */
function isLetterAsWord(around: Surroundings, word: string): boolean {
  if (word.length > 1 || around.at === 0 || around.follows("preposition")) return false;
  if (/[\d&]$/.test(around.before) || (/[IVX]/.test(word) && around.follows("heading"))) return true;
  return around.follows("lettered") || (around.cues("opener", word) && !around.isName(around.wordBefore()));
}

/** If the stop closes an abbreviation or an initial: how readily it also ends the sentence. */
export function abbreviationEnds(sentence: OpenSentence, stop: Stop): Ends | undefined {
  const { before, marks } = stop;
  const word = lastWord(before).replace(LEAD_IN, "");
  if (marks !== "." || !/\p{L}/u.test(word)) return undefined;
  if (sentence.lexicon.size > 0 && isUserAbbreviation(sentence, stop)) return "may";
  const listed = listedEnds(sentence, stop, word);
  if (listed) return listed;
  const around = new Surroundings(before, before.length - word.length, before.length, sentence.data.cues);
  if (isUnit(sentence, around)) return "often";
  if (!INITIALS.test(word)) return undefined;
  return isLetterAsWord(around, word) ? "often" : "may";
}

/** "At 5 p.m." is no sentence yet. */
function isOpeningTime({ data }: OpenSentence, before: string): boolean {
  const words = before.split(" ");
  return words.length <= 3 && data.cues("preposition", words[0]) && /\d/.test(before);
}

export function endsAfterAbbreviation(sentence: OpenSentence, stop: Stop, listed: Ends): boolean {
  const { ahead, data } = sentence;
  const ends = stop.closers ? "often" : listed;
  if (ends === "never" || isOpeningTime(sentence, stop.before)) return false;
  const next = ahead.words(stop.end, 1);
  if (opensSentence(data, next)) return true;
  if (/^ \d/.test(next)) return data.cues("closes-amount", lastWord(stop.before));
  const name = /^ ["'[]*(\p{Lu}\p{L}*)/u.exec(next)?.[1];
  if (name === undefined)
    return ends === "often" && isUncapitalized(sentence) && data.cues("opener", next.trim());
  // "U.S. Army" goes on, but "U.S. Mr. Lee" does not.
  if (ends === "may") return /\p{L}\.\p{L}+$/u.test(stop.before) && data.cues("form-of-address", name);
  const isZone = isAllCapitals(name) && data.cues("meridiem", lastWord(stop.before).replace(LEAD_IN, ""));
  return !isZone && !CALENDAR_CUES.some((cue) => data.cues(cue, name));
}
