import { CaesuraError } from "../utterance/errors.js";
import type { Context } from "../utterance/stage.js";
import type { IncludeNode, MacroNode, RuleNode, Statement } from "./ast.js";
import { expand } from "./expand.js";
import type { Grammar } from "./grammar.js";

export type ReadFile = (path: string) => string | Promise<string>;

/** Files as the build read them, so that the shipped grammars load without the Earley parser. */
export type Precompiled = { file: string; text: string; statements: Statement[] }[];

const MOST_FILES = 1000;

export const shippedGrammar = (lang: string): string => `grammars/${lang}/main.dug`;
export const precompiledGrammar = (lang: string): string => `generated/grammar-${lang}.json`;

/** Where `path` leads from the folder of the file `from`. */
export function resolvePath(from: string, path: string): string {
  if (/^([/\\]|[A-Za-z]:)/.test(path)) return path;
  const parts: string[] = [];
  for (const part of [...from.split(/[/\\]/).slice(0, -1), ...path.split("/")]) {
    if (part === ".." && parts.length > 0 && !["..", ""].includes(parts[parts.length - 1])) parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}

async function readIncluded(read: ReadFile, path: string, { place }: IncludeNode): Promise<string> {
  try {
    return await read(path);
  } catch (error) {
    throw new CaesuraError("grammar-include", error instanceof Error ? error.message : String(error), place);
  }
}

/** The rules and macros of a file and of all that it includes, in order. Each file is read once. */
export async function readStatements(
  main: string,
  read: ReadFile,
  precompiled: Precompiled = [],
): Promise<(RuleNode | MacroNode)[]> {
  const found: (RuleNode | MacroNode)[] = [];
  const seen = new Set([resolvePath("", main)]);
  const add = async (file: string, text: string): Promise<void> => {
    const statements =
      precompiled.find((known) => known.file === file && known.text === text)?.statements ??
      (await import("./syntax.js")).parseStatements(text, file);
    for (const statement of statements) {
      if (statement.kind !== "include") {
        found.push(statement);
        continue;
      }
      const path = resolvePath(file, statement.path);
      if (seen.has(path)) continue;
      if (seen.add(path).size > MOST_FILES) {
        throw new CaesuraError("grammar-include", `A grammar may have ${MOST_FILES} files.`, statement.place);
      }
      await add(path, await readIncluded(read, path, statement));
    }
  };
  await add(main, await read(main));
  return found;
}

/** Reads a grammar on any platform: `read` gives the text of `main` and of each file that it includes. */
export async function readGrammar(main: string, read: ReadFile, precompiled?: Precompiled): Promise<Grammar> {
  return expand(await readStatements(main, read, precompiled));
}

/** The user's grammar, or else the language's own. */
export async function loadGrammar({ settings, assets, files }: Context): Promise<Grammar> {
  if (settings.grammar !== undefined) return readGrammar(settings.grammar, (path) => files.text(path));
  const precompiled: Precompiled = JSON.parse(await assets.text(precompiledGrammar(settings.lang)));
  // The files are read all at once. One that has since been removed fails only if it is still included.
  const texts = new Map(precompiled.map(({ file }) => [file, assets.text(file)]));
  await Promise.allSettled(texts.values());
  return readGrammar(
    shippedGrammar(settings.lang),
    (path) => texts.get(path) ?? assets.text(path),
    precompiled,
  );
}
