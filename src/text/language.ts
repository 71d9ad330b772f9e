import { oncePerContext } from "../utterance/once.js";
import type { Language } from "../utterance/sentence.js";
import { readClasses } from "../utterance/table.js";
import { inBothCases } from "./regular.js";
import { Shorthands } from "./shorthands.js";
import type { Cues } from "./surroundings.js";

export interface Abbreviation {
  /** Empty for a silent symbol. */
  reading: string;
  /** When its stop also ends the sentence: never, before a word that opens sentences, or before any capital. */
  ends: "never" | "may" | "often";
}

export type Gender = "common" | "neuter";

export interface Unit {
  singular: string;
  plural: string;
  gender: Gender;
}

export interface Currency extends Unit {
  /** Its hundredth. */
  minor: Unit | undefined;
}

/** What the text stage knows of a language: the data files under `lexicon/<lang>/text/`. */
export interface LanguageData {
  lang: Language;
  /** The members of a class of `cues.tsv`, in the file's order. */
  members(name: string): ReadonlySet<string>;
  cues: Cues;
  /** For two words written as one, such as "cannot": the length of the first. */
  fused: ReadonlyMap<string, number>;
  abbreviations: Shorthands<Abbreviation>;
  units: Shorthands<Unit>;
  currencies: Shorthands<Currency>;
}

export const hasTextData = (lang: Language): lang is "en" | "sv" => lang === "en" || lang === "sv";
export const dataFile = (lang: Language, name: string): string => `lexicon/${lang}/text/${name}.tsv`;

function abbreviationOf([reading = "", ends]: string[]): Abbreviation {
  return { reading, ends: ends === "never" || ends === "often" ? ends : "may" };
}

/** A noun as the tables give it: "foot/feet", "hertz", "ett ton". */
function unitOf([noun]: string[]): Unit {
  const [singular, plural = singular] = noun.replace(/^ett /, "").split("/");
  return { singular, plural, gender: noun.startsWith("ett ") ? "neuter" : "common" };
}

function currencyOf([major, minor]: string[]): Currency {
  return { ...unitOf([major]), minor: minor ? unitOf([minor]) : undefined };
}

/** Swedish writes "t.ex." also as "t. ex." and "t ex". */
function spacedVariants(form: string): string[] {
  const inner = /(?<=\p{L})\.(?=\p{L})/gu;
  return inner.test(form) ? [form, form.replace(inner, ". "), form.replace(inner, " ")] : [form];
}

function fusedForms(parts: string): [string, number][] {
  const word = parts.replace("|", "");
  const cases = [...inBothCases(word), word.toUpperCase()];
  return cases.map((form) => [form, parts.indexOf("|")]);
}

export const loadLanguageData = oncePerContext(async ({ assets, settings }): Promise<LanguageData> => {
  const { lang } = settings;
  const read = async (name: string): Promise<[file: string, text: string]> => {
    const file = dataFile(lang, name);
    return [file, hasTextData(lang) ? await assets.text(file) : ""];
  };
  const [[, classes], abbreviations, symbols, units, currencies] = await Promise.all(
    ["cues", "abbreviations", "symbols", "units", "currencies"].map(read),
  );
  const members = readClasses(classes);
  const cues: Cues = (name, word) => members(name).has(word.toLowerCase());
  const data: LanguageData = {
    lang,
    members,
    cues,
    fused: new Map([...members("fused")].flatMap(fusedForms)),
    abbreviations: new Shorthands(cues),
    units: new Shorthands(cues),
    currencies: new Shorthands(cues),
  };
  data.abbreviations.addTable(...abbreviations, abbreviationOf, lang === "sv" ? spacedVariants : undefined);
  data.abbreviations.addTable(...symbols, abbreviationOf);
  data.units.addTable(...units, unitOf);
  data.currencies.addTable(...currencies, currencyOf);
  return data;
});
