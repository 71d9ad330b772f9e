import {
  type Grammar,
  isPresence,
  type Pattern,
  presenceOf,
  type Rule,
  relationOf,
  type Slot,
} from "../grammar/grammar.js";
import { intern } from "../parser/intern.js";
import type { Dependent } from "./bonds.js";
import { Layout, type Position } from "./order.js";
import { printPattern } from "./print.js";
import { findLive, mayYield } from "./reach.js";
import { isRequired, writtenRules } from "./walk.js";

// Two regents compete where a phrase can stand so that either could take it: one regent lies at the
// facing edge of a neighbouring phrase, and the other is the neighbour's regent or lies at the edge of
// the phrase on the far side. A claim is a relation with a pattern; sets of claims are bit masks.

/** An alternative whose phrases another regent could take. */
export interface Contest extends Dependent {
  /** The relations in which others could take them. */
  rivals: string[];
}

/** One end of the phrases that match a pattern. */
interface Border {
  /** The dependents that can be outermost there. */
  outermost: Seat[];
  /** What regents inside the phrase claim at this end, and what those outside it do. */
  inside: bigint;
  outside: bigint;
}

interface Phrase {
  pattern: Pattern;
  /** Its start and its end. */
  borders: [Border, Border];
}

/** A position of one rule. */
interface Seat {
  position: Position;
  phrases: Phrase[];
  /** Empty where the regent could never give the dependent up. */
  claims: bigint;
  rivals: bigint;
}

interface Frame {
  rules: Rule[];
  layout: Layout;
  seats: Seat[];
}

const [START, END] = [0, 1];

const insideOf = ({ phrases }: Seat, end: number): bigint =>
  phrases.reduce((all, { borders }) => all | borders[end].inside, 0n);

/** Whether a rule cannot do without a dependent like those of `slot`. */
export const demands = ({ slots }: Rule, slot: Slot): boolean =>
  slots.some((one) => isRequired(one) && kindOf(one) === kindOf(slot));

const kindOf = ({ alternatives }: Slot): string =>
  alternatives.map((one) => `${relationOf(one)} ${printPattern(one.pattern)}`).join();

class Rivalry {
  private readonly phrases = new Map<string, Phrase>();
  private readonly claims = new Map<string, { relation: string; phrase: Phrase; bit: bigint }>();
  private readonly frames: Frame[];

  constructor(private readonly grammar: Grammar) {
    this.frames = writtenRules(grammar.rules).map((rules) => {
      const layout = new Layout(rules[0]);
      return { rules, layout, seats: layout.positions.map((position) => this.seat(rules, position)) };
    });
    for (const phrase of this.phrases.values()) for (const frame of this.frames) this.open(phrase, frame);
    this.spread((border, seat, end) => {
      border.inside |= seat.claims | insideOf(seat, end);
    });
    for (const frame of this.frames) this.confront(frame);
    this.spread((border, seat, end) => {
      seat.rivals |= border.outside;
      for (const { borders } of seat.phrases) borders[end].outside |= border.outside;
    });
  }

  contests(overlap: (a: Pattern, b: Pattern) => boolean): Contest[] {
    const claims = [...this.claims.values()];
    const meeting = new Map<Phrase, typeof claims>();
    return this.frames.flatMap(({ rules, seats }) =>
      seats.flatMap(({ position: { slot, alternatives }, phrases, rivals: mask }) =>
        phrases.flatMap((phrase, at): Contest[] => {
          const { pattern } = phrase;
          const met = intern(meeting, phrase, () =>
            claims.filter((one) => overlap(pattern, one.phrase.pattern)),
          );
          const found = met.filter(({ bit }) => bit & mask);
          if (!slot || found.length === 0) return [];
          const rivals = found.map(({ relation }) => relation);
          return [{ rules, slot, alternative: alternatives[at], rivals }];
        }),
      ),
    );
  }

  private seat(rules: Rule[], position: Position): Seat {
    const { slot, alternatives } = position;
    const border = (): Border => ({ outermost: [], inside: 0n, outside: 0n });
    let claims = 0n;
    const phrases = alternatives.map((alternative) => {
      const { pattern } = alternative;
      const [key, relation] = [printPattern(pattern), relationOf(alternative)];
      const phrase = intern(this.phrases, key, (): Phrase => ({ pattern, borders: [border(), border()] }));
      claims |= intern(this.claims, `${relation} ${key}`, (id) => ({
        relation,
        phrase,
        bit: 1n << BigInt(id),
      })).bit;
      return phrase;
    });
    const siblings = rules.flatMap(({ regent }) => this.grammar.byCategory.get(regent.category) ?? []);
    const bound = slot && isRequired(slot) && siblings.every((rule) => demands(rule, slot));
    return { position, phrases, claims: bound ? 0n : claims, rivals: 0n };
  }

  /** Notes which dependents of a rule can stand at the ends of the phrase. */
  private open(phrase: Phrase, { rules, layout, seats }: Frame): void {
    const { category, constraints } = phrase.pattern;
    if (!rules.some((rule) => rule.regent.category === category && mayYield(rule, phrase.pattern))) return;
    const tested = (present: boolean): Position[][] =>
      constraints
        .filter(({ feature, operator }) => isPresence(feature) && (operator !== "!=") === present)
        .map(({ feature }) =>
          layout.positions.filter(({ names }) => names.map(presenceOf).includes(feature)),
        );
    const [needed, barred] = [tested(true), tested(false).flat()];
    const allowed = seats.filter(({ position }) => position.slot && !barred.includes(position));
    phrase.borders.forEach(({ outermost }, end) => {
      outermost.push(...allowed.filter(({ position }) => layout.isOutermost(position, end === END, needed)));
    });
  }

  /** Sets the claims on each side of every seam in a rule against each other. */
  private confront({ layout, seats }: Frame): void {
    const inside = seats.map((seat) => [insideOf(seat, START), insideOf(seat, END)]);
    seats.forEach((seat, at) => {
      for (const end of [START, END]) {
        let outside = 0n;
        seats.forEach((other, next) => {
          const [first, second] = end === END ? [at, next] : [next, at];
          if (!layout.adjoins(seats[first].position, seats[second].position)) return;
          seat.rivals |= inside[next][1 - end];
          outside |= other.claims | inside[next][1 - end];
        });
        for (const { borders } of seat.phrases) borders[end].outside |= outside;
      }
    });
  }

  /** Repeats a step between every border and its outermost dependents until no border changes. */
  private spread(step: (border: Border, seat: Seat, end: number) => void): void {
    const all = [...this.phrases.values()].map(({ borders }) => borders);
    const total = (): bigint => all.flat().reduce((sum, { inside, outside }) => sum + inside + outside, 0n);
    for (let before = -1n; before !== total(); ) {
      before = total();
      for (const borders of all) {
        for (const [end, border] of borders.entries())
          for (const seat of border.outermost) step(border, seat, end);
      }
    }
  }
}

/** The dependents of a grammar that compete for more than one regent. */
export function findContests(grammar: Grammar): Contest[] {
  const { canMatch } = findLive(grammar);
  const overlap = (a: Pattern, b: Pattern): boolean =>
    a.category === b.category && canMatch({ ...a, constraints: [...a.constraints, ...b.constraints] });
  return new Rivalry(grammar).contests(overlap);
}
