import { readRows } from "../../utterance/table.js";
import type { Features } from "../../utterance/utterance.js";
import { type Form, hasAll, type Inflection, readFeatures } from "./inflection.js";

export interface Entry {
  stem: Form;
  lemma: string;
  /** A Universal Dependencies tag, or LETTER, PREFIX or WEAK. */
  tag: string;
  paradigms: string[];
  feats: Features;
}

/** One form of an entry. */
export interface Reading extends Form {
  entry: Entry;
}

export interface Lexicon {
  /** By their spelling in lower case. */
  forms: ReadonlyMap<string, Reading[]>;
  /** The forms that may stand before a compound's last stem. */
  modifiers: ReadonlyMap<string, Reading[]>;
  /** The SAMPA of the prefixes that never take the stress. */
  weak: string[];
  inflect(lemma: string, tag: string, feats: Features): Reading | undefined;
}

export const isBound = ({ tag }: Entry): boolean => tag === "PREFIX" || tag === "WEAK";

/** What a lemma has where the input is silent. */
const UNMARKED: Features = { Number: "Sing", Tense: "Pres" };
export const COMPOUNDING = new Set(["NOUN", "PROPN", "ADJ", "VERB", "ADV", "NUM"]);

function readEntry([written, sampa, tag, paradigms, feats, lemma]: string[]): Entry {
  return {
    stem: { spelling: written.split("|")[0], sampa: sampa === "-" ? "" : sampa },
    lemma: lemma ?? written.replace("|", ""),
    tag,
    paradigms: paradigms ? paradigms.split(" ") : [],
    feats: readFeatures(feats),
  };
}

function index(entries: Entry[], formsOf: (entry: Entry) => Form[]): Map<string, Reading[]> {
  const readings = new Map<string, Reading[]>();
  for (const entry of entries) {
    for (const form of formsOf(entry)) {
      const key = form.spelling.toLowerCase();
      const alike = readings.get(key) ?? [];
      if (alike.at(-1)?.entry !== entry) readings.set(key, [...alike, { ...form, entry }]);
    }
  }
  return readings;
}

export function readLexicon(table: string, inflection: Inflection): Lexicon {
  const entries = readRows(table).map(({ cells }) => readEntry(cells));
  const formsOf = ({ stem, paradigms }: Entry): Form[] => inflection.forms(stem, paradigms);
  const modifiersOf = (entry: Entry): Form[] => {
    if (entry.tag === "NOUN") return [...formsOf(entry), ...inflection.forms(entry.stem, ["link"])];
    return isBound(entry) || COMPOUNDING.has(entry.tag) ? [entry.stem] : [];
  };
  return {
    forms: index(
      entries.filter((entry) => !isBound(entry)),
      formsOf,
    ),
    modifiers: index(entries, modifiersOf),
    weak: entries.filter(({ tag }) => tag === "WEAK").map(({ stem }) => stem.sampa),
    inflect(lemma, tag, given) {
      const feats = { ...(given.Person || given.Case ? UNMARKED : {}), ...given };
      const named = entries.filter(
        (entry) => entry.lemma.toLowerCase() === lemma.toLowerCase() && !isBound(entry),
      );
      const tagged = named.filter((entry) => entry.tag === tag);
      const fitting = tagged.length > 0 ? tagged : named;
      const irregular = fitting.find(
        ({ stem, lemma, feats: own }) => !lemma.startsWith(stem.spelling) && hasAll(feats, own),
      );
      const entry = irregular ?? fitting[0];
      return entry && { ...inflection.inflect(entry.stem, entry.paradigms, feats), entry };
    },
  };
}
