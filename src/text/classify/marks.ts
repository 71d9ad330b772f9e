import { type Expression, phrase } from "../expression.js";
import { isMeasure, precedesPlural, readNumeral } from "./amounts.js";
import { monthNumber } from "./dates.js";
import type { Classified, Classifier, Spot } from "./spot.js";

const PUNCTUATION = /^[.,;:!?…"'()[\]{}/–—―¿¡‼⁇-⁉。、-]/;
const NUMERIC = new Set<Expression["kind"]>([
  "number",
  "fraction",
  "year",
  "plural",
  "day",
  "date",
  "time",
  "money",
  "unit",
  "ordinal",
  "compound",
  "duration",
]);

const said = (length: number, name: string): Classified => ({ length, expression: phrase(name) });

/** An ending on a spelled word, a number or an abbreviation: "FBI's", "CDs", "EU:s". */
export const ending: Classifier = ({ after, before, recent, data, cues }) => {
  if (!recent.previous || !/[\p{L}\d.]$/u.test(before)) return undefined;
  const pattern = data.lang === "en" ? /^'(?:s|d|ll|ve|re|ed|ing)(?!\p{L})/iu : /^:\p{Ll}{1,4}(?!\p{L})/u;
  const written = pattern.exec(after)?.[0];
  const isSpelled = recent.previous.kind === "spelled";
  if (written && (data.lang === "en" || cues("ending", written.slice(1)))) {
    const text = data.lang === "sv" && !isSpelled ? written.slice(1) : written.toLowerCase();
    return { length: written.length, expression: { kind: "ending", text } };
  }
  const plural = /^s(?:'(?= \p{L}))?(?!\p{L})/u.exec(after)?.[0];
  if (!plural || !/\p{Lu}\.?$/u.test(before)) return undefined;
  return {
    length: plural.length,
    expression: { kind: "ending", text: !isSpelled ? "s" : data.lang === "en" ? "'s" : ":s" },
  };
};

function linksNames(spot: Spot, next: string): boolean {
  const [first, second] = [/(\p{L}+)\.? ?$/u.exec(spot.before)?.[1] ?? "", /^\p{L}+/u.exec(next)?.[0] ?? ""];
  if (spot.cues("weekday", first) && spot.cues("weekday", second)) return true;
  if (/^\p{Lu}$/u.test(first) && /^[Z-Ö]$/.test(second)) return true;
  const dated = /\d(?:\p{Ll}\p{Ll})? ?$/u.test(spot.before) && spot.recent.previous !== undefined;
  const afterDate = monthNumber(spot.data, first) > 0 && /\d \p{L}+\.? ?$/u.test(spot.before);
  if (afterDate && /^\d\d? \p{L}/u.test(next)) return true;
  return (
    (dated || monthNumber(spot.data, first) > 0) &&
    (monthNumber(spot.data, second) > 0 || spot.cues("open-end", second))
  );
}

/** A dash between two bare numbers: a range, a score, or only a dash. */
function dashBetween(spot: Spot, first: number, length: number, spaced: boolean): string | undefined {
  const written = readNumeral(spot.after.slice(length), spot.data);
  if (!written) return undefined;
  const end = length + written.length;
  const second = Number(`${written.numeral.whole}.${written.numeral.fraction ?? 0}`);
  if (/^-\d/.test(spot.after.slice(end)) || /\d-\d+$/.test(spot.before)) return undefined;
  const measures = isMeasure(spot, end) && !/^-/.test(spot.after.slice(end));
  const isScore = spot.isNear("score") && !measures && !precedesPlural(spot, end) && first < 200;
  if (second > first && !isScore) return "range";
  if (spaced && !isScore) return undefined;
  if (measures) return "range";
  return first === second || (spot.after[length] === "0" && written.length > 1) ? undefined : "score";
}

export const range: Classifier = (spot) => {
  const dash = /^(?:--?|[–—]) ?/.exec(spot.after)?.[0];
  if (!dash) return undefined;
  const spaced = spot.before.endsWith(" ");
  const next = spot.after.slice(dash.length);
  const length = dash.trimEnd().length;
  const { previous } = spot.recent;
  const between = /(\p{L}+) \p{Sc}?[\d.,: ]+$/u.exec(spot.before)?.[1] ?? "";
  const name = spot.cues("between", between) ? "range-between" : "range";
  if (linksNames(spot, next) && (dash[0] !== "—" || !spaced)) return said(length, name);
  if (
    !previous ||
    !/^\p{Sc}?'?[.\d¼-¾]/u.test(next) ||
    (spaced && !dash.endsWith(" ") && dash[0] === "-" && previous.kind !== "time")
  )
    return undefined;
  const afterAmount = previous.kind === "reading" && /\d ?(?:%|[ap]\.?m\.?) ?$/i.test(spot.before);
  const afterSection = previous.kind === "sequence" && /\d$/.test(spot.before);
  if (!(NUMERIC.has(previous.kind) || afterAmount || afterSection) || /^[^=\p{L}]{1,24}=/u.test(next))
    return undefined;
  if (previous.kind === "year")
    return /^\d{4}\b|^\d\d?\b(?! \p{Ll}+s\b)/u.test(next) && (!spaced || /^\d{4}/.test(next))
      ? said(length, name)
      : undefined;
  if (previous.kind === "date" && /^\d\d?:/.test(next)) return undefined;
  if (dash[0] === "—" && previous.kind !== "number") return undefined;
  if (previous.kind !== "number" || /^\p{Sc}|^\d+[/:]\d|^[¼-¾]/u.test(next)) return said(length, name);
  const { whole, fraction = "0" } = previous.numeral;
  const kind = dashBetween(spot, Number(`${whole}.${fraction}`), dash.length, spaced);
  return kind ? said(length, kind === "range" ? name : kind) : undefined;
};

export const minus: Classifier = ({ after, before, recent }) => {
  const isSign = /^[-–]\p{Sc}?\.?\d/u.test(after) && /(?:^|[ (=:[/~])$/.test(before);
  const isDash = after[0] === "–" && recent.previous?.kind === "year";
  return isSign && !isDash ? said(1, "minus") : undefined;
};

/** The slash of "km/h" and "$9/month". */
export const per: Classifier = (spot) => {
  if (/^\/100[, ]000/.test(spot.after)) return said(1, "per");
  const slash = /^\/ ?(?=\p{L}|100 ?\p{L})/u.exec(spot.after)?.[0];
  if (!slash) return undefined;
  const kind = spot.recent.previous?.kind;
  const measured =
    kind === "unit" ||
    kind === "money" ||
    kind === "number" ||
    /\d (?:\p{L}+ )?\p{L}+ ?$|%$/u.test(spot.before);
  const around = spot.around(slash.length);
  const isUnit = spot.data.units.find(spot.passage.text, spot.at + slash.length) !== undefined;
  const isPer =
    around.precedes("period") ||
    isUnit ||
    (kind === "money" && /^\p{Ll}/u.test(around.after)) ||
    (kind === "unit" && around.after[0] === "1");
  return measured && isPer ? said(1, "per") : undefined;
};

/** The slash of "2019/20" is silent. */
export const season: Classifier = ({ after, recent }) =>
  recent.previous?.kind === "year" && /^\/\d\d/.test(after)
    ? { length: 1, expression: { kind: "mark", text: "" } }
    : undefined;

/** Symbols that stand for swearing: "#@$%". */
export const grawlix: Classifier = ({ after }) => {
  const written = /^[#@$%&*]{3,}/.exec(after)?.[0];
  return written ? { length: written.length, expression: { kind: "mark", text: "" } } : undefined;
};

/** In chat an emoji often stands in place of a stop. */
export const emojiAsStop: Classifier = ({ after, before, cues }) => {
  const [, emoji, next = ""] =
    /^([\p{Extended_Pictographic}\p{Emoji_Modifier}]+) (\p{Lu}\p{Ll}*)/u.exec(after) ?? [];
  const parts = /\p{L}{2} ?$/u.test(before) && cues("opener", next);
  return parts ? { length: emoji.length, expression: { kind: "mark", text: "," } } : undefined;
};

/** Whatever else is left is silent. Emoji and decoration are not even punctuation. */
export function mark({ after }: Spot): Classified {
  const [written] = /^(?:([^\p{L}\p{N}])\1*|.)/su.exec(after) ?? [" "];
  return {
    length: written.length,
    expression: { kind: "mark", text: PUNCTUATION.test(written) ? written : "" },
  };
}
