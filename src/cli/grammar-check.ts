import type { Command } from "commander";
import { type Checked, checkGrammar } from "../grammar-tools/check.js";
import { formatDiagnostic, linesOf } from "../grammar-tools/diagnostic.js";
import { plural } from "../grammar-tools/print.js";
import { createHost } from "../node/host.js";
import { writeOutput } from "../node/output.js";
import { formatFlag, langFlag, shippedPath } from "./grammar-flags.js";
import { reportError } from "./report.js";

function describe({ diagnostics, files }: Checked): string {
  const lines = new Map(files.map(({ file, text }) => [file, linesOf(text)]));
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  const counts = [errors && plural(errors, "error"), warnings && plural(warnings, "warning")].filter(Boolean);
  return [
    ...diagnostics.map((one) => formatDiagnostic(one, lines.get(one.file)?.[one.line - 1] ?? "")),
    `${files[0].file}: ${counts.join(", ") || "ok"}\n`,
  ].join("\n");
}

async function check(paths: string[], { lang, format }: { lang?: string; format: string }): Promise<void> {
  const { files } = createHost();
  for (const path of paths.length > 0 ? paths : [shippedPath(lang)]) {
    const checked = await checkGrammar(path, files.text).catch(reportError);
    if (!checked) continue;
    if (checked.diagnostics.some(({ severity }) => severity === "error")) process.exitCode = 1;
    const asJson = checked.diagnostics.map((one) => `${JSON.stringify(one)}\n`).join("");
    await writeOutput(undefined, format === "json" ? asJson : describe(checked));
  }
}

export function addCheck(grammar: Command): void {
  grammar
    .command("check")
    .description("find the errors in a grammar, and what was probably not meant")
    .argument("[file...]", "grammars; with none, the language's own")
    .addOption(langFlag())
    .addOption(formatFlag())
    .action(check);
}
