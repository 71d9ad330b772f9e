import { spawnSync } from "node:child_process";
import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { command, root, scratch } from "../helpers.js";

const page = readFileSync(join(root, "docs/tutorial.md"), "utf8");

/** Without what may move when the tagger is trained again: probabilities, features and the particle's tag. */
const steady = (output) => output.replace(/\b[01]\.\d\d\b|\(\w+=[^)]*\)|\bAD[PV]\b/g, "").trimEnd();

function run(line, cwd) {
  const script = `caesura() { "$NODE" "$MAIN" "$@"; }\n${line} 2>&1`;
  const env = { ...process.env, NODE: process.execPath, MAIN: command };
  return spawnSync("sh", ["-c", script], { cwd, env, encoding: "utf8" });
}

test("the tutorial's commands print what it shows", { timeout: 180_000 }, () => {
  const folder = scratch();
  const statuses = [];
  for (const [, prose, kind, block] of page.matchAll(/(.*?)```(\w+)\n(.*?)```/gs)) {
    if (kind !== "console") {
      // A block goes at the end of the file that the text has just named.
      const [, file] = [...prose.matchAll(/`(\w+\.\w+)`/g)].at(-1);
      appendFileSync(join(folder, file), block);
      continue;
    }
    for (const step of block.split(/^\$ /m).slice(1)) {
      const [line, ...shown] = step.split("\n");
      const { stdout, status } = run(line, folder);
      expect(steady(stdout), line).toBe(steady(shown.join("\n")));
      if (line.includes("grammar test")) statuses.push(status);
    }
  }
  expect(statuses).toEqual([0, 1, 1, 0]);
});
