import { nameRule } from "../../grammar/grammar.js";
import { type Precompiled, precompiledGrammar, readGrammar, shippedGrammar } from "../../grammar/read.js";
import { checkGrammar } from "../../grammar-tools/check.js";
import { Parser } from "../../parser/parser.js";
import { CaesuraError } from "../../utterance/errors.js";
import type { Files } from "../../utterance/stage.js";
import { baseName, type Checks, type Draft } from "../messages.js";

const MOST_DIAGNOSTICS = 200;

export interface Compiled {
  checks: Checks;
  /** For a draft that cannot be read, that of the last one that could, or else of the shipped grammar. */
  parser: Parser;
}

/** Checks and compiles the drafts of one language's grammar. */
export async function createCompiler(
  assets: Files,
  lang: string,
): Promise<(draft: Draft) => Promise<Compiled>> {
  const main = shippedGrammar(lang);
  const shipped: Precompiled = JSON.parse(await assets.text(precompiledGrammar(lang)));
  const readShipped = (path: string): string => {
    const found = shipped.find(({ file }) => file === path);
    if (found) return found.text;
    throw new CaesuraError("cannot-read", `There is no file ${baseName(path)}. Add it with Open.`);
  };
  let parser = new Parser(await readGrammar(main, readShipped, shipped));
  let known: Precompiled = [];
  return async (draft) => {
    const own = new Map(draft.files);
    const read = (path: string): string => own.get(path) ?? readShipped(path);
    const { diagnostics, grammar, files } = await checkGrammar(draft.main, read, [...known, ...shipped]);
    known = files;
    // A changed grammar is parsed as --grammar would have it.
    if (grammar) parser = new Parser(grammar, { exhaustive: draft.main !== main || own.size > 0 });
    const checks: Checks = {
      diagnostics: diagnostics.slice(0, MOST_DIAGNOSTICS),
      files: files.map(({ file, text }) => [file, text]),
      rules: grammar && new Set(grammar.rules.map(nameRule)).size,
    };
    return { checks, parser };
  };
}
