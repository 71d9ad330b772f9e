import { loadDictionary } from "../utterance/dictionary.js";
import type { Language } from "../utterance/sentence.js";
import type { Context, Stage, Warn } from "../utterance/stage.js";
import { loadUserLexicon } from "../utterance/user-lexicon.js";
import type { Utterance } from "../utterance/utterance.js";
import { dataFile, hasTextData, loadLanguageData } from "./language.js";
import { findOverrides, setsReading } from "./overrides.js";
import { Reader, type Resources, specialWords } from "./reader.js";
import { LONGEST_TOKEN } from "./tokens.js";
import { WordList } from "./word-list.js";
import { readPhrases, Wording } from "./wording/wording.js";

const NOT_LATIN = /[^\p{sc=Latin}\p{sc=Common}\p{sc=Inherited}]/u;
const NOT_GREEK = /[^\p{sc=Greek}\p{sc=Common}\p{sc=Inherited}]/u;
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

/** Warns once of each run of words in another script. */
function warnOfScripts({ words, lang, text }: Utterance, warn: Warn): void {
  if (lang !== "el" && !/[\u0370-\u1fff\u2c00-\udfff\uf900-\uffff]/.test(text)) return;
  const foreign = words.map(
    ({ spoken, fixed }) => !fixed?.ipa && (lang === "el" ? NOT_GREEK : NOT_LATIN).test(spoken),
  );
  for (let first = foreign.indexOf(true); first >= 0; ) {
    let last = first;
    while (foreign[last + 1]) last++;
    const written = words.slice(first, last + 1).map(({ spoken }) => spoken);
    const message = `"${quote(written.join(" "))}" is in a script that the language "${lang}" cannot say. It is passed on as written; a lexicon can give its reading.`;
    warn({ code: "unknown-script", message, start: words[first].start, end: words[last].end });
    first = foreign.indexOf(true, last + 1);
  }
}

/** For the languages that come annotated: one word for each token that is no punctuation. */
function readTokens({ tokens, words }: Utterance): void {
  const list = new WordList(tokens, words);
  tokens.forEach(({ form, text }, at) => {
    if (text.length > LONGEST_TOKEN) return;
    if (/[\p{L}\p{N}]/u.test(form)) list.addWord(form, at, at);
    else if (/^\p{P}/u.test(form)) list.addPunctuation(form);
  });
}

async function loadResources(context: Context, lang: Language): Promise<Resources> {
  const [data, dictionary, table, numberNames] = await Promise.all([
    loadLanguageData(context),
    lang === "en" ? loadDictionary(context) : undefined,
    context.assets.text(dataFile(lang, "phrases")),
    lang === "en"
      ? import("./wording/english.js").then((module) => module.englishNumbers)
      : import("./wording/swedish.js").then((module) => module.swedishNumbers),
  ]);
  const phrases = readPhrases(table);
  return {
    data,
    dictionary,
    wording: new Wording(phrases, numberNames(phrases)),
    special: specialWords(data),
  };
}

/** The stage that turns tokens into spoken words. */
export async function loadWords(context: Context): Promise<Stage> {
  const { lang } = context.settings;
  const [resources, lexicon] = await Promise.all([
    hasTextData(lang) ? loadResources(context, lang) : undefined,
    loadUserLexicon(context),
  ]);
  return (warn) => {
    const saidAliases = new Set<number>();
    return (utterance) => {
      if (utterance.words.length > 0) return;
      if (resources) {
        const reader = new Reader(resources, utterance);
        const overridden = lexicon.size > 0 || utterance.markup.some(setsReading);
        reader.read(overridden ? findOverrides(utterance, reader.line, lexicon, saidAliases) : []);
      } else readTokens(utterance);
      warnOfLongTokens(utterance, warn);
      warnOfScripts(utterance, warn);
    };
  };
}
