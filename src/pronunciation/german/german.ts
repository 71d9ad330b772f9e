import { primaryLanguage } from "../../utterance/markup-values.js";
import type { Context, Stage, Warn } from "../../utterance/stage.js";
import { loadUserLexicon } from "../../utterance/user-lexicon.js";
import type { Token, Utterance, Word } from "../../utterance/utterance.js";
import { cached, fromIpa, fromSyllables, type Pronunciation } from "../pronouncer.js";
import { type Analysis, createAnalyzer } from "./analysis.js";
import { splitCompound } from "./compounds.js";
import { readInflection } from "./inflection.js";
import { type Lexicon, readLexicon } from "./lexicon.js";
import { draftSyllables } from "./sampa.js";
import { readSpelling } from "./spelling.js";

type Sounded = Analysis & Pronunciation;

function sounded(analysis: Analysis): Sounded {
  return { ...analysis, ...fromSyllables(draftSyllables(analysis.morphs.symbols), "de") };
}

/** The form of a lemma for the token's features. A compound takes that of its last stem. */
function inflect(word: Word, token: Token, lexicon: Lexicon, warn: Warn): string {
  const lemma = word.spoken;
  const head = splitCompound(lemma.toLowerCase(), lexicon).at(-1)?.spelling ?? lemma;
  for (const start of [0, lemma.length - head.length]) {
    const form = lexicon.inflect(lemma.slice(start), token.upos, token.feats)?.spelling.toLowerCase();
    if (!form) continue;
    const whole = lemma.slice(0, start) + form;
    return lemma === lemma.toLowerCase() ? whole : whole[0].toUpperCase() + whole.slice(1);
  }
  const message = `The German lexicon cannot inflect "${lemma}", so it is spoken as written. Write its form in a <w>.`;
  warn({ code: "unknown-lemma", message, start: word.start, end: word.end });
  return lemma;
}

/** No tagger reads German, so a token that the input left untagged takes its tag from the lexicon. */
function tag(token: Token, { entry, lemma }: Analysis, opensSentence: boolean): void {
  const capital = /^\p{Lu}/u.test(token.form) && !opensSentence;
  const listed = entry?.tag === "LETTER" ? "X" : entry?.tag;
  token.upos ||= listed ?? (capital ? "NOUN" : "X");
  token.lemma ||= lemma ?? token.form;
}

function warnOfSigns({ tokens, words }: Utterance, warn: Warn): void {
  const spoken = new Set(words.map(({ token }) => token));
  const silent = tokens.filter(({ form }, at) => /^\p{S}/u.test(form) && !spoken.has(at));
  for (const { form, start, end } of silent) {
    const message = `The sign "${form.slice(0, 20)}" has no German reading, and is not spoken. Write it as a word.`;
    warn({ code: "unknown-sign", message, start, end });
  }
}

/** For the titles and names that a generator marks as English. */
async function loadEnglishWords(context: Context): Promise<(word: string) => Pronunciation> {
  const { loadEnglish } = await import("../english/english.js");
  const english = await loadEnglish({ ...context, settings: { ...context.settings, lang: "en" } });
  return (word) => {
    const found = english.word(word);
    return "choose" in found ? found.readings[0] : found;
  };
}

/** Gives each word its sounds: the author's, the user lexicon's, or those of its stems and endings. */
export async function loadGerman(context: Context): Promise<Stage> {
  const read = (name: string): Promise<string> => context.assets.text(`lexicon/de/${name}.tsv`);
  const [words, endings, spelling, own] = await Promise.all([
    read("words"),
    read("endings"),
    read("spelling"),
    loadUserLexicon(context),
  ]);
  const lexicon = readLexicon(words, readInflection(endings));
  const analyze = createAnalyzer(lexicon, readSpelling(spelling));
  const lookUp = cached((key) => sounded(analyze(key.slice(key.indexOf(" ") + 1), key.split(" ", 1)[0])));
  const english = context.settings.input === "concept" ? await loadEnglishWords(context) : undefined;
  const givenFor = ({ fixed, spoken }: Word, token: Token): Pronunciation | undefined => {
    const ipa = fixed?.ipa || (own.size > 0 && own.find(spoken, token)?.ipa);
    if (ipa) return fromIpa(ipa, "de", true);
    return fixed?.lang && primaryLanguage(fixed.lang) === "en" ? english?.(spoken) : undefined;
  };
  return (warn) => (utterance) => {
    warnOfSigns(utterance, warn);
    utterance.words.forEach((word, at) => {
      const token = utterance.tokens[word.token];
      if (token.notes?.uninflected) word.spoken = inflect(word, token, lexicon, warn);
      const found = lookUp(`${word.letter ? "LETTER" : token.upos} ${word.spoken}`);
      tag(token, found, at === 0);
      const given = givenFor(word, token);
      ({ syllables: word.syllables, ipa: word.ipa, pinned: word.pinned } = given ?? found);
      if (!given) word.morphs = found.morphs;
    });
  };
}
