#!/usr/bin/env node
import type { Command } from "commander";
import { runProgram } from "./program.js";

type Register = (program: Command) => void;

// A command's module is imported only when it is called or help is wanted, for a quick start.
const COMMANDS: Record<string, () => Promise<Register>> = {
  parse: async () => (await import("./parse.js")).addParse,
  speak: async () => (await import("./speak.js")).addSpeak,
  compare: async () => (await import("./compare.js")).addCompare,
  grammar: async () => (await import("./grammar.js")).addGrammar,
  train: async () => (await import("./train.js")).addTrain,
  workbench: async () => (await import("./workbench.js")).addWorkbench,
};

await runProgram(COMMANDS);
