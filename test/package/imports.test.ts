import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { expect, test } from "vitest";
import { root } from "../helpers.js";

/** What any part of src/ may import. */
const COMMON = ["utterance/", "learning/"];

/** The parts that put the stages together, and so may import any of them. */
const ASSEMBLERS = ["cli", "node", "workbench", "grammar-tools", "index.ts", "pipeline.ts", "front-end.ts"];

/** All else that one part takes from another. */
const EXCEPTIONS = {
  browser: ["input/decode.js"],
  "chunks.ts": ["output/cut.js"],
  output: ["timing/"],
  parser: ["grammar/"],
  speech: ["output/svg/", "output/xml.js"],
  "stream.ts": ["input/source.js"],
  tones: ["grammar/"],
};

const ON_NODE = ["cli", "node"];
const IMPORT = /(?:^import |^(?:import|export|\}) .*?from |\bimport\()"([^"]+)"/gm;
const NODE_GLOBAL = /\b(?:process\.[a-z]|Buffer[.(]|__dirname|setImmediate\(|require\()/;

const modules = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".ts") && !name.endsWith(".generated.ts"))
  .map((name) => ({
    file: name.replaceAll(sep, "/"),
    part: name.split(sep)[0],
    code: readFileSync(join(root, "src", name), "utf8"),
  }));

/** A module of src/ is named by its path from there, and a package as it is written. */
const imports = modules.flatMap(({ file, part, code }) =>
  Array.from(code.matchAll(IMPORT), ([, name]) => {
    const isOurs = name.startsWith(".");
    return { file, part, isOurs, name: isOurs ? posix.join(posix.dirname(file), name) : name };
  }),
);

const listed = (found: typeof imports): string[] => found.map(({ file, name }) => `${file} imports ${name}`);
const isUnder = (name: string, places: string[]): boolean => places.some((place) => name.startsWith(place));

test("a stage does not import its neighbours", () => {
  const stray = imports.filter(
    ({ part, name, isOurs }) =>
      isOurs &&
      !ASSEMBLERS.includes(part) &&
      !isUnder(name, [`${part}/`, ...COMMON, ...(EXCEPTIONS[part] ?? [])]),
  );
  expect(imports.length).toBeGreaterThan(modules.length);
  expect(listed(stray)).toEqual([]);
});

test("only node/ and cli/ touch Node's APIs", () => {
  const stray = imports.filter(
    ({ file, part, name }) =>
      !ON_NODE.includes(part) &&
      isUnder(name, ["node:", "node/", "cli/"]) &&
      !(file === "index.ts" && name === "node/host.js"),
  );
  expect(listed(stray)).toEqual([]);
  const users = modules.filter(({ part, code }) => !ON_NODE.includes(part) && NODE_GLOBAL.test(code));
  expect(users.map(({ file }) => file)).toEqual([]);
});

test("the packages that run are the dependencies, no more and no fewer", () => {
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  // The workbench's page is bundled when the package is built.
  const packages = imports
    .filter(({ part, name, isOurs }) => !isOurs && part !== "workbench" && !name.startsWith("node:"))
    .map(({ name }) => name.split("/", name.startsWith("@") ? 2 : 1).join("/"));
  expect([...new Set(packages)].sort()).toEqual(Object.keys(dependencies));
});
