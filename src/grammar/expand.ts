import { CaesuraError, describePlace, type Place } from "../utterance/errors.js";
import type {
  BodyItem,
  ConstraintNode,
  MacroNode,
  Name,
  OrderNode,
  PresenceNode,
  RuleNode,
  SlotNode,
  Term,
} from "./ast.js";
import {
  type Alternative,
  type Constraint,
  type Grammar,
  isPresence,
  namesOf,
  type Ordering,
  PRESENT,
  presenceOf,
  type Rule,
  relationOf,
  SELF,
  type Slot,
} from "./grammar.js";
import { groupBy } from "./group.js";

/** Macros that call macros can double a grammar at each step, so its expansion is bounded. */
const MOST_PARTS = 500_000;
const DEEPEST_CALL = 32;
const MOST_SLOTS = 500;

interface Body {
  slots: Slot[];
  orderings: Ordering[];
}

const fault = (problem: string, place: Place): CaesuraError => new CaesuraError("grammar", problem, place);

/** The macro that a slot calls, where the slot is nothing but that call. */
function bareCall({ name, choice, repeat }: SlotNode): Name | undefined {
  const [{ label, atom, constraints }] = choice;
  const bare = !name && !repeat && choice.length === 1 && !label && constraints.length === 0;
  return bare && atom.kind === "macro" ? atom : undefined;
}

function checkVariables(constraints: readonly Constraint[]): void {
  const bound = new Map<string, string>();
  for (const { feature, operator, variable, place } of constraints) {
    if (variable === undefined || operator === "!=") continue;
    const other = bound.get(feature) ?? variable;
    if (other !== variable) throw fault(`${feature} is already $${other} here. Use one variable.`, place);
    bound.set(feature, variable);
  }
}

class Expander {
  private readonly macros = new Map<string, MacroNode>();
  private readonly bodies = new Map<string, Body>();
  private readonly calling: string[] = [];
  private parts = 0;

  define(macro: MacroNode): void {
    const earlier = this.macros.get(macro.name);
    if (earlier) {
      throw fault(`@${macro.name} is already defined at ${describePlace(earlier.place)}.`, macro.place);
    }
    this.macros.set(macro.name, macro);
  }

  spend(parts: number, place: Place): void {
    this.parts += parts;
    if (this.parts > MOST_PARTS) throw fault(`The grammar expands to more than ${MOST_PARTS} parts.`, place);
  }

  body(items: BodyItem[]): Body {
    const parts = items.map((item): Body => {
      if (item.kind === "order") return { slots: [], orderings: this.orderings(item) };
      const call = bareCall(item);
      if (call) return this.call(call);
      const { name, choice, repeat, place } = item;
      return {
        slots: [{ name: name?.text, alternatives: this.choice(choice), repeat, place }],
        orderings: [],
      };
    });
    return { slots: parts.flatMap((part) => part.slots), orderings: parts.flatMap((part) => part.orderings) };
  }

  /** A label holds for the alternatives after it, until the next label. */
  choice(terms: Term[]): Alternative[] {
    let label: string | undefined;
    return terms.flatMap((term) => {
      label = term.label?.text ?? label;
      const added = term.constraints.map((constraint) => this.constraint(constraint));
      return this.alternativesOf(term).map(({ label: inner, pattern }) => {
        this.spend(1 + added.length, term.place);
        if (added.length === 0) return { label: inner ?? label, pattern };
        const constraints = [...pattern.constraints, ...added];
        checkVariables(constraints);
        return { label: inner ?? label, pattern: { ...pattern, constraints } };
      });
    });
  }

  private alternativesOf({ atom }: Term): readonly Alternative[] {
    if (atom.kind === "group") return this.choice(atom.choice);
    if (atom.kind === "name") {
      return [{ label: undefined, pattern: { category: atom.text, constraints: [], place: atom.place } }];
    }
    const { slots, orderings } = this.call(atom);
    if (slots.length === 1 && orderings.length === 0 && !slots[0].repeat) return slots[0].alternatives;
    throw fault(`@${atom.text} is more than a choice, so it must stand alone between commas.`, atom.place);
  }

