// Builds dist/ and generated/, unless they already come from the sources as they are,
// so that `npm test` can always ask for a build.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE_FOLDERS = ["src", "scripts", "grammars", "lexicon", "models", "samples"];
const SOURCE_FILES = ["package.json", "tsconfig.json"];
const STAMP = "dist/.sources";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function hashSources(): string {
  const inFolders = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  const hash = createHash("sha256");
  for (const file of [...SOURCE_FILES, ...inFolders.sort()]) {
    if (statSync(file).isFile() && !file.includes(".generated."))
      hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

function compile(): void {
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  const { status } = spawnSync(process.execPath, [join(typescript, "bin/tsc")], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Node spends longer on opening small modules than on running them, so it gets bundles. A user's own
 * bundler gets the compiler's modules, among which the `browser` field can swap the host.
 */
async function bundle(): Promise<void> {
  const { build } = await import("esbuild");
  // The command runs only as a bundle, and the workbench's page is in generated/.
  for (const folder of ["dist/cli", "dist/workbench"]) rmSync(folder, { recursive: true });
  await build({
    // All lie two folders deep, as their sources that look for the package's data do.
    entryPoints: {
      "cli/main": "src/cli/main.ts",
      "bundle/index": "src/index.ts",
      "bundle/worker": "src/cli/worker.ts",
      "bundle/espeak-wasm": "src/node/engines/espeak-wasm.ts",
    },
    chunkNames: "bundle/[name]-[hash]",
    outdir: "dist",
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    logLevel: "warning",
  });
}

const sources = hashSources();
if (!(existsSync("generated") && existsSync(STAMP) && readFileSync(STAMP, "utf8") === sources)) {
  for (const folder of ["dist", "generated"]) rmSync(folder, { recursive: true, force: true });
  await import("./generate.js");
  compile();
  await bundle();
  writeFileSync(STAMP, sources);
}
