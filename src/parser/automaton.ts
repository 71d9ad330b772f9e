import { begin, type Side } from "../grammar/configuration.js";
import type { Grammar, Pattern, TaggedWord } from "../grammar/grammar.js";
import { type FeatureMap, featuresOf, outwardFeatures } from "../grammar/unify.js";
import type { Features } from "../utterance/utterance.js";
import { OverBudget } from "./budget.js";
import { intern } from "./intern.js";
import { type Member, Members, type Offer } from "./members.js";
import { NONE, PairTable, UNKNOWN } from "./pair-table.js";
import { behaviour, CategoryView, viewCategories } from "./views.js";

// The grammar as a deterministic automaton, built only as far as the text needs it. A state holds
// every way in which the rules can account for the dependents so far. A tree therefore has one path
// through it however many rules license that tree, which is what makes the counts exact.

// States and outwards are numbers, so that a known move is found without fetching any object. `NONE` is neither.

export type State = number;
/** Every face that the rules allow a finished phrase. */
export type Outward = number;

/** A word, reduced to what the grammar can see. */
export interface Signature {
  id: number;
  category: Category;
  features: FeatureMap;
  start: State;
  /** What it shows to a regent, by the rule that it satisfies and that rule's bindings. */
  faces: Map<number, Face>;
}

/** Features that a finished phrase shows to a regent. */
interface Face {
  id: number;
  features: FeatureMap;
}

interface Appearance {
  category: Category;
  faces: readonly Face[];
}

interface Category {
  name: string;
  view: CategoryView;
  /** The relations in which it can be a dependent, and all their patterns. */
  labels: readonly number[];
  patterns: ReadonlySet<Pattern>;
  signatures: WeakMap<Features, Map<string, Signature>>;
}

/** Sorted by id, without repeats. Most lists already are. */
function distinct<T extends { id: number }>(all: T[]): T[] {
  if (all.every((one, at) => at === 0 || all[at - 1].id < one.id)) return all;
  return all.sort((a, b) => a.id - b.id).filter((one, at) => one !== all[at - 1]);
}

function idsOf(sorted: readonly { id: number }[]): string {
  let key = "";
  for (const { id } of sorted) key += String.fromCharCode(id & 0xffff, id >>> 16);
  return key;
}

function featuresKey(category: string, features: FeatureMap): string {
  let key = category;
  for (const [feature, value] of features) key += `\t${feature}\t${value}`;
  return key;
}

export class Automaton {
  /** Grows with all that is remembered, so that the owner can start afresh when it is too much. */
  size = 0;
  /** How many more steps the present parse may spend on new states and moves. */
  allowance = 0;

  private readonly views: Map<string, CategoryView>;
  private readonly categories = new Map<string, Category>();
  private readonly signatures = new Map<string, Signature>();
  private readonly members: Members;
  private readonly states = new Map<string, State>();
  private readonly faces = new Map<string, Face>();
  private readonly facesByFeatures = new Map<string, Face>();
  private readonly outwards = new Map<string, Outward>();
  private readonly offers = new Map<string, number>();
  private readonly membersByState: (readonly Member[])[] = [];
  private readonly appearances: Appearance[] = [];
  private readonly offersById: Offer[] = [];
  /** By outward and relation: the offer. */
  private readonly offered = new PairTable();
  /** By state, and by offer and side: the next state. */
  private readonly moves = new PairTable();
  /** By state and signature: the outward. */
  private readonly endings = new PairTable();

  constructor(private readonly grammar: Grammar) {
    this.members = new Members(grammar.rules.length);
    this.views = viewCategories(grammar);
  }

  signatureOf(word: TaggedWord): Signature {
    const category = this.categories.get(word.upos) ?? this.newCategory(word.upos);
    let bySpelling = category.signatures.get(word.feats);
    if (!bySpelling) {
      bySpelling = new Map();
      category.signatures.set(word.feats, bySpelling);
    }
    const spelling = category.view.spellingKey(word);
    let signature = bySpelling.get(spelling);
    if (!signature) {
      signature = this.newSignature(category, category.view.reduce(featuresOf(word)));
      bySpelling.set(spelling, signature);
    }
    return signature;
  }

