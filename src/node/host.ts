import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import type { Files, Host } from "../utterance/stage.js";

function filesAt(locate: (path: string) => string): Files {
  const bytes = (path: string): Promise<Uint8Array> => readFile(locate(path));
  return { bytes, text: async (path) => new TextDecoder().decode(await bytes(path)) };
}

/** The platform's files. A bundler swaps this module for `browser/host.ts`. */
export function createHost(_assets?: string): Host {
  return {
    assets: filesAt((path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))),
    files: filesAt((path) => path),
  };
}
