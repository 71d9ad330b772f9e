import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { Option } from "commander";
import { shippedGrammar } from "../grammar/read.js";

/** The path of a language's own grammar: from the working folder, if it lies under that. */
export function shippedPath(lang = "en"): string {
  const path = fileURLToPath(new URL(`../../${shippedGrammar(lang)}`, import.meta.url));
  return relative("", path).startsWith("..") ? path : relative("", path);
}

/** Only these languages have a grammar of their own, and a tagger. */
export const langFlag = (): Option =>
  new Option("--lang <name>", "the language; en by default").choices(["en", "sv"]);

export const formatFlag = (): Option =>
  new Option("--format <name>", "what to write").choices(["text", "json"]).default("text");
