import { relationOf } from "../grammar/grammar.js";
import { groupBy } from "../grammar/group.js";
import { describePlace } from "../utterance/errors.js";
import type { Drop } from "./flatten.js";
import { printPattern } from "./print.js";

const MOST_NAMED = 4;
const LONGEST_PATTERNS = 50;

const REASONS: Record<Drop["reason"], string> = {
  contested: "; another regent could take it as",
  inner: " as attribute or function word; another regent could take it as",
  seam: "; with it, two regents could take one word as",
};

function list(all: string[]): string {
  const names = [...new Set(all)];
  const more = names.length - MOST_NAMED;
  return more > 1 ? `${names.slice(0, MOST_NAMED).join(", ")} and ${more} more` : names.join(", ");
}

function describe(group: Drop[]): string {
  const [{ slot, alternative, reason }] = group;
  const patterns = group.map((drop) => drop.alternative.pattern);
  const whole = list(patterns.map(printPattern));
  const what = whole.length > LONGEST_PATTERNS ? list(patterns.map(({ category }) => category)) : whole;
  const regents = list(group.flatMap(({ rules }) => rules.map(({ regent }) => regent.category)));
  const rivals = list([...new Set(group.map((drop) => drop.rivals))].flat());
  return `${describePlace(slot.place)}: dropped ${relationOf(alternative)}: ${what} under ${regents}${REASONS[reason]} ${rivals}`;
}

/** A line for each dependent, as it was written, that flattening dropped whole or in part. */
export function describeDrops(drops: Drop[]): string[] {
  const keyOf = ({ slot, alternative, reason }: Drop): string[] => [
    `${describePlace(slot.place)} ${alternative.label} ${reason}`,
  ];
  return Array.from(groupBy(drops, keyOf).values(), describe).sort(
    new Intl.Collator("en", { numeric: true }).compare,
  );
}
