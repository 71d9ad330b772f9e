import { type Alternative, namesOf, type Ordering, type Rule, SELF, type Slot } from "../grammar/grammar.js";
import { groupBy } from "../grammar/group.js";
import { isRepeated, isRequired } from "./walk.js";

/** What an ordering can name: the regent, which has no slot, or the alternatives of a slot with one label. */
export interface Position {
  slot: Slot | undefined;
  names: string[];
  alternatives: Alternative[];
}

export interface Edge {
  from: Position;
  to: Position;
  ordering: Ordering;
}

type Body = Pick<Rule, "slots" | "orderings">;

/** A rule's positions, the regent first, and the orderings between them. */
export function orderGraph({ slots, orderings }: Body): { positions: Position[]; edges: Edge[] } {
  const positions: Position[] = [{ slot: undefined, names: [SELF], alternatives: [] }];
  for (const slot of slots) {
    for (const alternatives of groupBy(slot.alternatives, (one) => [namesOf(slot, one)[0]]).values()) {
      positions.push({ slot, names: namesOf(slot, alternatives[0]), alternatives });
    }
  }
  const named = groupBy(positions, ({ names }) => names);
  const edges = orderings.flatMap((ordering) =>
    (named.get(ordering.before.text) ?? []).flatMap((from) =>
      (named.get(ordering.after.text) ?? []).map((to) => ({ from, to, ordering })),
    ),
  );
  return { positions, edges };
}

/** Where a rule's words can stand, given its orderings and the dependents that it cannot do without. */
export class Layout {
  readonly positions: Position[];
  private readonly later = new Map<Position, Set<Position>>();
  /** The positions of the regent, and of each required slot. Each group holds a word. */
  private readonly filled: Position[][];

  constructor(body: Body) {
    const { positions, edges } = orderGraph(body);
    this.positions = positions;
    this.filled = [undefined, ...body.slots.filter(isRequired)].map((slot) =>
      positions.filter((position) => position.slot === slot),
    );
    for (const position of positions) this.later.set(position, new Set());
    for (const { from, to } of edges) this.later.get(from)?.add(to);
    // An ordering carries on only through a word that is sure to be there.
    for (const group of this.filled) {
      const beyond = positions.filter((to) => group.every((via) => this.precedes(via, to)));
      for (const from of positions.filter((one) => group.every((via) => this.precedes(one, via)))) {
        for (const to of beyond) this.later.get(from)?.add(to);
      }
    }
  }

  precedes(a: Position, b: Position): boolean {
    return this.later.get(a)?.has(b) ?? false;
  }

  /** Whether a word or phrase in `b` can come straight after one in `a`. */
  adjoins(a: Position, b: Position): boolean {
    if (a.slot === b.slot && !(a.slot && isRepeated(a.slot))) return false;
    const parts = (via: Position): boolean => this.precedes(a, via) && this.precedes(via, b);
    return !this.precedes(b, a) && !this.filled.some((group) => group.every(parts));
  }

  /** Whether a dependent can open its regent's phrase, or close it, if the groups in `also` hold a word too. */
  isOutermost(position: Position, last: boolean, also: Position[][]): boolean {
    const isBeyond = (other: Position): boolean =>
      last ? this.precedes(position, other) : this.precedes(other, position);
    return ![...this.filled, ...also].some((group) => group.every(isBeyond));
  }
}
