import {
  bindMatch,
  type Configuration,
  fill,
  isComplete,
  type Match,
  matchesOf,
  type Room,
  roomKey,
  type Side,
} from "../grammar/configuration.js";
import type { Rule } from "../grammar/grammar.js";
import type { Bindings, FeatureMap } from "../grammar/unify.js";
import { intern } from "./intern.js";
import { NONE, PairTable, UNKNOWN } from "./pair-table.js";
import { variablesKey } from "./views.js";

// Rooms and bindings change independently, and there are few of each, though many pairs. So each is
// made once and remembers its own moves, and moving a pair costs only a few look-ups.

/** A configuration, made once. */
export interface Member {
  id: number;
  rule: Rule;
  complete: boolean;
  room: KnownRoom;
  bindings: KnownBindings;
}

interface KnownRoom {
  id: number;
  room: Room;
  /** By opening and side. */
  moves: (KnownRoom | null | undefined)[];
}

interface KnownBindings {
  id: number;
  bindings: Bindings;
}

/** A finished phrase as a dependent in one relation. */
export interface Offer {
  relation: string;
  category: string;
  faces: readonly FeatureMap[];
  /** By rule. `effect` is equal for matches that do the same to any bindings. */
  matches: ({ match: Match; effect: number }[] | undefined)[];
}

export class Members {
  private readonly all: Member[] = [];
  /** By room, and by bindings and rule. */
  private readonly pairs = new PairTable();
  private roomCount = 0;
  private readonly rooms = new Map<Room["plan"], Map<string, KnownRoom>>();
  private readonly bindings = new Map<string, KnownBindings>();
  private readonly bindingsById: KnownBindings[] = [];
  /** By bindings and effect. */
  private readonly bindingMoves = new PairTable();
  private readonly effects = new Map<string, number>();

  constructor(private readonly ruleCount: number) {}

  of({ rule, room, bindings }: Configuration): Member {
    return this.pair(rule, this.knownRoom(room), this.knownBindings(bindings));
  }

  /** Equal for members with the same rule and bindings, and so the same outward features. */
  outwardKey(rule: Rule, bindings: KnownBindings): number {
    return bindings.id * this.ruleCount + rule.id;
  }

  /** Adds to `reached` each member that `from` can become by taking the offer. */
  move(from: Member, side: Side, offer: Offer, reached: Member[]): void {
    for (const { match, effect } of offer.matches[from.rule.id] ?? this.match(from.rule, offer)) {
      const room = this.moveRoom(from.room, match, side);
      const bindings = room && this.moveBindings(from.bindings, match, effect);
      if (bindings) reached.push(this.pair(from.rule, room, bindings));
    }
  }

  private match(
    rule: Rule,
    { relation, category, faces, matches }: Offer,
  ): { match: Match; effect: number }[] {
    const distinct = new Map<string, { match: Match; effect: number }>();
    for (const features of faces) {
      for (const match of matchesOf(rule, relation, category, features)) {
        const effect = intern(
          this.effects,
          `${match.shown} ${variablesKey(match.pattern, features)}`,
          (id) => id,
        );
        distinct.set(`${match.opening.index} ${effect}`, { match, effect });
      }
    }
    const found = [...distinct.values()];
    matches[rule.id] = found;
    return found;
  }

  private moveRoom(from: KnownRoom, { opening }: Match, side: Side): KnownRoom | null {
    const key = 2 * opening.index + side;
    let to = from.moves[key];
    if (to === undefined) {
      const room = fill(from.room, opening, side);
      to = room ? this.knownRoom(room) : null;
      from.moves[key] = to;
    }
    return to;
  }

  private moveBindings(from: KnownBindings, match: Match, effect: number): KnownBindings | null {
    const known = this.bindingMoves.get(from.id, effect);
    if (known !== UNKNOWN) return known === NONE ? null : this.bindingsById[known];
    const bindings = bindMatch(match, from.bindings);
    const to = bindings ? this.knownBindings(bindings) : null;
    this.bindingMoves.set(from.id, effect, to?.id ?? NONE);
    return to;
  }

  private knownRoom(room: Room): KnownRoom {
    const known = intern(this.rooms, room.plan, () => new Map<string, KnownRoom>());
    return intern(known, roomKey(room), () => ({ id: this.roomCount++, room, moves: [] }));
  }

  private knownBindings(bindings: Bindings): KnownBindings {
    return intern(this.bindings, bindings.key, (id) => {
      this.bindingsById.push({ id, bindings });
      return this.bindingsById[id];
    });
  }

  private pair(rule: Rule, room: KnownRoom, bindings: KnownBindings): Member {
    const key = this.outwardKey(rule, bindings);
    const known = this.pairs.get(room.id, key);
    if (known !== UNKNOWN) return this.all[known];
    const member = { id: this.all.length, rule, complete: isComplete(room.room), room, bindings };
    this.all.push(member);
    this.pairs.set(room.id, key, member.id);
    return member;
  }
}