  /** The state after one more dependent, in the relation with the index `label`. */
  move(from: State, side: Side, label: number, dependent: Outward): State {
    let offer = this.offered.get(dependent, label);
    if (offer === UNKNOWN) offer = this.offered.set(dependent, label, this.newOffer(dependent, label));
    if (offer === NONE) return NONE;
    const key = 2 * offer + side;
    const known = this.moves.get(from, key);
    return known !== UNKNOWN
      ? known
      : this.moves.set(from, key, this.newMove(from, side, this.offersById[offer]));
  }

  /** What a word shows to its regent if it takes no more dependents. */
  end(state: State, word: Signature): Outward {
    const known = this.endings.get(state, word.id);
    return known !== UNKNOWN ? known : this.endings.set(state, word.id, this.newEnding(state, word));
  }

  /** The relations in which a phrase of this category can be a dependent. */
  labelsOf(phrase: Outward): readonly number[] {
    return this.appearances[phrase].category.labels;
  }

  private newCategory(name: string): Category {
    const view = this.views.get(name) ?? new CategoryView();
    const patterns = new Set([...view.patterns.values()].flatMap((some) => [...some]));
    const category = { name, view, labels: [...view.patterns.keys()], patterns, signatures: new WeakMap() };
    this.categories.set(name, category);
    return category;
  }

  private newSignature(category: Category, features: FeatureMap): Signature {
    return intern(this.signatures, featuresKey(category.name, features), (id) => {
      const rules = this.grammar.byCategory.get(category.name) ?? [];
      this.size += 1 + rules.length;
      const start = this.stateOf(
        rules.flatMap((rule) => begin(rule, features) ?? []).map((one) => this.members.of(one)),
      );
      return { id, category, features, start, faces: new Map() };
    });
  }

  private stateOf(reached: Member[]): State {
    const members = distinct(reached);
    return intern(this.states, idsOf(members), (id) => {
      this.size += members.length;
      this.membersByState.push(members);
      return id;
    });
  }

  private newMove(from: State, side: Side, offer: Offer): State {
    const members = this.membersByState[from];
    const reached: Member[] = [];
    for (const member of members) {
      this.members.move(member, side, offer, reached);
      if (reached.length > this.allowance) throw new OverBudget();
    }
    this.allowance -= members.length + reached.length;
    this.size++;
    return reached.length > 0 ? this.stateOf(reached) : NONE;
  }

  private faceOf({ name, view, patterns }: Category, all: FeatureMap): Face {
    const features = view.reduce(all);
    return intern(this.facesByFeatures, featuresKey(name, features), () =>
      intern(this.faces, `${name}\t${behaviour(patterns, features)}`, (id) => ({ id, features })),
    );
  }

  private newEnding(state: State, { category, features, faces }: Signature): Outward {
    this.size++;
    const shown = this.grammar.byCategory.has(category.name) ? [] : [this.faceOf(category, features)];
    for (const { complete, rule, bindings } of this.membersByState[state]) {
      if (!complete) continue;
      const make = (): Face =>
        this.faceOf(category, outwardFeatures(rule.regent, features, bindings.bindings));
      shown.push(intern(faces, this.members.outwardKey(rule, bindings), make));
    }
    if (shown.length === 0) return NONE;
    const sorted = distinct(shown);
    return intern(this.outwards, idsOf(sorted), () => this.appearances.push({ category, faces: sorted }) - 1);
  }

  private newOffer(dependent: Outward, label: number): number {
    const { category, faces } = this.appearances[dependent];
    const patterns = category.view.patterns.get(label) ?? [];
    const fitting = new Map(faces.map(({ features }) => [behaviour(patterns, features), features]));
    fitting.delete("");
    if (fitting.size === 0) return NONE;
    const relation = this.grammar.relations[label];
    const offer: Offer = { relation, category: category.name, faces: [...fitting.values()], matches: [] };
    const key = `${label} ${category.name} ${[...fitting.keys()].sort().join("\n")}`;
    return intern(this.offers, key, () => this.offersById.push(offer) - 1);
  }
}
