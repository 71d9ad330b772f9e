import type { Highlight, TokenNotes, TokenRange } from "../../utterance/concept.js";
import { primaryLanguage } from "../../utterance/markup-values.js";
import type { BreakIndex } from "../../utterance/sentence.js";
import type { Features, Fixed, Token } from "../../utterance/utterance.js";
import { xSampaToIpa } from "../../utterance/x-sampa.js";
import type { XmlElement } from "../../utterance/xml.js";
import { fault } from "./schema.js";
import { isPunctuation } from "./tokens.js";

const BREAKS: Record<string, BreakIndex> = { none: 1, minor: 3, major: 4 };

/** Elements are read innermost first, so what a token already has wins. */
function note(token: Token, notes: TokenNotes, fixed: Fixed = {}): void {
  token.notes = { ...notes, ...token.notes, fixed: { ...fixed, ...token.notes?.fixed } };
}

function readFeatures(element: XmlElement): Features {
  const pairs = (element.attributes.feats ?? "").split(/[|\s]+/).filter((pair) => pair && pair !== "_");
  const odd = pairs.find((pair) => !/^[^=]+=[^=]+$/.test(pair));
  if (odd) throw fault(element, `"${odd}" is no feature. Write feats as in "Case=Dat|Number=Plur".`);
  return Object.fromEntries(pairs.map((pair) => pair.split("=")));
}

/** What `<w>` and `<lemma>` say of their tokens. */
export function annotateWord(element: XmlElement, tokens: Token[], lang: string): void {
  const { name, attributes } = element;
  const { pos = "", lemma, sampa, ipa = sampa && xSampaToIpa(sampa) } = attributes;
  const spoken = tokens.filter((token) => !isPunctuation(token));
  if (tokens.length === 0) throw fault(element, `<${name}> is empty. Write its word, or use <trace/>.`);
  if (name === "lemma" && lang !== "de") {
    throw fault(element, "Only German is inflected. Write the word's form in a <w> instead.");
  }
  const sounds = ipa?.trim().split(/\s+/);
  if (sounds && spoken.length > 1 && sounds.length !== spoken.length) {
    const remedy = "Part the sounds of each word with a space.";
    throw fault(element, `There are ${spoken.length} words, but sounds for ${sounds.length}. ${remedy}`);
  }
  const feats = readFeatures(element);
  spoken.forEach((token, at) => {
    const own =
      lemma ?? (name === "lemma" ? token.form : pos && lang !== "de" ? token.form.toLowerCase() : "");
    Object.assign(token, { upos: pos || token.upos, lemma: own, feats });
    if (name === "lemma") note(token, { uninflected: true });
    if (sounds) note(token, {}, { ipa: spoken.length > 1 ? sounds[at] : sounds.join("") });
  });
}

/** What any element inside a sentence says of the tokens that it covers. */
export function annotate({ attributes }: XmlElement, tokens: Token[], lang: string): void {
  const notes: TokenNotes = {};
  const fixed: Fixed = {};
  for (const flag of ["deixis", "topic"] as const)
    if (attributes[flag]) notes[flag] = attributes[flag] === "yes";
  if (attributes.given) fixed.status = attributes.given === "yes" ? "given" : "new";
  if (attributes.new === "yes") fixed.status = "new";
  const tag = attributes["xml:lang"];
  if (tag) fixed.lang = primaryLanguage(tag) === lang ? undefined : tag;
  if (attributes.domain) notes.domain = attributes.domain;
  const last = tokens.findLast((token) => !isPunctuation(token));
  let inside = last !== undefined;
  for (const token of tokens) {
    inside &&= token !== last;
    note(token, attributes.domain && inside ? { ...notes, joined: true } : notes, fixed);
  }
  const level = attributes.break ?? (attributes.enumeration && "minor");
  if (last && level) note(last, {}, { break: BREAKS[level] });
}

export function highlightOf({ attributes }: XmlElement, range: TokenRange, contrasted: boolean): Highlight[] {
  const fixed: Fixed = {};
  if (attributes.focus === "yes") fixed.focus = true;
  if (attributes.emph === "yes") fixed.prominence = 2;
  if (contrasted) fixed.status = "contrast";
  return Object.keys(fixed).length > 0 ? [{ ...range, fixed }] : [];
}
