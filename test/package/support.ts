import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../helpers.js";

/** The output of a program that must succeed. What `npm test` tells its children of this project is left out. */
export function run(folder: string, program: string, ...args: string[]): string {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?:package|lifecycle|config_local_prefix)/.test(name),
    ),
  );
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd: folder, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** Makes a repository of the working files, so that building there leaves this dist/ to the other tests. */
export function copyCheckout(folder: string): void {
  const files = run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", ".");
  const identity = ["-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgSign=false"];
  run(folder, "git", ...identity, "commit", "--quiet", "--no-verify", "--message", "Copy");
}

/** Makes a user's project that depends on `source`. */
export function install(folder: string, source: string): void {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
}
