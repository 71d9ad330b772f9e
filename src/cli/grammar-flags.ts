import { Option } from "commander";

/** Only these languages have a grammar of their own, and a tagger. */
export const langFlag = (): Option =>
  new Option("--lang <name>", "the language; en by default").choices(["en", "sv"]);

export const formatFlag = (): Option =>
  new Option("--format <name>", "what to write").choices(["text", "json"]).default("text");
