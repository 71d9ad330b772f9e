import { phrase } from "../expression.js";
import type { Classified, Classifier, Spot } from "./spot.js";

const PUNCTUATION = /^[.,;:!?…"'()[\]{}/–—―¿¡‼⁇-⁉。、-]/;
const ENGLISH_ENDING = /^'(?:s|d|ll|ve|re|ed|ing)(?!\p{L})/iu;
const SWEDISH_ENDING = /^:(\p{Ll}{1,4})(?!\p{L})/u;
const PLURAL_ENDING = /^s(?:'(?= \p{L}))?(?!\p{L})/u;
const OPTIONAL_PLURAL = /^\((e?s)\)/;
const EMOJI_AND_WORD = /^([\p{Extended_Pictographic}\p{Emoji_Modifier}]+) (\p{Lu}\p{Ll}*)/u;
/** A per cent sign, or a number with a word or two: "5 dollars", "3 million tons", "$5/user". */
const AMOUNT_BEFORE = /\d[ /](?:\p{L}+ )?\p{L}+ ?$|%$/u;

const silent = (length: number, text = ""): Classified => ({ length, expression: { kind: "mark", text } });

function endingAt(spot: Spot): { written: string; letters: string } | undefined {
  const match = (spot.isEnglish ? ENGLISH_ENDING : SWEDISH_ENDING).exec(spot.after);
  if (match && (spot.isEnglish || spot.cues("ending", match[1]))) {
    return { written: match[0], letters: match[0].slice(1).toLowerCase() };
  }
  const optional = OPTIONAL_PLURAL.exec(spot.after);
  if (optional && /[A-Za-z]{3}$/.test(spot.before)) return { written: optional[0], letters: optional[1] };
  const written = /\p{Lu}\.?$/u.test(spot.before) ? PLURAL_ENDING.exec(spot.after)?.[0] : undefined;
  return written ? { written, letters: "s" } : undefined;
}

/** An ending on a spelled word, a number or an abbreviation: "FBI's", "CDs", "EU:s". So too that of "file(s)". */
export const ending: Classifier = (spot) => {
  const { previous } = spot.recent;
  const found = previous && /[\p{L}\d.]$/u.test(spot.before) ? endingAt(spot) : undefined;
  if (!found) return undefined;
  // A letter's name is kept apart from its ending.
  const parted = previous?.kind === "spelled" || found.written[0] === "'";
  const text = (parted ? (spot.isEnglish ? "'" : ":") : "") + found.letters;
  return { length: found.written.length, expression: { kind: "ending", text } };
};

export const minus: Classifier = ({ after, before, recent }) => {
  const isSign = /^[-–]\p{Sc}?\.?\d/u.test(after) && /(?:^|[ (=:[/~^{$])$/.test(before);
  const isDash = after[0] === "–" && recent.previous?.kind === "year";
  return isSign && !isDash ? { length: 1, expression: phrase("minus") } : undefined;
};

function slashMeansPer(spot: Spot, length: number): boolean {
  const kind = spot.recent.previous?.kind ?? "";
  const around = spot.around(length);
  if (/^100[, ]000/.test(around.after)) return true;
  if (kind === "unit" && /^100 ?\p{L}/u.test(around.after)) return true;
  if (kind === "money" && /^\p{Ll}/u.test(around.after)) return true;
  const measured =
    ["unit", "money", "number"].includes(kind) || AMOUNT_BEFORE.test(spot.before) || spot.follows("measure");
  return (
    measured && (around.precedes("period") || spot.data.units.find(spot.text, spot.at + length) !== undefined)
  );
}

/** The slash of "km/h" and "$9/month" is "per"; that of "2019/20" is silent. */
export const slash: Classifier = (spot) => {
  const written = /^\/ ?/.exec(spot.after)?.[0];
  if (!written) return undefined;
  if (slashMeansPer(spot, written.length)) return { length: 1, expression: phrase("per") };
  return spot.recent.previous?.kind === "year" && /^\/\d\d/.test(spot.after) ? silent(1) : undefined;
};

/** Symbols that stand for swearing: "#@$%". */
export const grawlix: Classifier = ({ after }) => {
  const written = /^[#@$%&*]{3,}/.exec(after)?.[0];
  return written ? silent(written.length) : undefined;
};

/** As an encyclopedia puts them after a mark: "in 1905.[3][4]". After a word they could be an index. */
export const footnotes: Classifier = ({ after, before }) => {
  const written = /^(?:\[\d{1,3}\])+(?= |$)/.exec(after)?.[0];
  return written && /[\p{L}\d)%"][.,;:!?]"?$/u.test(before) ? silent(written.length) : undefined;
};

/** In chat an emoji often stands in place of a stop. */
export const emojiAsStop: Classifier = ({ after, before, cues }) => {
  const [, emoji, next = ""] = EMOJI_AND_WORD.exec(after) ?? [];
  return /\p{L}{2} ?$/u.test(before) && cues("opener", next) ? silent(emoji.length, ",") : undefined;
};

/** Whatever else is left is silent. Emoji and decoration are not even punctuation. */
export function mark({ after }: Spot): Classified {
  const [written] = /^(.)\1*/su.exec(after) ?? [" "];
  return silent(written.length, PUNCTUATION.test(written) ? written : "");
}
