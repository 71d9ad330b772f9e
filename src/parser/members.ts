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
  room: Room;
  /** By opening and side. */
  moves: Map<number, KnownRoom | null>;
  /** By bindings and rule. */
  members: Map<number, Member>;
}

interface KnownBindings {
  id: number;
  bindings: Bindings;
  /** By effect. */
  moves: Map<number, KnownBindings | null>;
}

/** A finished phrase as a dependent in one relation. */
export interface Offer {
  id: number;
  relation: string;
  category: string;
  faces: readonly FeatureMap[];
  /** By rule. `effect` is equal for matches that do the same to any bindings. */
  matches: Map<number, { match: Match; effect: number }[]>;
}

export class Members {
  count = 0;
  private readonly rooms = new Map<Room["plan"], Map<string, KnownRoom>>();
  private readonly bindings = new Map<string, KnownBindings>();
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
    for (const { match, effect } of offer.matches.get(from.rule.id) ?? this.match(from.rule, offer)) {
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
    matches.set(rule.id, found);
    return found;
  }

  private moveRoom(from: KnownRoom, { opening }: Match, side: Side): KnownRoom | null {
    const key = 2 * opening.index + side;
    let to = from.moves.get(key);
    if (to === undefined) {
      const room = fill(from.room, opening, side);
      to = room ? this.knownRoom(room) : null;
      from.moves.set(key, to);
    }
    return to;
  }

  private moveBindings(from: KnownBindings, match: Match, effect: number): KnownBindings | null {
    let to = from.moves.get(effect);
    if (to === undefined) {
      const bindings = bindMatch(match, from.bindings);
      to = bindings ? this.knownBindings(bindings) : null;
      from.moves.set(effect, to);
    }
    return to;
  }

  private knownRoom(room: Room): KnownRoom {
    const known = intern(this.rooms, room.plan, () => new Map<string, KnownRoom>());
    return intern(known, roomKey(room), () => ({ room, moves: new Map(), members: new Map() }));
  }

  private knownBindings(bindings: Bindings): KnownBindings {
    return intern(this.bindings, bindings.key, (id) => ({ id, bindings, moves: new Map() }));
  }

  private pair(rule: Rule, room: KnownRoom, bindings: KnownBindings): Member {
    const key = this.outwardKey(rule, bindings);
    let member = room.members.get(key);
    if (!member) {
      member = { id: this.count++, rule, complete: isComplete(room.room), room, bindings };
      room.members.set(key, member);
    }
    return member;
  }
}
