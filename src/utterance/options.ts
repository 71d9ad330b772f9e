import { checkChoice, type Warning, wrongCall } from "./errors.js";
import type { Language } from "./sentence.js";

export const CHOICES = {
  lang: ["en", "sv", "de", "el"],
  input: ["auto", "text", "lines", "markdown", "ssml", "conllu", "concept", "sole"],
  phrasing: ["learned", "phi", "rules", "punctuation", "harmonize", "cart"],
  accents: ["learned", "horne", "depth", "knowledge", "cart"],
  scores: ["on", "off"],
  unpack: ["flat", "best", "all"],
} as const;

type Choice<Name extends keyof typeof CHOICES> = (typeof CHOICES)[Name][number];

/** The options of `load`. Each is also a flag of the command. */
export interface Options {
  lang?: Language;
  input?: Choice<"input">;
  phrasing?: Choice<"phrasing">;
  accents?: Choice<"accents">;
  /** From -1 (few breaks) to 1 (many); 0 is as readers do. */
  density?: number;
  /** Files of pronunciations and abbreviations: tables or W3C PLS. A later one wins. */
  lexicon?: string | string[];
  /** A grammar file, in place of the language's own. */
  grammar?: string;
  /** Whether learned scores rank and prune what the grammar licenses. */
  scores?: Choice<"scores">;
  unpack?: Choice<"unpack">;
  /** The probability that an arc needs to stay in a flat analysis. */
  threshold?: number;
  /** A phrasing model from `caesura train phrasing`. */
  model?: string;
  /** Trees from `caesura train cart`. */
  trees?: string;
  /** A knowledge base of is-a and part-of facts. */
  knowledge?: string;
  /** Two-level rules, in place of the language's own. */
  rules?: string;
  /** Gives the reason for each break, accent and tone. */
  explain?: boolean;
  /** In a browser: the URL of the folder that holds the package's data folders. */
  assets?: string;
  onWarning?: (warning: Warning) => void;
}

type Defaulted = "lang" | "input" | "phrasing" | "accents" | "density" | "scores" | "unpack" | "explain";

/** The options, checked and with their defaults. */
export type Settings = Omit<Options, "lexicon"> & Required<Pick<Options, Defaulted>> & { lexicon: string[] };

const FILE_OPTIONS = ["grammar", "model", "trees", "knowledge", "rules", "assets"] as const;

function checkRange(option: string, value: unknown, least: number, most: number): void {
  if (value === undefined || (typeof value === "number" && value >= least && value <= most)) return;
  throw wrongCall(`${option} must be a number from ${least} to ${most}, not ${String(value)}.`);
}

export function settle(options: Options = {}): Settings {
  const choose = <Name extends keyof typeof CHOICES>(name: Name, fallback: Choice<Name>): Choice<Name> =>
    checkChoice<Choice<Name>>(name, options[name] ?? fallback, CHOICES[name]);
  checkRange("density", options.density, -1, 1);
  checkRange("threshold", options.threshold, 0, 1);
  const lexicon = [options.lexicon ?? []].flat();
  if (
    [...lexicon, ...FILE_OPTIONS.map((name) => options[name] ?? "")].some((path) => typeof path !== "string")
  ) {
    throw wrongCall(`The options lexicon, ${FILE_OPTIONS.join(", ")} each take a file's path as a string.`);
  }
  const lang = choose("lang", "en");
  const input = choose("input", "auto");
  const learned = lang === "en" || lang === "sv";
  return {
    ...options,
    lang,
    input,
    lexicon,
    phrasing: choose("phrasing", input === "concept" ? "harmonize" : learned ? "learned" : "rules"),
    accents: choose("accents", input === "concept" ? "depth" : lang === "en" ? "learned" : "horne"),
    scores: choose("scores", "on"),
    unpack: choose("unpack", "flat"),
    density: options.density ?? 0,
    explain: options.explain ?? false,
  };
}
