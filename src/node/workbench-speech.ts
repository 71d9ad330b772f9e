import { CaesuraError } from "../utterance/errors.js";
import { CHOICES } from "../utterance/options.js";
import type { Language, Sentence, SpokenWord } from "../utterance/sentence.js";
import { findEngine } from "./engines/engines.js";
import { synthesize } from "./engines/synthesize.js";

type Test = (value: unknown) => boolean;

const ENGINE_SECONDS = 30;
const MOST_WORDS = 300;
const LONGEST_PAUSE = 60_000;

const isText: Test = (value) => typeof value === "string";
const isFlag: Test = (value) => typeof value === "boolean";
const isLabel: Test = (value) => value === null || (isText(value) && /^[!*+%^\w-]{1,12}$/.test(`${value}`));
const upTo =
  (most: number): Test =>
  (value) =>
    typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= most;
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);

/** What an engine needs of a word. */
const WORD_FIELDS: Partial<Record<keyof SpokenWord, Test>> = {
  text: isText,
  start: upTo(Number.MAX_SAFE_INTEGER),
  end: upTo(Number.MAX_SAFE_INTEGER),
  spoken: isText,
  ipa: isText,
  pos: isText,
  accent: isLabel,
  tone: isLabel,
  prominence: upTo(2),
  nuclear: isFlag,
  break: upTo(4),
  pause: upTo(LONGEST_PAUSE),
  punctuation: optional(isText),
  letter: optional(isFlag),
  pinned: optional(isFlag),
};

const refuse = (problem: string): CaesuraError => new CaesuraError("bad-request", problem);

function readWord(given: Record<string, unknown> | null): SpokenWord {
  const fields = Object.entries(WORD_FIELDS).map(([name, test]) => {
    if (!test(given?.[name])) throw refuse(`A word's ${name} is missing or wrong.`);
    return [name, given?.[name]];
  });
  return { ...Object.fromEntries(fields), regent: null, relation: null };
}

function readJson(body: string): { lang?: unknown; words?: unknown } | null {
  try {
    return JSON.parse(body);
  } catch {
    throw refuse("Send one sentence as JSON.");
  }
}

/** Only the words are taken. Markup is not, since an element such as `audio` would have an engine open files. */
function readSentence(body: string): Sentence {
  const given = readJson(body);
  const lang = CHOICES.lang.find((name) => name === given?.lang);
  if (!lang || !Array.isArray(given?.words)) throw refuse("A sentence needs its lang and its words.");
  if (given.words.length > MOST_WORDS) {
    throw refuse(`Sentences of up to ${MOST_WORDS} words are played. For more, use caesura speak.`);
  }
  return { text: "", start: 0, end: 0, lang, words: given.words.map(readWord) };
}

function canSpeak(lang: Language): boolean {
  try {
    return Boolean(findEngine(lang));
  } catch {
    return false;
  }
}

export const spokenLanguages = (): Language[] => CHOICES.lang.filter(canSpeak);

/** The WAV file for a sentence that the page has analysed. */
export async function speakRequest(body: string): Promise<Buffer> {
  const sentence = readSentence(body);
  const parts: Buffer[] = [];
  const keep = (part: string | Uint8Array): void => void parts.push(Buffer.from(part));
  await synthesize(findEngine(sentence.lang), [sentence], keep, { seconds: ENGINE_SECONDS });
  return Buffer.concat(parts);
}
