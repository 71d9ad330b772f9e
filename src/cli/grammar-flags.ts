import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { Option } from "commander";
import { shippedGrammar } from "../grammar/read.js";

/** The path of a language's own grammar, from the working folder. */
export const shippedPath = (lang = "en"): string =>
  relative("", fileURLToPath(new URL(`../../${shippedGrammar(lang)}`, import.meta.url)));

/** Only these languages have a grammar of their own, and a tagger. */
export const langFlag = (): Option =>
  new Option("--lang <name>", "the language; en by default").choices(["en", "sv"]);

export const formatFlag = (): Option =>
  new Option("--format <name>", "what to write").choices(["text", "json"]).default("text");