  private constraint(node: ConstraintNode | PresenceNode): Constraint {
    if ("dependent" in node) {
      const operator = node.present ? "==" : "!=";
      return {
        feature: presenceOf(node.dependent.text),
        operator,
        values: new Set([PRESENT]),
        place: node.place,
      };
    }
    const { feature, operator, value, place } = node;
    const common = { feature: feature.text, operator, place };
    if ("variable" in value) return { ...common, values: new Set(), variable: value.variable.text };
    const values = this.choice(value.choice).map(({ label, pattern }) => {
      if (label === undefined && pattern.constraints.length === 0) return pattern.category;
      throw fault(`A value of ${feature.text} can have no label or features of its own.`, place);
    });
    return { ...common, values: new Set(values) };
  }

  private orderings({ chains, place }: OrderNode): Ordering[] {
    return chains.flatMap((steps) =>
      steps.flatMap((step, at) => {
        const later = steps.slice(at + 1).flat();
        this.spend(step.length * later.length, place);
        return step.flatMap((before) => later.map((after) => ({ before, after })));
      }),
    );
  }

  private call({ text, place }: Name): Body {
    const body = this.bodies.get(text) ?? this.expandMacro({ text, place });
    this.spend(body.slots.length + body.orderings.length, place);
    return body;
  }

  private expandMacro({ text, place }: Name): Body {
    const macro = this.macros.get(text);
    if (!macro) throw fault(`No macro is called @${text}. Define it, or include the file that does.`, place);
    if (this.calling.includes(text)) throw fault(`@${text} is defined in terms of itself.`, place);
    if (this.calling.push(text) > DEEPEST_CALL)
      throw fault(`Macros nest more than ${DEEPEST_CALL} deep.`, place);
    const body = this.body(macro.body);
    this.calling.pop();
    this.bodies.set(text, body);
    return body;
  }
}

function checkOrderings({ slots, orderings }: Body, rule: RuleNode): void {
  const names = new Set([SELF]);
  for (const slot of slots) {
    for (const alternative of slot.alternatives)
      for (const name of namesOf(slot, alternative)) names.add(name);
  }
  for (const { before, after } of orderings) {
    const unknown = names.has(before.text) ? after : before;
    if (names.has(unknown.text)) continue;
    const problem = `"${unknown.text}" names no dependent of the rule at ${describePlace(rule.place)}.`;
    throw new CaesuraError("grammar-order", `${problem} It has: ${[...names].join(", ")}.`, unknown.place);
  }
}

function expandRule(expander: Expander, node: RuleNode): Omit<Rule, "id" | "shows">[] {
  const body = expander.body(node.body);
  if (body.slots.length > MOST_SLOTS) throw fault(`A rule may have ${MOST_SLOTS} dependents.`, node.place);
  const size = body.slots.reduce((sum, slot) => sum + slot.alternatives.length, 1);
  expander.spend(size, node.place);
  checkOrderings(body, node);
  return expander.choice(node.regent).map(({ label, pattern }) => {
    if (label !== undefined) throw fault(`A regent takes no label: remove "${label}:".`, node.place);
    const presence = pattern.constraints.find(({ feature }) => isPresence(feature));
    if (presence) throw fault("A regent's own dependents are listed after the arrow.", presence.place);
    return { regent: pattern, ...body, place: node.place };
  });
}

/** For each category, the presence features that are asked of it. */
function presencesAsked(alternatives: Alternative[]): Map<string, Set<string>> {
  const asked = new Map<string, Set<string>>();
  for (const { category, constraints } of new Set(alternatives.map(({ pattern }) => pattern))) {
    const features = asked.get(category) ?? new Set();
    for (const { feature } of constraints) if (isPresence(feature)) features.add(feature);
    asked.set(category, features);
  }
  return asked;
}

/** Expands the macros, wherever they are defined, and checks what a parser could not do without. */
export function expand(statements: readonly (RuleNode | MacroNode)[]): Grammar {
  const expander = new Expander();
  for (const statement of statements) if (statement.kind === "macro") expander.define(statement);
  const drafts = statements.flatMap((node) => (node.kind === "rule" ? expandRule(expander, node) : []));
  const alternatives = [...new Set(drafts.flatMap(({ slots }) => slots))].flatMap(
    (slot) => slot.alternatives,
  );
  const asked = presencesAsked(alternatives);
  const rules = drafts.map(
    (draft, id): Rule => ({ ...draft, id, shows: asked.get(draft.regent.category) ?? new Set() }),
  );
  return {
    rules,
    byCategory: groupBy(rules, ({ regent }) => [regent.category]),
    relations: [...new Set(alternatives.map(relationOf))],
  };
}
