import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findProgram(name) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

/** Whether to skip a test for want of these programs. In CI nothing skips: the test runs and fails. */
export function lacks(...names) {
  return !process.env.CI && names.some((name) => !findProgram(name));
}
