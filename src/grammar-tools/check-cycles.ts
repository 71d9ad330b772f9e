import type { Name } from "../grammar/ast.js";
import { type Grammar, nameRule, type Rule } from "../grammar/grammar.js";
import { error, type Finding } from "./diagnostic.js";
import { type Edge, orderGraph, type Position } from "./order.js";
import { printOrdering } from "./print.js";
import { chainsOf, type Definition, isRequired, writtenRules } from "./walk.js";

/** The edges of one cycle in order, or none. */
function findCycle(edges: Edge[]): Edge[] {
  // Edges that nothing leads to are peeled off. Going backward through the rest must then come round.
  const into = new Map(edges.map((edge) => [edge.to, edge]));
  for (let left = edges, before = Infinity; left.length < before; ) {
    before = left.length;
    left = left.filter(({ from }) => into.has(from));
    into.clear();
    for (const edge of left) into.set(edge.to, edge);
  }
  const path = new Set<Edge>();
  let [edge]: Iterable<Edge | undefined> = into.values();
  for (; edge && !path.has(edge); edge = into.get(edge.from)) path.add(edge);
  return edge ? [...path].slice([...path].indexOf(edge)).reverse() : [];
}

function describeCycle(rule: Rule, cycle: Edge[]): Finding {
  const orderings = cycle.map(({ ordering }) => ordering);
  const last = rule.orderings.findLast((ordering) => orderings.includes(ordering)) ?? orderings[0];
  return error(
    last.before.place,
    `The orderings of the rule at ${nameRule(rule)} form a cycle: ${orderings.map(printOrdering).join(", ")}.`,
    "Remove one of them. For two orders of the same words, write two rules.",
  );
}

/**
 * A cycle is an error, with one exception. Where the orderings of several macros meet, it may shut out
 * an optional dependent that other rules can still take.
 */
export function* checkCycles({ rules }: Grammar, definitions: Definition[]): Generator<Finding> {
  const writtenIn = new Map<Name, Definition>();
  for (const definition of definitions) {
    for (const name of chainsOf(definition).flat(2)) writtenIn.set(name, definition);
  }
  const graphs = writtenRules(rules).map(([rule]) => ({ rule, edges: orderGraph(rule).edges }));
  const usable = new Set(
    graphs.flatMap(({ rule, edges }) => (findCycle(edges).length > 0 ? [] : rule.slots)),
  );
  const shutOut = (cycle: Edge[]): Position | undefined =>
    new Set(cycle.map(({ ordering }) => writtenIn.get(ordering.before))).size > 1
      ? cycle.map(({ to }) => to).find(({ slot }) => slot && !isRequired(slot) && usable.has(slot))
      : undefined;
  for (let { rule, edges } of graphs) {
    for (let cycle = findCycle(edges); cycle.length > 0; cycle = findCycle(edges)) {
      const spared = shutOut(cycle);
      if (!spared) {
        yield describeCycle(rule, cycle);
        break;
      }
      edges = edges.filter(({ to }) => to !== spared);
    }
  }
}
