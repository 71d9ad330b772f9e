import { type Expression, type Numeral, phrase } from "../expression.js";
import { isMeasure, precedesPlural, readNumeral } from "./amounts.js";
import { monthNumber } from "./dates.js";
import type { Classifier, Spot } from "./spot.js";

const DASH = /^(?:--?|[–—]) ?/;
const AMOUNT = /^\p{Sc}?'?[.\d¼-¾]/u;
const AMOUNT_WITH_SIGN = /\d ?(?:%|[ap]\.?m\.?) ?$/i;
/** The kinds that a dash and a number always carry on into a range. */
const RANGES = "fraction plural day time money unit ordinal compound duration".split(" ");

/** A dash with what stands after it. */
interface Dash {
  mark: string;
  /** With the space after it. */
  length: number;
  spacedBefore: boolean;
  next: string;
}

/** As in "Mon–Fri", "A–Z", "3 May – 2 June" and "2019–present". */
function linksNames(spot: Spot, { next }: Dash): boolean {
  const first = /(\p{L}+)\.? ?$/u.exec(spot.before)?.[1] ?? "";
  const second = /^\p{L}+/u.exec(next)?.[0] ?? "";
  if (spot.cues("weekday", first) && spot.cues("weekday", second)) return true;
  if (spot.cues("named-hour", first) && /^\d/.test(next)) return true;
  if (first === "A" && spot.cues("last-letter", second)) return true;
  const afterMonth = monthNumber(spot.data, first) > 0;
  if (afterMonth && /\d \p{L}+\.? ?$/u.test(spot.before) && /^\d\d? \p{L}/u.test(next)) return true;
  const afterNumber = spot.recent.previous !== undefined && /\d(?: ?\p{Ll}\p{Ll})? ?$/u.test(spot.before);
  return (afterMonth || afterNumber) && (monthNumber(spot.data, second) > 0 || spot.cues("open-end", second));
}

const sizeOf = ({ whole, fraction = "0" }: Numeral): number => Number(`${whole}.${fraction}`);

/** Between two bare numbers a dash makes a range or a score, or is only a dash. */
function linkOfNumbers(spot: Spot, dash: Dash, first: number): "range" | "score" | undefined {
  if (/^\p{Sc}|^\d+[/:]\d|^[¼-¾]/u.test(dash.next)) return "range";
  const written = readNumeral(dash.next, spot.data);
  if (!written) return undefined;
  const end = dash.length + written.length;
  const inChain = /^-\d/.test(spot.rest(end)) || /\d-\d+$/.test(spot.before);
  if (inChain) return undefined;
  const second = sizeOf(written.numeral);
  const measures = isMeasure(spot, end) && !spot.rest(end).startsWith("-");
  const isScore = spot.isNear("score") && first < 200 && !measures && !precedesPlural(spot, end);
  if (second > first && !isScore) return "range";
  if (dash.spacedBefore && !isScore) return undefined;
  if (measures) return "range";
  return first === second || /^0\d/.test(dash.next) ? undefined : "score";
}

function linkOfAmounts(spot: Spot, dash: Dash, previous: Expression): "range" | "score" | undefined {
  const { mark, next, spacedBefore } = dash;
  const isSign = mark === "-" && spacedBefore && dash.length === 1 && previous.kind !== "time";
  const isSum = /^[^=\p{L}]{1,24}=/u.test(next);
  if (!AMOUNT.test(next) || isSign || isSum) return undefined;
  switch (previous.kind) {
    case "number":
      return linkOfNumbers(spot, dash, sizeOf(previous.numeral));
    case "year":
      if (monthNumber(spot.data, /^\d\d? (\p{L}+)/u.exec(next)?.[1] ?? "") > 0) return "range";
      return /^\d{4}\b/.test(next) || (!spacedBefore && /^\d\d?\b/.test(next)) ? "range" : undefined;
    case "date":
      return /^\d\d?:/.test(next) ? undefined : "range";
    case "reading":
      return AMOUNT_WITH_SIGN.test(spot.before) ? "range" : undefined;
    case "sequence":
      return /\d$/.test(spot.before) ? "range" : undefined;
    default:
      return mark !== "—" && RANGES.includes(previous.kind) ? "range" : undefined;
  }
}

/** A dash that is said as "to". */
export const range: Classifier = (spot) => {
  const written = DASH.exec(spot.after)?.[0];
  if (!written) return undefined;
  const mark = written.trimEnd();
  const { length } = written;
  const dash: Dash = { mark, length, spacedBefore: spot.before.endsWith(" "), next: spot.rest(length) };
  const { previous } = spot.recent;
  const named = linksNames(spot, dash) && !(mark === "—" && dash.spacedBefore);
  const link = named ? "range" : previous && linkOfAmounts(spot, dash, previous);
  if (!link) return undefined;
  const opener = /(\p{L}+) \p{Sc}?[\d.,: ]+$/u.exec(spot.before)?.[1] ?? "";
  const name = link === "range" && spot.cues("between", opener) ? "range-between" : link;
  return { length: mark.length, expression: phrase(name) };
};
