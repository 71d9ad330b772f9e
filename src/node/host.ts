import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { decode } from "../input/decode.js";
import type { Files, Host } from "../utterance/stage.js";
import { fileFailure } from "./failure.js";

type Read = (file: string) => Promise<Uint8Array>;

/** The package's files are small, and a trip through the thread pool takes longer than reading one. */
const readAtOnce: Read = async (file) => readFileSync(file);

function filesAt(locate: (path: string) => string, read: Read): Files {
  const bytes = (path: string): Promise<Uint8Array> =>
    read(locate(path)).catch((error) => Promise.reject(fileFailure("read", locate(path), error)));
  return { bytes, text: async (path) => decode(await bytes(path), path) };
}

function loaderOf(name: string): (() => unknown) | undefined {
  try {
    const load = createRequire(import.meta.url);
    const path = load.resolve(name);
    return () => load(path);
  } catch {
    return undefined;
  }
}

/** The platform's files. A bundler swaps this module for `browser/host.ts`. */
export function createHost(assets = new URL("../../", import.meta.url).href): Host {
  const folder = assets.startsWith("file:") ? fileURLToPath(assets) : assets;
  return {
    assets: filesAt((path) => join(folder, path), readAtOnce),
    files: filesAt((path) => path, readFile),
    loaderOf,
  };
}
