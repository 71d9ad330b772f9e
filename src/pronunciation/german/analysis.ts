import type { Morphs } from "../../utterance/concept.js";
import { type Part, splitCompound } from "./compounds.js";
import { type Entry, isBound, type Lexicon, type Reading } from "./lexicon.js";
import { demote, symbolsOf, withStress } from "./sampa.js";

export interface Analysis {
  morphs: Morphs;
  /** That of the word's last stem. */
  entry: Entry | undefined;
  /** Known only for a word of one stem. */
  lemma: string | undefined;
}

/** `tag` chooses among homographs. It may be empty, or LETTER. */
export type Analyzer = (word: string, tag: string) => Analysis;

/** Lower case, with no diacritics but the umlaut's. */
function regular(word: string): string {
  return word
    .toLowerCase()
    .normalize("NFKD")
    .replace(/(?<![aou])\u0308|(?!\u0308)\p{M}/gu, "")
    .normalize();
}

function chooseReading(readings: Reading[], word: string, tag: string): Reading | undefined {
  const capital = word !== word.toLowerCase();
  return (
    readings.find(({ entry }) => entry.tag === tag) ??
    readings.find(({ entry }) => /^(DET|AUX|NUM)$/.test(entry.tag)) ??
    readings.find(({ entry }) => (entry.tag === "NOUN") === capital) ??
    readings[0]
  );
}

export function createAnalyzer(lexicon: Lexicon, spell: (stem: string) => string): Analyzer {
  const sampaOf = ({ sampa, spelling, entry }: Part): string =>
    entry?.tag === "WEAK" ? entry.stem.sampa : withStress(sampa ?? spell(spelling), lexicon.weak);

  /** A compound has its stress on the first stem; a string of letters or of simple words, on the last. */
  const fromParts = (parts: Part[], lastIsStrongest: boolean): Analysis => {
    const sounds = parts.map(sampaOf);
    const last = parts.at(-1)?.entry;
    const isStressed = (sampa: string): boolean => sampa.includes("'");
    const main =
      lastIsStrongest || last?.tag === "LETTER"
        ? sounds.findLastIndex(isStressed)
        : sounds.findIndex(isStressed);
    const sampa = sounds
      .map((each, at) => (at === main ? each : demote(each)))
      .filter(Boolean)
      .join("-");
    const first = parts.length > 1 ? parts[0].entry : undefined;
    const feats = {
      Modifier: first && !isBound(first) ? first.lemma : "None",
      Clitic: last?.feats.Clitic ?? "No",
    };
    return {
      morphs: { symbols: symbolsOf(sampa), feats },
      entry: last,
      lemma: parts.length === 1 ? last?.lemma : undefined,
    };
  };

  const lettersOf = (word: string): Part[] =>
    [...word].flatMap(
      (letter) => lexicon.forms.get(letter)?.filter(({ entry }) => entry.tag === "LETTER") ?? [],
    );

  const partsOf = (written: string, tag: string): Part[] => {
    const word = regular(written);
    const known = chooseReading(lexicon.forms.get(word) ?? [], written, tag);
    if (known) return [known];
    const initialism = written.length <= 3 && written === written.toUpperCase();
    return initialism || !/[aeiouyäöü]/.test(word) ? lettersOf(word) : splitCompound(word, lexicon);
  };

  return (word, tag) => {
    const pieces = word.replace(/['’]/g, "").match(/[\p{L}\p{M}]+|\d+/gu) ?? [];
    const parts = pieces.flatMap((piece) => partsOf(piece, tag));
    return fromParts(parts, word.includes(" ") && pieces.length === parts.length);
  };
}
