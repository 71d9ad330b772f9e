import type { UserLexicon } from "../utterance/user-lexicon.js";
import type { Abbreviation, LanguageData } from "./language.js";
import { LINE_END, type Lookahead } from "./lookahead.js";
import { isAllCapitals, isCapitalized, regularize } from "./regular.js";
import { LOOK_BACK, Surroundings } from "./surroundings.js";

/** The sentence whose end is being looked for. */
export interface OpenSentence {
  ahead: Lookahead;
  start: number;
  data: LanguageData;
  lexicon: UserLexicon;
}

const MARKS = /[.!?…‼⁇-⁉。！？\u037e]{0,200}/y;
const CLOSERS = /["'”’»“)\]}*_\p{DI}\p{Extended_Pictographic}\p{Emoji_Modifier}]{0,32}/uy;
const OPENERS = /["'“‘”’«»„([{¿¡*_]{0,8}/y;
const FOOTNOTES = /^(?:\[\w{1,4}\])+/;
const TWO_CHARACTERS = /\S{0,2}/uy;
const LAST_WORD = /[\p{L}\d][\p{L}\d.:/'°-]*$/u;
const INITIALS = /^(?:\p{L}{1,2}\.)+\p{L}$|^\p{Lu}$/u;
const LIST_LABEL = /^[-–•*([ ]*(?:\d{1,3}(?:\.\d{1,2})*|[a-z]|[ivx]{2,4}|[IVX]{2,4})$|\p{L}: 1$/u;
/** Few abbreviations are longer. */
const LONGEST_ABBREVIATION = 6;

/** The last characters of the sentence before `at`, in regular form and on one line. */
export function textBefore({ ahead, start }: OpenSentence, at: number): string {
  return regularize(ahead.text.slice(Math.max(start, at - LOOK_BACK), at)).text.replace(/\s+/g, " ");
}

export function lastWord(before: string): string {
  return LAST_WORD.exec(before.slice(before.lastIndexOf(" ") + 1))?.[0] ?? "";
}

/** Whether the words ahead start with one that has a capital only because it opens a sentence. */
export function opensSentence({ cues }: LanguageData, ahead: string): boolean {
  const word = /^ ?["'([]*(\p{Lu}\p{L}*)(?!\p{L}|\.\p{L}|(?<!\p{L}{2})[.-])/u.exec(ahead)?.[1] ?? "";
  return !isAllCapitals(word) && (cues("function", word) || cues("opener", word));
}

/** What kind of abbreviation the stop at `at` closes, if any. */
function abbreviationBefore(
  sentence: OpenSentence,
  before: string,
  at: number,
): Abbreviation["ends"] | undefined {
  const { ahead, data, lexicon } = sentence;
  const word = lastWord(before).replace(/^[\d.:/-]+(?=[\p{L}°])|^.*-(?=\p{L})/u, "");
  if (!/\p{L}/u.test(word)) return undefined;
  if (lexicon.size > 0 && isUserAbbreviation(lexicon, before)) return "may";
  const start = before.length - word.length;
  if (data.abbreviations.mayStartWith(/^\p{L}*/u.exec(word)?.[0].toLowerCase() ?? "")) {
    const next = ahead.words(at + 1, 1);
    const after = /^ ?\d/.test(next) ? ahead.words(at + 1, 2) : next;
    const found = data.abbreviations.find(`${before}.${after}`, start);
    if (found?.length === word.length) return found.meaning.ends;
  }
  const around = new Surroundings(before, start, before.length, data.cues);
  const measures = /[\d¼-¾] ?$/.test(around.before) || around.follows("number-word");
  if (measures && (data.units.find(`${before}.`, start) ?? data.currencies.find(before, start)))
    return "often";
  if (!INITIALS.test(word)) return undefined;
  // In "plan B." and "so do I." the letter is no initial.
  const isWord =
    around.follows("lettered") || (data.cues("opener", word) && !around.isName(around.wordBefore()));
  return word.length === 1 && isWord && start > 0 && !around.follows("preposition") ? "often" : "may";
}

function isUserAbbreviation(lexicon: UserLexicon, before: string): boolean {
  const words = `${before}.`.split(/[ (["]/);
  return [1, 2, 3].some((count) => lexicon.has(words.slice(-count).join(" ")));
}

function endsAfterAbbreviation(
  sentence: OpenSentence,
  kind: "may" | "often",
  before: string,
  end: number,
): boolean {
  const { data } = sentence;
  const next = sentence.ahead.words(end, 1);
  // "At 5 p.m." is no sentence yet.
  const words = before.split(" ");
  if (words.length <= 3 && data.cues("preposition", words[0]) && /\d/.test(before)) return false;
  if (opensSentence(data, next)) return true;
  const word = /^ ["'([]*(\p{Lu}\p{L}*)/u.exec(next)?.[1];
  if (word === undefined)
    return kind === "often" && /^ \d/.test(next) && data.cues("closes-amount", lastWord(before));
  if (kind === "may") return /\p{L}\.\p{L}+$/u.test(before) && data.cues("form-of-address", word);
  return (
    !next.startsWith(" (") &&
    !isAllCapitals(word) &&
    !["weekday", "month", "short-month", "zone"].some((cue) => data.cues(cue, word))
  );
}

/** As in “Why?” Tom asked. */
function precedesSpeaker({ ahead, data }: OpenSentence, end: number): boolean {
  const first = ahead.words(end, 1);
  if (!/^ \p{Lu}[\p{L}.]*$/u.test(first) || (opensSentence(data, first) && first.length > 2)) return false;
  const [, second = "", third = ""] = ahead.words(end, 3).trim().split(" ");
  const verb = isCapitalized(second) ? third : second;
  return data.cues("speech-verb", verb.replace(/\P{L}+$/u, ""));
}

function endsBeforeLowerCase(sentence: OpenSentence, marks: string, before: string, end: number): boolean {
  const { ahead, data, start } = sentence;
  const next = /\p{L}+/u.exec(ahead.words(end, 1))?.[0] ?? "";
  if (/\p{Lu}|^(?:https?|www)$/u.test(next)) return true;
  const word = lastWord(before);
  if (marks === "." && word.length <= 4 && !/[aeiouyåäö]/i.test(word) && !/^\d{3}/.test(word)) return false;
  if (data.cues("speech-verb", next)) return false;
  // A writer who opened this sentence without a capital opens the next so too.
  if (/^\p{Ll}/u.test(ahead.text.charAt(start))) return true;
  if (marks !== ".") return before.split(" ").length > 2 && !isCapitalized(word) && data.cues("opener", next);
  return word.length > LONGEST_ABBREVIATION || data.cues("opener", next);
}

/** As in "It rained.Then it snowed", but not in an address or a name from a program. */
function endsGlued(sentence: OpenSentence, marks: string, before: string, at: number, end: number): boolean {
  const { ahead, data } = sentence;
  if (!/^\p{Lu}/u.test(ahead.run(TWO_CHARACTERS, end))) return false;
  const next = /^(\p{Lu}\p{Ll}*)(?:'\p{Ll}+)?(?:[,;:!?]?$|[.!?]\p{Lu}\p{Ll}*$|\.$)/u.exec(
    ahead.words(end, 1),
  )?.[1];
  const chunk = before.slice(before.lastIndexOf(" ") + 1);
  if (next === undefined || /[@/\\_=]|^www\b/.test(chunk) || !/(?:[\p{L}\d]{2}|[)"'%])$/u.test(chunk))
    return false;
  if (marks !== ".") return true;
  if (abbreviationBefore(sentence, before, at) !== undefined && !opensSentence(data, next)) return false;
  return opensSentence(data, next) || (next.length > 1 && !data.cues("domain", next));
}

function endsBeforeSpace(
  sentence: OpenSentence,
  marks: string,
  closers: string,
  at: number,
  end: number,
): boolean {
  const { ahead, data } = sentence;
  const before = textBefore(sentence, at);
  if (marks === "." && LIST_LABEL.test(before)) return false;
  const abbreviation = marks === "." ? abbreviationBefore(sentence, before, at) : undefined;
  if (abbreviation === "never" && !closers) return false;
  if (abbreviation)
    return endsAfterAbbreviation(
      sentence,
      abbreviation === "often" || closers ? "often" : "may",
      before,
      end,
    );
  const trailsOff = /^(?:\.{2,3}|…)$/.test(marks) || before.endsWith(". ");
  const endsLine = ahead.gapSoFar(end).search(LINE_END) >= 0;
  if (marks === "." && !closers && !trailsOff && endsLine) return true;
  const next = end + ahead.gap(end).length;
  const first = next + ahead.run(OPENERS, next).length;
  const character = ahead.text.charAt(first);
  if (/[.,;:!?]/.test(character))
    return character === "." && /^ \.(?:\.\.)?[\p{L}\d]/u.test(ahead.words(end, 1));
  if (/\p{Ll}/u.test(character)) {
    return !trailsOff && !/["'”’»)\]]/.test(closers) && endsBeforeLowerCase(sentence, marks, before, end);
  }
  if (trailsOff)
    return (
      /\p{L}/u.test(before) &&
      /^ ["'([]*(?!I\b)\p{Lu}/u.test(ahead.words(end, 1)) &&
      (endsLine || !data.cues("unfinished", lastWord(before)))
    );
  if (marks === "." || endsLine) return true;
  if (/[)\]]/.test(closers) && ahead.text[sentence.start] !== "(")
    return opensSentence(data, ahead.words(end, 1));
  if (/[-–—]/.test(character) && /^ . \p{Ll}/u.test(ahead.words(end, 2))) return false;
  return !/["'”’»]/.test(closers) || !precedesSpeaker(sentence, end);
}

/** Judges the run of marks at `at`. Gives where it ends, closing quotes and all, and whether the sentence does. */
export function judgeStop(sentence: OpenSentence, at: number): { end: number; ends: boolean } {
  const { ahead } = sentence;
  const marks = ahead.text[at] + ahead.run(MARKS, at + 1);
  const closers = ahead.run(CLOSERS, at + marks.length);
  let end = at + marks.length + closers.length;
  if (ahead.text[end] === "[") end += FOOTNOTES.exec(ahead.run(/\S{0,32}/y, end))?.[0].length ?? 0;
  if (/[。！？]/.test(marks)) return { end, ends: true };
  if (ahead.gapSoFar(end)) return { end, ends: endsBeforeSpace(sentence, marks, closers, at, end) };
  const glued = !/\.\.|…/.test(marks) && endsGlued(sentence, marks, textBefore(sentence, at), at, end);
  return { end, ends: glued };
}
