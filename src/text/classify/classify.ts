import type { Expression } from "../expression.js";
import { address } from "./address.js";
import { cuedCode, hexadecimal, postcode, serial, shapedCode } from "./codes.js";
import { date, day } from "./dates.js";
import { formulaSign } from "./formulas.js";
import { fraction, rating, vulgarFraction } from "./fractions.js";
import { abbreviation, dottedLetters, foreignNumber, stammer, word } from "./letters.js";
import { emojiAsStop, ending, footnotes, grawlix, mark, minus, slash } from "./marks.js";
import { loneCurrency, money, price } from "./money.js";
import { compound, dottedNumber, number, ordinal, otherDigits, plural } from "./numbers.js";
import { range } from "./ranges.js";
import { roman } from "./roman.js";
import { type Classified, type Classifier, type Passage, type Recent, Spot } from "./spot.js";
import { paddedHour, paddedTime, time, verse } from "./times.js";
import { height, unit } from "./units.js";

// In each list the first classifier that answers wins, so the narrow ones come first.
const AT_DIGIT: Classifier[] = [
  address,
  hexadecimal,
  abbreviation,
  date,
  price,
  postcode,
  shapedCode,
  cuedCode,
  verse,
  time,
  paddedHour,
  paddedTime,
  dottedNumber,
  height,
  rating,
  vulgarFraction,
  fraction,
  day,
  ordinal,
  plural,
  compound,
  serial,
  number,
];
const AT_LETTER: Classifier[] = [
  ending,
  address,
  stammer,
  money,
  unit,
  abbreviation,
  roman,
  dottedLetters,
  serial,
  word,
];
const AT_MARK: Classifier[] = [
  grawlix,
  footnotes,
  formulaSign,
  hexadecimal,
  ending,
  address,
  money,
  shapedCode,
  unit,
  range,
  slash,
  abbreviation,
  minus,
  vulgarFraction,
  otherDigits,
  loneCurrency,
  emojiAsStop,
  foreignNumber,
];

function classifiersAt({ after, before }: Spot): Classifier[] {
  if (/^\d/.test(after) || (/^\.\d/.test(after) && !/[\p{L}\d.]$/u.test(before))) return AT_DIGIT;
  return /^\p{L}/u.test(after) ? AT_LETTER : AT_MARK;
}

/** Tells what starts at a spot. It always takes at least one character. */
export function classify(spot: Spot): Classified {
  for (const classifier of classifiersAt(spot)) {
    const found = classifier(spot);
    if (found) return found;
  }
  return mark(spot);
}

/** What is recent once `expression` has been read. */
export function remember(recent: Recent, expression: Expression): Recent {
  if (expression.kind === "mark") return recent;
  if (expression.kind === "phrase" && expression.name.startsWith("range")) {
    return { previous: expression, rangeFrom: recent.previous };
  }
  return {
    previous: expression,
    rangeFrom: recent.previous?.kind === "phrase" ? recent.rangeFrom : undefined,
  };
}

/** All of a text that has no tokens of its own, such as an alias. */
export function classifyText(text: string, { data, dictionary }: Passage): Expression {
  const passage: Passage = { text, data, dictionary, tokenAt: () => undefined };
  const parts: Expression[] = [];
  let recent: Recent = {};
  for (let at = 0; at < text.length; ) {
    const { length, expression } = classify(new Spot(passage, at, recent));
    parts.push(expression);
    recent = remember(recent, expression);
    at += length;
  }
  return { kind: "sequence", parts };
}
