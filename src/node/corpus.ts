import { readdir, realpath, stat } from "node:fs/promises";
import { basename, extname, join, relative, resolve, sep } from "node:path";
import { gunzipSync } from "node:zlib";
import { decode } from "../input/decode.js";
import type { ClipFiles } from "../speech/clip.js";
import { CaesuraError } from "../utterance/errors.js";
import type { Files } from "../utterance/stage.js";
import { fileFailure } from "./failure.js";

export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path).catch((error) => Promise.reject(fileFailure("read", path, error)))).isDirectory();
}

/** The files under a folder, in order, without hidden ones. Links are followed, but never round a loop. */
export async function listFiles(folder: string, seen = new Set<string>()): Promise<string[]> {
  const real = await realpath(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  const entries = await readdir(folder, { withFileTypes: true }).catch((error) =>
    Promise.reject(fileFailure("read", folder, error)),
  );
  const found: string[][] = [];
  for (const entry of entries
    .filter(({ name }) => !name.startsWith("."))
    .sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    const nested =
      entry.isDirectory() || (entry.isSymbolicLink() && (await isFolder(path).catch(() => false)));
    found.push(nested ? await listFiles(path, seen) : [path]);
  }
  return found.flat();
}

const stemOf = (path: string): string => path.slice(0, path.length - extname(path).length);

/** Each TextGrid under `folder`, with the files of the same name beside it. A subfolder is a speaker. */
export async function findClips(folder: string): Promise<ClipFiles[]> {
  const fail = (problem: string): never => {
    throw new CaesuraError("no-clips", problem, { file: folder });
  };
  if (!(await isFolder(folder))) fail("It is a file. Name the folder that holds the TextGrids.");
  const paths = new Map(
    (await listFiles(folder)).map((path) => [stemOf(path) + extname(path).toLowerCase(), path]),
  );
  const clips = [...paths]
    .filter(([key]) => key.endsWith(".textgrid"))
    .map(([, textGrid]): ClipFiles => {
      const beside = (extension: string): string | undefined => paths.get(stemOf(textGrid) + extension);
      const parts = relative(folder, stemOf(textGrid)).split(sep);
      const speaker = parts.length > 1 ? parts[0] : basename(resolve(folder));
      return {
        name: parts.join("/"),
        speaker,
        textGrid,
        transcript: beside(".txt") ?? beside(".lab"),
        sound: beside(".wav"),
      };
    });
  return clips.length > 0
    ? clips
    : fail("It holds no .TextGrid files. Name the folder that the aligner wrote.");
}

/** A corpus file's text, unpacked if its name ends in ".gz". */
export async function readCorpusFile(files: Files, path: string): Promise<string> {
  if (!path.endsWith(".gz")) return files.text(path);
  const bytes = await files.bytes(path);
  try {
    return decode(gunzipSync(bytes), path);
  } catch (error) {
    throw fileFailure("read", path, error);
  }
}
