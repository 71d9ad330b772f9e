import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { cli, root } from "../helpers.js";

const read = (path) => readFileSync(join(root, path), "utf8");
const pages = readdirSync(join(root, "docs")).flatMap((name) =>
  name.endsWith(".md") ? [`docs/${name}`] : [],
);

const anchorsOf = (path) =>
  Array.from(read(path).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, "")
      .replaceAll(" ", "-"),
  );

test("the README's example is what the command prints", () => {
  const [, text, output] = /^\$ caesura -t '(.*)'\n([^`]*)/m.exec(read("README.md"));
  expect(cli(["-t", text]).stdout).toBe(output);
});

test("the README links every page", () => {
  expect(pages.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});

test.each(["README.md", ...pages])("the links in %s lead somewhere", (page) => {
  const prose = read(page).replace(/```.*?```|`[^`]*`/gs, "");
  const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)).filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the table of phoneme dialects is what the command prints", () => {
  const [, flags, text, table] = /^With `(.*)`:\n\n\| dialect \| "(.*)".*\n((?:\|.*\n)+)/m.exec(
    read("docs/output.md"),
  );
  const rows = [...table.matchAll(/^\| `(\w+)`[^`]*`([^`]*)`/gm)];
  expect(rows).toHaveLength(5);
  for (const [, dialect, shown] of rows) {
    const { stdout } = cli([...flags.split(" "), "-t", text, "--format", "phonemes", "--dialect", dialect]);
    expect(stdout).toBe(`${shown.replaceAll("\\|", "|")}\n`);
  }
});
