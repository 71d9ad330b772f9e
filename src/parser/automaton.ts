import {
  advance,
  begin,
  type Configuration,
  isComplete,
  keyOf,
  type Side,
} from "../grammar/configuration.js";
import type { Grammar, Pattern, TaggedWord } from "../grammar/grammar.js";
import { type FeatureMap, featuresOf, outwardFeatures } from "../grammar/unify.js";
import type { Features } from "../utterance/utterance.js";
import { OverBudget } from "./budget.js";
import { behaviour, CategoryView, viewCategories } from "./views.js";

// The grammar as a deterministic automaton, built only as far as the text needs it. A state holds
// every way in which the rules can account for the dependents so far. A tree therefore has one path
// through it however many rules license that tree, which is what makes the counts exact.

export interface State {
  id: number;
  configurations: readonly Configuration[];
  /** By offer and side. Null where no rule takes the dependent. */
  moves: Map<number, State | null>;
  /** By signature. Null where no rule is complete. */
  endings: Map<Signature, Outward | null>;
}

/** A word, reduced to what the grammar can see. */
export interface Signature {
  category: Category;
  features: FeatureMap;
  start: State;
  /** What it shows to a regent, by the rule that it satisfies and that rule's bindings. */
  faces: Map<string, Face>;
}

/** Features that a finished phrase shows to a regent. */
interface Face {
  id: number;
  features: FeatureMap;
}

/** Every face that the rules allow a finished phrase. */
export interface Outward {
  id: number;
  category: Category;
  faces: readonly Face[];
  /** By relation. Null where it fits no pattern. */
  offers: (Offer | null | undefined)[];
}

/** A finished phrase as a dependent in one relation. */
interface Offer {
  id: number;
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

function intern<T>(known: Map<string, T>, key: string, make: (id: number) => T): T {
  let value = known.get(key);
  if (value === undefined) {
    value = make(known.size);
    known.set(key, value);
  }
  return value;
}

const idsOf = (members: Iterable<{ id: number }>): string =>
  Array.from(members, ({ id }) => id)
    .sort()
    .join();

export class Automaton {
  /** Grows with all that is remembered, so that the owner can start afresh when it is too much. */
  size = 0;
  /** How many more configurations the present parse may work out. */
  allowance = 0;

  private readonly views: Map<string, CategoryView>;
  private readonly categories = new Map<string, Category>();
  private readonly signatures = new Map<string, Signature>();
  private readonly configurations = new Map<string, { id: number; configuration: Configuration }>();
  private readonly states = new Map<string, State>();
  private readonly faces = new Map<string, Face>();
  private readonly outwards = new Map<string, Outward>();
  private readonly offers = new Map<string, Offer>();

  constructor(private readonly grammar: Grammar) {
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
  move(from: State, side: Side, label: number, dependent: Outward): State | null {
    let offer = dependent.offers[label];
    if (offer === undefined) offer = this.newOffer(dependent, label);
    if (offer === null) return null;
    const key = offer.id * 2 + side;
    let to = from.moves.get(key);
    if (to === undefined) {
      to = this.newMove(from, side, label, dependent.category, offer);
      from.moves.set(key, to);
    }
    return to;
  }

  /** What a word shows to its regent if it takes no more dependents. */
  end(state: State, word: Signature): Outward | null {
    let outward = state.endings.get(word);
    if (outward === undefined) {
      outward = this.newEnding(state, word);
      state.endings.set(word, outward);
    }
    return outward;
  }

  private newCategory(name: string): Category {
    const view = this.views.get(name) ?? new CategoryView();
    const patterns = new Set([...view.patterns.values()].flatMap((some) => [...some]));
    const category = { name, view, labels: [...view.patterns.keys()], patterns, signatures: new WeakMap() };
    this.categories.set(name, category);
    return category;
  }

  private newSignature(category: Category, features: FeatureMap): Signature {
    return intern(this.signatures, JSON.stringify([category.name, ...features]), () => {
      const rules = this.grammar.byCategory.get(category.name) ?? [];
      this.size += 1 + rules.length;
      const start = this.stateOf(rules.flatMap((rule) => begin(rule, features) ?? []));
      return { category, features, start, faces: new Map() };
    });
  }

  private stateOf(configurations: Configuration[]): State {
    const members = new Set(
      configurations.map((configuration) =>
        intern(this.configurations, keyOf(configuration), (id) => ({ id, configuration })),
      ),
    );
    return intern(this.states, idsOf(members), (id) => {
      this.size += members.size;
      const distinct = Array.from(members, ({ configuration }) => configuration);
      return { id, configurations: distinct, moves: new Map(), endings: new Map() };
    });
  }

  private newMove(from: State, side: Side, label: number, { name }: Category, offer: Offer): State | null {
    const relation = this.grammar.relations[label];
    const reached: Configuration[] = [];
    for (const configuration of from.configurations) {
      for (const { features } of offer.faces) {
        const steps = advance(configuration, side, relation, name, features);
        for (const { next } of steps) reached.push(next);
        this.allowance -= steps.length;
        if (this.allowance < 0) throw new OverBudget();
      }
    }
    this.size++;
    return reached.length > 0 ? this.stateOf(reached) : null;
  }

  private faceOf(category: Category, features: FeatureMap): Face {
    const key = `${category.name}\t${behaviour(category.patterns, features)}`;
    return intern(this.faces, key, (id) => ({ id, features }));
  }

  private newEnding(state: State, { category, features, faces }: Signature): Outward | null {
    this.size++;
    const shown = new Set<Face>();
    if (!this.grammar.byCategory.has(category.name)) shown.add(this.faceOf(category, features));
    for (const { rule, bindings } of state.configurations.filter(isComplete)) {
      const make = (): Face => this.faceOf(category, outwardFeatures(rule.regent, features, bindings));
      shown.add(intern(faces, `${rule.id} ${bindings.key}`, make));
    }
    if (shown.size === 0) return null;
    return intern(this.outwards, idsOf(shown), (id) => ({ id, category, faces: [...shown], offers: [] }));
  }

  private newOffer(outward: Outward, label: number): Offer | null {
    const patterns = outward.category.view.patterns.get(label) ?? [];
    const faces = new Map(outward.faces.map((face) => [behaviour(patterns, face.features), face]));
    faces.delete("");
    const key = JSON.stringify([label, outward.category.name, [...faces.keys()].sort()]);
    const offer =
      faces.size > 0 ? intern(this.offers, key, (id) => ({ id, faces: [...faces.values()] })) : null;
    outward.offers[label] = offer;
    return offer;
  }
}
