import { existsSync } from "node:fs";
import { copyFile, mkdir, readdir, stat, writeFile } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { CaesuraError } from "../utterance/errors.js";
import { codeOf, fileFailure } from "./failure.js";

const PACKAGE = fileURLToPath(new URL("../../", import.meta.url));
const PAGE_FOLDER = "generated/workbench";
const DATA_FOLDERS = ["generated", "grammars", "lexicon", "models"];
/** The terms of the data go wherever the data goes. */
const CREDITS = "docs/credits.md";

/** Lists the languages that the site can speak. */
export const VOICES_FILE = "voices.json";

/** The editor and the drawings set styles inline; the tagger is WebAssembly. */
export const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "media-src blob:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** The files under one of the package's folders, as paths from the package. */
async function filesIn(folder: string): Promise<string[]> {
  const place = join(PACKAGE, folder);
  const names = await readdir(place, { recursive: true }).catch((error) =>
    Promise.reject(fileFailure("read", place, error)),
  );
  const kinds = await Promise.all(names.map((name) => stat(join(place, name))));
  return names.filter((_, at) => kinds[at].isFile()).map((name) => `${folder}/${name.replaceAll(sep, "/")}`);
}

/** Every file of the workbench: from its path on the site to its path on disk. */
export async function listSite(): Promise<Map<string, string>> {
  const page = await filesIn(PAGE_FOLDER);
  const data = (await Promise.all(DATA_FOLDERS.map(filesIn))).flat().filter((path) => !page.includes(path));
  const credits = existsSync(join(PACKAGE, CREDITS)) ? [CREDITS] : [];
  return new Map([
    ...page.map((path) => [path.slice(PAGE_FOLDER.length + 1), join(PACKAGE, path)] as const),
    ...[...data, ...credits].map((path) => [`data/${path}`, join(PACKAGE, path)] as const),
  ]);
}

/** Refuses to write over anything but an earlier export. */
async function checkTarget(folder: string): Promise<void> {
  const names = await readdir(folder).catch((error): Promise<string[]> | string[] =>
    codeOf(error) === "ENOENT" ? [] : Promise.reject(error),
  );
  if (names.every((name) => name.startsWith(".")) || names.includes(VOICES_FILE)) return;
  throw new CaesuraError("cannot-write", "This folder holds other files. Name a new or empty one.", {
    file: folder,
  });
}

export async function exportSite(folder: string): Promise<void> {
  const site = await listSite();
  try {
    await checkTarget(folder);
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, VOICES_FILE), "[]\n");
    for (const [path, source] of site) {
      await mkdir(dirname(join(folder, path)), { recursive: true });
      await copyFile(source, join(folder, path));
    }
  } catch (error) {
    throw fileFailure("write", folder, error);
  }
}
