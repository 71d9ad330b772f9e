import { readRows } from "../../utterance/table.js";
import { type Expression, isOne, type Numeral } from "../expression.js";
import type { Gender } from "../language.js";
import { MOST_NAMED_DIGITS, type NumberNames, type Phrases } from "./number-names.js";

type Of<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export function readPhrases(table: string): Phrases {
  const rows = new Map(readRows(table).map(({ cells }) => [cells[0], cells[1] ?? ""]));
  return (name, ...parts) => (rows.get(name) ?? "").replace(/\{(\d)\}/g, (_, at) => parts[Number(at)]);
}

/**
 * Puts expressions into words, with spaces between. Among them a lone capital is a letter's name and a
 * comma a pause.
 */
export class Wording {
  readonly #months: string[];

  constructor(
    private readonly phrases: Phrases,
    private readonly names: NumberNames,
  ) {
    this.#months = phrases("months").split(" ");
  }

  say(expression: Expression): string {
    const { names, phrases } = this;
    switch (expression.kind) {
      case "word":
      case "reading":
      case "ending":
        return expression.text;
      case "mark":
        return /^[,;:]/.test(expression.text) ? "," : "";
      case "phrase":
        return phrases(expression.name, ...(expression.parts ?? []).map((part) => this.say(part)));
      case "sequence":
        return expression.parts.map((part) => (part.kind === "ending" ? "" : " ") + this.say(part)).join("");
      case "spelled":
        return [...expression.text].map((character) => this.#character(character)).join(" ");
      case "number":
        return this.#number(expression.numeral, expression.gender);
      case "ordinal":
        return expression.digits.length > MOST_NAMED_DIGITS
          ? this.#digits(expression.digits)
          : names.ordinal(expression.digits);
      case "fraction":
        return this.#fraction(expression);
      case "digits":
        return expression.groups.map((group) => this.#digits(group, expression.nought)).join(" , ");
      case "pairs":
        return names.pairs(expression.digits);
      case "year":
        return names.year(expression.digits);
      case "plural":
        return names.plural(this.say(expression.of));
      case "compound":
        return names.compound(this.say(expression.first), expression.rest);
      case "day":
        return this.#day(expression.day, expression.article, expression.beforeMonth);
      case "date":
        return this.#date(expression);
      case "time":
        return this.#time(expression);
      case "duration":
        return this.#duration(expression);
      case "money":
        return this.#money(expression);
      case "unit": {
        const name = expression.plural ? expression.unit.plural : expression.unit.singular;
        return expression.power ? phrases(expression.power, name) : name;
      }
    }
  }

  #character(character: string): string {
    if (/\d/.test(character)) return this.#digits(character);
    if (!/[\p{L}\p{N}]/u.test(character)) return this.phrases(`mark ${character}`);
    const capital = character.toUpperCase();
    return capital.length === character.length ? capital : character;
  }

  #digits(digits: string, nought = "zero"): string {
    return [...digits]
      .map((digit) => (digit === "0" ? this.phrases(nought) : this.names.cardinal(digit)))
      .join(" ");
  }

  #number({ whole, fraction }: Numeral, gender?: Gender): string {
    const named = whole.length > 0 && whole.length <= MOST_NAMED_DIGITS;
    const first = named ? this.names.cardinal(whole, fraction ? undefined : gender) : this.#digits(whole);
    return fraction ? `${first} ${this.phrases("decimal")} ${this.names.decimals(fraction)}` : first;
  }

  #fraction({ whole, numerator, denominator, gender }: Of<"fraction">): string {
    const part = this.names.fraction(numerator, denominator, whole !== undefined, gender);
    return whole ? this.phrases("mixed-number", this.#number({ whole }, gender), part) : part;
  }

  #day(day: number, article: boolean, beforeMonth: boolean): string {
    const name = this.names.ordinal(String(day));
    return `${article ? this.phrases("day-article") : ""} ${beforeMonth ? this.phrases("day-before-month", name) : name}`;
  }

  #date({ day, month, year, dayFirst, article }: Of<"date">): string {
    const monthName = month ? this.#months[month - 1] : "";
    const dayName = day
      ? this.#day(day, article && (dayFirst || !month), dayFirst && month !== undefined)
      : "";
    return [
      ...(dayFirst ? [dayName, monthName] : [monthName, dayName]),
      year ? this.names.year(year) : "",
    ].join(" ");
  }

  /** A number with a noun of `phrases.tsv`, such as "hour/hours". */
  #counted(numeral: Numeral, noun: string): string {
    return `${this.#number(numeral, "common")} ${this.phrases(noun).split("/")[isOne(numeral) ? 0 : 1]}`;
  }

  #time({ hour, minute, second, meridiem }: Of<"time">): string {
    const { phrases } = this;
    const hours = this.#number({ whole: String(hour) });
    const minutes = minute < 10 ? this.#digits(`0${minute}`, "oh") : this.#number({ whole: String(minute) });
    const full = meridiem ? hours : phrases(hour >= 1 && hour <= 12 ? "full-hour" : "full-hour-of-24", hours);
    const clock = minute === 0 ? full : `${hours} ${minutes}`;
    return second
      ? phrases("clock-seconds", clock, this.#counted({ whole: String(second) }, "second"))
      : clock;
  }

  #duration({ hours, minutes, seconds }: Of<"duration">): string {
    const first = hours ? this.#counted({ whole: String(hours) }, "hour") : "";
    return this.phrases(
      "duration",
      first,
      this.#counted({ whole: String(minutes) }, "minute"),
      this.#counted(seconds, "second"),
    );
  }

  #money({ amount, upTo, scale, currency, singular }: Of<"money">): string {
    const { gender, minor } = currency;
    const cents = (amount.fraction ?? "").replace(/0+$/, "").padEnd(2, "0");
    const inParts = !scale && !upTo && cents.length === 2 && (minor !== undefined || cents === "00");
    if (!inParts) {
      const second = upTo ? `${this.phrases("range")} ${this.#number(upTo)}` : "";
      const name = singular ? currency.singular : currency.plural;
      return `${this.#number(amount, "common")} ${second} ${scale ? this.say(scale) : ""} ${name}`;
    }
    const whole = { whole: amount.whole || "0" };
    const major = `${this.#number(whole, gender)} ${singular || isOne(whole) ? currency.singular : currency.plural}`;
    if (cents === "00" || !minor) return major;
    const rest = `${this.#number({ whole: cents }, minor.gender)} ${singular || cents === "01" ? minor.singular : minor.plural}`;
    return Number(whole.whole) === 0 ? rest : this.phrases("money", major, rest);
  }
}
