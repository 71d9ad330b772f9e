import type { Command } from "commander";
import { addCheck } from "./grammar-check.js";
import { addCoverage } from "./grammar-coverage.js";
import { addDiff } from "./grammar-diff.js";
import { addExplain } from "./grammar-explain.js";
import { addFlatten } from "./grammar-flatten.js";
import { addTest } from "./grammar-test.js";

export function addGrammar(program: Command): void {
  const grammar = program
    .command("grammar")
    .description("check, explain, flatten, measure and test grammars");
  for (const add of [addCheck, addExplain, addFlatten, addCoverage, addTest, addDiff]) add(grammar);
}
