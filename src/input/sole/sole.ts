import { wrongCall } from "../../utterance/errors.js";
import type { Language } from "../../utterance/sentence.js";
import type { Context, Input, Segmenter } from "../../utterance/stage.js";
import { readRows } from "../../utterance/table.js";
import { loadToneGroups, type ToneGroups } from "../../utterance/tobi-groups.js";
import { NO_HEAD, newUtterance, type Token, type Utterance } from "../../utterance/utterance.js";
import { readXml } from "../../utterance/xml.js";
import { wholeDocumentReader } from "../whole.js";
import { type Entry, readSoleDocument, type SoleUtterance, soleError } from "./document.js";
import { readLabels } from "./notes.js";
import { type Arcs, applyTrees, isWord, readCategories } from "./syntax.js";
import { tokenizeEntries } from "./tokens.js";

const LONGEST_ENDING = 6;

/** There is no Greek tagger, so untagged words are looked up by their form or ending. */
async function loadGreekTags({ assets }: Context): Promise<(form: string) => string> {
  const rows = readRows(await assets.text("lexicon/el/tags.tsv"));
  const tags = new Map(
    rows.flatMap(({ cells: [tag, members] }) => members.split(" ").map((member) => [member, tag])),
  );
  return (form) => {
    const word = form.toLowerCase();
    const endings = Array.from(
      { length: LONGEST_ENDING },
      (_, cut) => `-${word.slice(cut - LONGEST_ENDING)}`,
    );
    return (
      [word, ...endings].map((key) => tags.get(key)).find(Boolean) ?? (/^\d/.test(word) ? "NUM" : "NOUN")
    );
  };
}

function checkLanguage(utterances: SoleUtterance[], lang: Language): void {
  const entries = utterances.flatMap((utterance) => utterance.entries);
  const mostly = (letter: RegExp): boolean =>
    entries.filter(({ texts }) => texts.some(({ text }) => letter.test(text))).length > entries.length / 2;
  if (lang !== "el" && mostly(/\p{Script=Greek}/u))
    throw wrongCall("This document is in Greek. Give --lang el.");
  if (lang === "el" && mostly(/[À-ÿ]{2}/)) {
    throw soleError(
      entries[0].element,
      "The Greek is garbled, as from Windows-1253. Save the file as UTF-8.",
    );
  }
}

function applyLabels({ element }: Entry, tokens: Token[], groups: ToneGroups): void {
  const labels = readLabels(element, groups);
  const token = tokens.findLast(isWord);
  if (!token || Object.keys(labels).length === 0) return;
  const prominence = token.notes?.fixed?.prominence ?? labels.prominence;
  token.notes = { ...token.notes, fixed: { ...token.notes?.fixed, ...labels, prominence } };
}

/** Sets the arcs that stay inside the sentence. A mark hangs on the word before it. */
function attach(tokens: Token[], arcs: Arcs): void {
  const indexOf = new Map(tokens.map((token, at) => [token, at]));
  let lastWord = tokens.findIndex(isWord);
  tokens.forEach((token, at) => {
    if (isWord(token)) lastWord = at;
    else token.upos = "PUNCT";
    const arc = isWord(token) ? arcs.get(token) : { regent: tokens[lastWord], relation: "punct" };
    if (!arc) return;
    token.head = (arc.regent && indexOf.get(arc.regent)) ?? NO_HEAD;
    token.relation = token.head === NO_HEAD ? "root" : arc.relation;
  });
}

/** Reads SOLE, as Xydas, Spiliotopoulos and Kouroupetroglou extend it. */
export async function loadSole(context: Context, segmenter: Segmenter): Promise<Input> {
  const { lang } = context.settings;
  const categories = readCategories(await context.assets.text("lexicon/sole.tsv"));
  const groups = await loadToneGroups(context.assets);
  const guessTag = lang === "el" ? await loadGreekTags(context) : undefined;

  function toUtterance(tokens: Token[], arcs: Arcs, source: string): Utterance {
    const [{ start }, { end }] = [tokens[0], tokens[tokens.length - 1]];
    const utterance = newUtterance(source.slice(start, end), start, lang, tokens);
    // Where the trees leave words out and the language has a parser, it takes the whole sentence.
    utterance.parsed = !!guessTag || tokens.filter(isWord).every((token) => arcs.has(token));
    if (utterance.parsed) attach(tokens, arcs);
    if (!guessTag) return utterance;
    for (const token of tokens) {
      token.upos ||= guessTag(token.form);
      token.lemma = token.form.toLowerCase();
    }
    return utterance;
  }

  function read(source: string): Utterance[] {
    const given = readSoleDocument(readXml(source, "SOLE"));
    checkLanguage(given, lang);
    const utterances = given.flatMap(({ entries, roots }) => {
      const { sentences, tokensOf } = tokenizeEntries(entries, source, segmenter, lang === "el");
      const arcs = applyTrees(roots, tokensOf, categories);
      for (const entry of entries) applyLabels(entry, tokensOf(entry), groups);
      return sentences.map((tokens) => toUtterance(tokens, arcs, source));
    });
    if (utterances.length > 0) utterances[0].opensBlock = true;
    return utterances;
  }

  return () => wholeDocumentReader(read);
}
