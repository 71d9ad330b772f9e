import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

/** The folder of corpora, given as the script's first argument. docs/training.md lists its files. */
export function corporaFolder(): string {
  const folder = process.argv[2];
  if (folder && existsSync(folder)) return folder;
  console.error("Name the folder of corpora as the first argument; docs/training.md lists its files.");
  process.exit(2);
}

/** The text of one corpus file, such as `ud/en-train.conllu.gz`. */
export function readCorpus(path: string): string {
  const file = join(corporaFolder(), path);
  if (!existsSync(file)) {
    console.error(`${file} is missing; docs/training.md says where it comes from.`);
    process.exit(1);
  }
  const bytes = readFileSync(file);
  return (path.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString("utf8");
}

/** Writes a trained model to its path in the project. */
export function writeModel(path: string, bytes: Uint8Array): void {
  writeFileSync(new URL(`../${path}`, import.meta.url), bytes);
  console.error(`wrote ${path}, ${Math.round(bytes.length / 1000)} kB`);
}
