import { addressLength, mayHoldAddress } from "../addresses.js";
import { cardinal, digits, type Expression, phrase, spelled } from "../expression.js";
import { hasVowel } from "../regular.js";
import { dictionaryReading } from "./capitals.js";
import type { Classifier, Spot } from "./spot.js";

const PARTS = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{Lt}\p{M}]+|\d+|./gu;

function isSpelledOut({ cues, passage }: Spot, lower: string, afterDot: boolean): boolean {
  if (!/^[a-z]+$/.test(lower) || cues("unspelled-domain", lower)) return false;
  // "us" is a word in a path, but a country in a host's name.
  if (lower.length === 2 && afterDot) return true;
  const known = dictionaryReading(passage.dictionary, lower);
  if (lower.length === 2 && known === undefined) return !cues("function", lower);
  return !hasVowel(lower) || cues("letters", lower) || known === "letters";
}

function classifyPart(spot: Spot, part: string, afterDot: boolean): Expression {
  if (/^(?:19|20)\d\d$/.test(part)) return { kind: "year", digits: part };
  if (/^\d/.test(part)) return /^[1-9]\d?$/.test(part) ? cardinal(part) : digits(part);
  if (!/^\p{L}/u.test(part)) return phrase(`mark ${part}`);
  const lower = part.toLowerCase();
  return part.length === 1 || isSpelledOut(spot, lower, afterDot)
    ? spelled(part)
    : { kind: "word", text: lower };
}

/** The length of a file type on its own: "a .pdf file". */
function extensionLength({ before, after, cues }: Spot): number {
  const match = /^\.([a-z\d]{2,4})\b/.exec(after);
  return match && /(?:^| )$/.test(before) && cues("domain", match[1]) ? match[0].length : 0;
}

/** A URL, e-mail address, file name or path, with every mark said. */
export const address: Classifier = (spot) => {
  const { text, at, cues } = spot;
  const opens = mayHoldAddress(text, at) && !spot.isInsideWord;
  const length = extensionLength(spot) || (opens ? addressLength(text, at, cues) : 0);
  if (length === 0) return undefined;
  const written = spot.after.slice(0, length).replace(/\/$/, "").match(PARTS) ?? [];
  const parts = written.map((part, index) => classifyPart(spot, part, written[index - 1] === "."));
  return { length, expression: { kind: "sequence", parts } };
};
