import { loadDictionary } from "../utterance/dictionary.js";
import { firstWhere } from "../utterance/search.js";
import type { Context, Stage, Warn } from "../utterance/stage.js";
import { loadUserLexicon } from "../utterance/user-lexicon.js";
import type { Utterance } from "../utterance/utterance.js";
import { dataFile, hasTextData, loadLanguageData } from "./language.js";
import { findOverrides, setsReading } from "./overrides.js";
import { PlainTokens } from "./plain-tokens.js";
import { Reader } from "./reader.js";
import { readTokens } from "./token-words.js";
import { LONGEST_TOKEN } from "./tokens.js";
import type { Phrases } from "./wording/number-names.js";
import { readPhrases, Wording } from "./wording/wording.js";

const NOT_LATIN = /[^\p{sc=Latin}\p{sc=Common}\p{sc=Inherited}]/u;
const NEITHER_LATIN_NOR_GREEK = /[^\p{sc=Latin}\p{sc=Greek}\p{sc=Common}\p{sc=Inherited}]/u;
/** Rules out most sentences at a glance. */
const BEYOND_LATIN = /[\u0370-\u1fff\u2c00-\uffff]/;
const LONGEST_QUOTE = 40;

const quote = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).replace(/\p{Cs}/u, "")}…` : text;

function warnOfLongTokens({ tokens }: Utterance, warn: Warn): void {
  for (const { text, start, end } of tokens) {
    if (text.length <= LONGEST_TOKEN || !/[\p{L}\p{N}]/u.test(text)) continue;
    const message = `"${quote(text)}" at offset ${start} is one token of ${text.length} characters, and is not spoken. Tokens may have ${LONGEST_TOKEN}.`;
    warn({ code: "long-token", message, start, end });
  }
}

/** A note's number is the only one that is passed over by choice. */
function warnOfNotes({ tokens, words, text }: Utterance, warn: Warn): void {
  if (!text.includes("[")) return;
  tokens.forEach(({ form, start, end }, at) => {
    if (tokens[at - 1]?.form !== "[" || !/^\d{1,3}$/.test(form)) return;
    if (words[firstWhere(words, ({ lastToken }) => lastToken >= at)]?.firstToken <= at) return;
    const message = `[${form}] is taken for the number of a note, and is not spoken. To hear it, put a space before it.`;
    warn({ code: "note-number", message, start, end });
  });
}

/** Warns once of each run of words in another script. */
function warnOfScripts({ words, lang, text }: Utterance, warn: Warn): void {
  if (!BEYOND_LATIN.test(text)) return;
  const unsayable = lang === "el" ? NEITHER_LATIN_NOR_GREEK : NOT_LATIN;
  const foreign = words.map(({ spoken, fixed }) => !fixed?.ipa && unsayable.test(spoken));
  for (let first = foreign.indexOf(true); first >= 0; ) {
    let last = first;
    while (foreign[last + 1]) last++;
    const written = words.slice(first, last + 1).map(({ spoken }) => spoken);
    const message = `"${quote(written.join(" "))}" is in a script that the language "${lang}" cannot say. It is passed on as written; a lexicon can give its reading.`;
    warn({ code: "unknown-script", message, start: words[first].start, end: words[last].end });
    first = foreign.indexOf(true, last + 1);
  }
}

/** Gives the step that fills in the words of one document's utterances. */
type Reading = () => (utterance: Utterance) => void;

async function loadFullReading(context: Context, phrases: Phrases): Promise<Reading> {
  const english = context.settings.lang === "en";
  const [data, lexicon, dictionary, names] = await Promise.all([
    loadLanguageData(context),
    loadUserLexicon(context),
    english ? loadDictionary(context) : undefined,
    english
      ? import("./wording/english.js").then((module) => module.englishNumbers)
      : import("./wording/swedish.js").then((module) => module.swedishNumbers(phrases)),
  ]);
  const resources = { data, dictionary, wording: new Wording(phrases, names), plain: new PlainTokens(data) };
  return () => {
    const saidAliases = new Set<number>();
    return (utterance) => {
      const reader = new Reader(resources, utterance);
      const overridden = lexicon.size > 0 || utterance.markup.some(setsReading);
      reader.read(overridden ? findOverrides(utterance, reader.line, lexicon, saidAliases) : []);
    };
  };
}

async function loadTokenReading({ settings }: Context, phrases: Phrases): Promise<Reading> {
  const { toCardinal } = await (settings.lang === "de" ? import("n2words/de-DE") : import("n2words/el-GR"));
  return () => (utterance) => readTokens(utterance, phrases, toCardinal);
}

/** The stage that turns tokens into spoken words. */
export async function loadWords(context: Context): Promise<Stage> {
  const { lang } = context.settings;
  const phrases = readPhrases(await context.assets.text(dataFile(lang, "phrases")));
  const reading = await (hasTextData(lang) ? loadFullReading : loadTokenReading)(context, phrases);
  return (warn) => {
    const read = reading();
    return (utterance) => {
      if (utterance.words.length > 0) return;
      read(utterance);
      warnOfLongTokens(utterance, warn);
      warnOfNotes(utterance, warn);
      warnOfScripts(utterance, warn);
    };
  };
}
