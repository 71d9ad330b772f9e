import type { Context } from "../stage.js";
import { readClasses } from "../table.js";

/** The classes of `lexicon/<lang>/prosody.tsv`. The English file explains them. */
const WORD_CLASSES = [
  "weak",
  "strong",
  "light",
  "setting",
  "deictic",
  "period",
  "enclitic",
  "negation",
  "wh",
  "whAdverb",
  "disjunction",
  "vague",
  "tag",
  "auxiliary",
  "subordinator",
  "focusing",
  "additive",
  "rejecting",
  "replacing",
  "correcting",
  "reporting",
  "address",
  "afterthought",
  "attributive",
  "unstressedName",
  "direction",
  "genitive",
  "particle",
  "motion",
  "steering",
  "adverbParticle",
  "subordinatingNoun",
] as const;

/** The roles of `lexicon/relations.tsv`. */
const ROLES = [
  "proclitic",
  "premodifier",
  "continuation",
  "particle",
  "complement",
  "subject",
  "verbGroup",
  "clause",
  "projection",
  "alternative",
] as const;

export const FUNCTION_TAGS: ReadonlySet<string> = new Set([
  "DET",
  "ADP",
  "PRON",
  "AUX",
  "PART",
  "CCONJ",
  "SCONJ",
]);

type Flags<Name extends string> = Readonly<Record<Name, boolean>>;
export type WordClasses = Flags<(typeof WORD_CLASSES)[number]>;
export type Roles = Flags<(typeof ROLES)[number]>;

/** A relation without its subtype, and what the rules make of it. */
export interface Relation {
  name: string;
  roles: Roles;
}

/** What the prosody rules know of a language. */
export interface Classes {
  /** By the first of the two forms that is listed. */
  ofWord(form: string, otherForm: string): WordClasses;
  ofRelation(label: string): Relation;
  /** The tag of a function word that came without one. */
  tagOf(form: string): string | undefined;
  members(name: "opposites" | "endings"): ReadonlySet<string>;
}

type Members = (name: string) => ReadonlySet<string>;

function flagsOf<Name extends string>(names: readonly Name[], members: Members, key: string): Flags<Name> {
  return Object.fromEntries(names.map((name) => [name, members(name).has(key)])) as Flags<Name>;
}

function index<Name extends string>(names: readonly Name[], members: Members): Map<string, Flags<Name>> {
  const keys = new Set(names.flatMap((name) => [...members(name)]));
  return new Map([...keys].map((key) => [key, flagsOf(names, members, key)]));
}

/** Labels come from the user's grammar or treebank, so their cache has a bound. */
const MOST_LABELS = 500;

export async function loadClasses({ assets, settings }: Context): Promise<Classes> {
  const files = [`lexicon/${settings.lang}/prosody.tsv`, "lexicon/relations.tsv"];
  const [words, relations] = (await Promise.all(files.map((file) => assets.text(file)))).map(readClasses);
  const byForm = index(WORD_CLASSES, words);
  const byLabel = index(ROLES, relations);
  const noClass = flagsOf(WORD_CLASSES, words, "");
  const noRole = flagsOf(ROLES, relations, "");
  const known = new Map<string, Relation>();
  return {
    ofWord: (form, otherForm) =>
      byForm.get(form) ?? (otherForm === form ? noClass : (byForm.get(otherForm) ?? noClass)),
    ofRelation(label) {
      let relation = known.get(label);
      if (!relation) {
        const name = label.split(":")[0];
        relation = { name, roles: byLabel.get(label) ?? byLabel.get(name) ?? noRole };
        if (known.size < MOST_LABELS) known.set(label, relation);
      }
      return relation;
    },
    tagOf: (form) => [...FUNCTION_TAGS].find((tag) => words(tag).has(form)),
    members: words,
  };
}
