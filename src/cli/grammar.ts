import type { Command } from "commander";
import { addCheck } from "./grammar-check.js";

export function addGrammar(program: Command): void {
  const grammar = program
    .command("grammar")
    .description("check, explain, flatten, measure and test grammars");
  for (const add of [addCheck]) add(grammar);
}
