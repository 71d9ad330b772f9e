import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const command = join(root, "dist/cli/main.js");

/** Runs the built command from the project's root. */
export function cli(args, input = "", options = {}) {
  const settings = { input, cwd: root, encoding: "utf8", maxBuffer: 2 ** 28, ...options };
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], settings);
  return { status, stdout, stderr };
}

/** A folder that holds `files` and lasts as long as the running test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "caesura-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
