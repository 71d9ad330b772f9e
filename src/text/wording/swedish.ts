import type { Gender } from "../language.js";
import type { NumberNames, Phrases } from "./number-names.js";

// n2words' Swedish has "tre miljon" and "tjugo-ettde", so these names are built here.

export function swedishNumbers(phrases: Phrases): NumberNames {
  const list = (name: string): string[] => phrases(name).split(" ");
  const [ones, tens, scales] = [list("ones"), list("tens"), list("scales")];
  const ordinalOnes = list("ordinal-ones");

  function belowThousand(value: number, leading: boolean): string {
    const [hundreds, rest] = [Math.floor(value / 100), value % 100];
    const first = hundreds === 0 ? "" : `${hundreds === 1 && leading ? "" : ones[hundreds]}hundra`;
    if (rest < 20) return first + (rest ? ones[rest] : "");
    return first + tens[Math.floor(rest / 10) - 2] + (rest % 10 ? ones[rest % 10] : "");
  }

  function group(value: number, power: number, leading: boolean): string {
    const name = belowThousand(value, leading);
    if (power === 0) return name;
    if (power === 1) return `${name}tusen`.replace("ttt", "tt");
    return `${name.replace(/ett$/, "en")} ${scales[power - 2]}${value === 1 ? "" : "er"}`;
  }

  function cardinal(digits: string, gender?: Gender): string {
    const plain = BigInt(digits).toString();
    if (plain === "0") return ones[0];
    if (plain === "1000") return "tusen";
    const groups = plain.split(/(?=(?:\d{3})+$)/).map(Number);
    const names = groups.map((value, at) => (value ? group(value, groups.length - 1 - at, at === 0) : ""));
    const name = names.filter(Boolean).join(" ");
    return gender === "common" ? name.replace(/ett$/, "en") : name;
  }

  function ordinal(digits: string): string {
    const name = cardinal(digits);
    const rest = Number(digits.slice(-2));
    const last = rest < 20 ? rest : rest % 10;
    if (last > 0 || name === ones[0]) return name.slice(0, -ones[last].length) + ordinalOnes[last];
    if (/(?:on|rd)(?:er)?$/.test(name)) return `${name.replace(/^en |er$/g, "").replaceAll(" ", "")}te`;
    return name.endsWith("o") ? `${name}nde` : `${name}de`;
  }

  const eachDigit = (digits: string): string => [...digits].map((digit) => ones[Number(digit)]).join(" ");

  return {
    cardinal,
    ordinal,
    pairs: (digits) => cardinal(digits),
    plural: (name) => name,
    year(digits) {
      if (digits[0] === "0") return eachDigit(digits);
      if (digits.length < 4 || digits === "2000" || digits.startsWith("10"))
        return cardinal(digits).replace(" ", "");
      return `${cardinal(digits.slice(0, 2))}hundra${belowThousand(Number(digits.slice(2)), false)}`;
    },
    decimals: (digits) => (digits.length === 2 && digits[0] !== "0" ? cardinal(digits) : eachDigit(digits)),
    fraction(numerator, denominator, _mixed, gender) {
      const one = numerator === "1";
      if (denominator === "2")
        return one ? (gender === "neuter" ? "ett halvt" : "en halv") : `${cardinal(numerator)} halva`;
      const stem = ordinal(denominator).replace(/(?<=(?:on|hundra|tusen))de$/, "");
      return `${cardinal(numerator, "common")} ${stem}del${one ? "" : "ar"}`;
    },
    compound: (name, rest) => (name.replaceAll(" ", "") + rest).replace(/(.)\1\1/, "$1$1"),
  };
}
