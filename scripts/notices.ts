import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/** A package's name, version and licence, in full where it ships the text. */
function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(root, folder, name), "utf8");
  const { name, version, license, author = "" } = JSON.parse(read("package.json"));
  const texts = readdirSync(join(root, folder)).filter((file) => /^licen[cs]e/i.test(file));
  const terms =
    texts.map(read).join("\n") ||
    `Copyright ${author.name ?? author}. Terms: https://spdx.org/licenses/${license}`;
  return `${name} ${version} (${license})\n\n${terms.trim()}\n`;
}

/** The notices of the packages in these folders of the project, as one text. */
export const noticesOf = (folders: string[]): string => folders.map(noticeOf).join(`\n${"-".repeat(80)}\n\n`);
