import type { Place } from "../utterance/errors.js";
import type { Features } from "../utterance/utterance.js";
import type { Name, Operator, Repeat } from "./ast.js";

// A grammar with its includes read and its macros expanded. Rules share what came from one macro.

export interface Constraint {
  feature: string;
  operator: Operator;
  /** The constants, of which any will do. Empty where the value is a variable. */
  values: ReadonlySet<string>;
  variable?: string;
  place: Required<Place>;
}

/** A category with constraints: a rule's regent, or one alternative for a dependent. */
export interface Pattern {
  category: string;
  constraints: readonly Constraint[];
  place: Required<Place>;
}

export interface Alternative {
  /** Left out, the relation is `dep` and the orderings use the category. */
  label: string | undefined;
  pattern: Pattern;
}

export interface Slot {
  name: string | undefined;
  alternatives: readonly Alternative[];
  repeat: Repeat;
  place: Required<Place>;
}

export interface Ordering {
  before: Name;
  after: Name;
}

/** A written rule whose regent has several alternatives gives one of these for each. */
export interface Rule {
  /** Its index in the grammar. */
  id: number;
  regent: Pattern;
  slots: readonly Slot[];
  orderings: readonly Ordering[];
  /** The presence features that some rule asks of this category. */
  shows: ReadonlySet<string>;
  place: Required<Place>;
}

export interface Grammar {
  rules: readonly Rule[];
  /** A category that is not here is a leaf. */
  byCategory: ReadonlyMap<string, readonly Rule[]>;
  /** Every relation that some rule has. */
  relations: readonly string[];
}

/** What a grammar sees of a token. */
export interface TaggedWord {
  form: string;
  lemma: string;
  upos: string;
  feats: Features;
}

export const SELF = "self";
export const UNLABELLED = "dep";

/** `+case` is the constraint `+case==Yes`. A word gets that feature from having such a dependent. */
export const PRESENT = "Yes";
export const presenceOf = (dependent: string): string => `+${dependent}`;
export const isPresence = (feature: string): boolean => feature.startsWith("+");

export const relationOf = ({ label }: Alternative): string => label ?? UNLABELLED;

/** The names by which an ordering may mean the words that fill this alternative. */
export function namesOf(slot: Slot, { label, pattern }: Alternative): string[] {
  const own = label ?? pattern.category;
  return slot.name === undefined ? [own] : [own, slot.name];
}

/** The grammar's relation for a treebank's: the same, or else the same without its subtype. */
export function nearestRelation({ relations }: Grammar, relation: string): string {
  return relations.includes(relation) ? relation : relation.split(":")[0];
}

export const nameRule = ({ place }: Rule): string => `${place.file}:${place.line}`;
