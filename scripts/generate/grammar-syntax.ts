// Compiles the syntax of grammar files with nearley, then reads the shipped grammars with it, so
// that the package need not at each start.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { Precompiled } from "../../src/grammar/read.js";

const pathOf = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const nearleyc = createRequire(import.meta.url).resolve("nearley/bin/nearleyc.js");
const compiled = execFileSync(process.execPath, [nearleyc, pathOf("src/grammar/syntax.ne")]);
writeFileSync(pathOf("src/grammar/syntax.generated.ts"), `// @ts-nocheck\n${compiled}`);

const { parseStatements } = await import("../../src/grammar/syntax.js");
const { precompiledGrammar, readStatements, shippedGrammar } = await import("../../src/grammar/read.js");

for (const lang of readdirSync(pathOf("grammars"))) {
  if (!/^[a-z]{2}$/.test(lang) || !readdirSync(pathOf(`grammars/${lang}`)).includes("main.dug")) continue;
  const files: Precompiled = [];
  await readStatements(shippedGrammar(lang), (file) => {
    const text = readFileSync(pathOf(file), "utf8");
    files.push({ file, text, statements: parseStatements(text, file) });
    return text;
  });
  writeFileSync(pathOf(precompiledGrammar(lang)), JSON.stringify(files));
}
