import { digits, type Expression, phrase, sequence, spelled } from "../expression.js";
import { readNumeral } from "./amounts.js";
import { classifyText } from "./classify.js";
import { isValidDate, monthNumber } from "./dates.js";
import { romanValue } from "./roman.js";
import type { Passage } from "./spot.js";
import { durationOf } from "./times.js";

/** Undefined where the text is not of the type, and is then read as it would be without the markup. */
type Interpreter = (text: string, format: string, passage: Passage) => Expression | undefined;

const wholeOf = (text: string): string | undefined =>
  /^\d[\d, ]*(?:st|nd|rd|th|:[ae]|\.)?$/i.test(text)
    ? text.replace(/\D/g, "")
    : romanValue(text.toUpperCase())?.toString();

const characters: Interpreter = (text) => spelled(text);

const number: Interpreter = (text, format, passage) => {
  // An early draft of SSML, which some vendors keep, has these as formats of "number".
  const other = ["ordinal", "digits", "telephone"].includes(format) ? INTERPRETERS.get(format) : undefined;
  if (other) return other(text, "", passage);
  const unsigned = text.replace(/^[-−+]/, "");
  const written = readNumeral(unsigned, passage.data);
  const whole = wholeOf(unsigned);
  const numeral = written?.length === unsigned.length ? written.numeral : whole && { whole };
  if (!numeral) return undefined;
  const size: Expression = { kind: "number", numeral };
  return unsigned === text ? size : sequence(phrase(text[0] === "+" ? "plus" : "minus"), size);
};

const ordinal: Interpreter = (text) => {
  const whole = wholeOf(text);
  return whole ? { kind: "ordinal", digits: whole } : undefined;
};

const eachDigit: Interpreter = (text) => (/^[\d -]+$/.test(text) ? digits(text) : spelled(text));

function telephonePart(part: string, passage: Passage): Expression {
  // Ten bare digits are a North American number, and get its groups.
  const grouped = passage.data.lang === "en" ? part.replace(/^(\d{3})(\d{3})(?=\d{4}$)/, "$1 $2 ") : part;
  if (/^\d/.test(part)) return digits(grouped);
  if (/^(?:x|ext)$/i.test(part)) return phrase("extension");
  return /\p{L}/u.test(part) ? classifyText(part, passage) : phrase(`mark ${part}`);
}

const telephone: Interpreter = (text, _, passage) => {
  const parts = text.match(/\+|\d[\d ()./-]*|\p{L}+|[*#]/gu) ?? [];
  return { kind: "sequence", parts: parts.map((part) => telephonePart(part, passage)) };
};

/** The fields of "20240305" or "????0305", cut by a format such as "ymd" or "yyyymmdd". */
function packedFields(text: string, order: string): string[] | undefined {
  if (!/^[\d?]+$/.test(text) || order.length === 1) return undefined;
  const yearLength = text.length - 2 * order.replace("y", "").length;
  const pattern = [...order].map((field) => `(.{${field === "y" ? Math.max(yearLength, 2) : 2}})`).join("");
  return new RegExp(`^${pattern}$`).exec(text)?.slice(1);
}

const date: Interpreter = (text, format, { data }) => {
  const given = format.replace(/[^dmy]/g, "").replace(/(.)\1+/g, "$1");
  const order = given || (/^[\d?]{8}$/.test(text) ? "ymd" : /^\d{4}$/.test(text) ? "y" : "");
  const fields = packedFields(text, order.slice(0, 3)) ?? text.match(/\d+|\p{L}{3,}/gu);
  if (!order || fields?.length !== order.length) return undefined;
  const field = (name: string): string | undefined =>
    fields[order.indexOf(name)]?.replace(/^\?+$/, "") || undefined;
  const [dayText, monthText, year] = [field("d"), field("m"), field("y")];
  const day = dayText === undefined ? undefined : Number(dayText);
  const month = monthText === undefined ? undefined : monthNumber(data, monthText) || Number(monthText);
  const found = { day, month, year, dayFirst: data.lang === "sv" || order[0] === "d" };
  return isValidDate(found) ? { kind: "date", ...found, article: true } : undefined;
};

const duration: Interpreter = (text) =>
  /^(?:\d{1,4}:)?\d{1,4}[:']\d\d?"?$/.test(text) ? durationOf(text.match(/\d+/g) ?? []) : undefined;

const time: Interpreter = (text, format, passage) => {
  if (text.includes("'") || format === "ms") return duration(text, format, passage);
  const match = /^(\d\d?)[:.]?([0-5]\d)(?:[:.]([0-5]\d))?(?!\d)(.*)$/.exec(text);
  if (!match || Number(match[1]) > 24) return undefined;
  const [hour, minute] = [Number(match[1]), Number(match[2])];
  const second = Number(match[3] ?? 0);
  const meridiem = /^ ?([ap])\.?m\.?/i.exec(match[4]);
  const half: Expression = spelled(meridiem ? `${meridiem[1]}m` : "");
  const rest = classifyText(match[4].slice(meridiem?.[0].length ?? 0), passage);
  return sequence({ kind: "time", hour, minute, second, meridiem: meridiem !== null }, half, rest);
};

const fraction: Interpreter = (text) => {
  const match = /^(?:(\d{1,9})[ +-])?(\d{1,9})\/(\d{1,9})$/.exec(text);
  return match
    ? { kind: "fraction", whole: match[1], numerator: match[2], denominator: match[3] }
    : undefined;
};

const bleep: Interpreter = () => phrase("bleep");

/** By `interpret-as`, with vendors' names. Currencies, units and addresses are read well as plain text. */
const INTERPRETERS = new Map<string, Interpreter>(
  (
    [
      ["characters character spell-out spell letters verbatim alphanumeric", characters],
      ["digits number_digit digit", eachDigit],
      ["cardinal number", number],
      ["ordinal", ordinal],
      ["telephone phone", telephone],
      ["date", date],
      ["time", time],
      ["duration", duration],
      ["fraction", fraction],
      ["expletive bleep", bleep],
    ] as const
  ).flatMap(([names, interpreter]) => names.split(" ").map((name) => [name, interpreter] as const)),
);

export function interpret(
  text: string,
  attributes: Record<string, string>,
  passage: Passage,
): Expression | undefined {
  const type = (attributes["interpret-as"] ?? "").toLowerCase().replace(/^vxml:/, "");
  return INTERPRETERS.get(type)?.(text.trim(), (attributes.format ?? "").toLowerCase(), passage);
}
