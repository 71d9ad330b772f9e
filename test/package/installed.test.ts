import { existsSync, mkdtempSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { cli, root } from "../helpers.js";
import { copyCheckout, install, run } from "./support.js";

const INSTALL_TIME = 600_000;
const TEXT = "Dr. Lee read *all* 12 reports, didn't she?";
const wanted = cli(["-t", TEXT, "--format", "json"]).stdout;

const folder = mkdtempSync(join(tmpdir(), "caesura-"));
const [checkout, fromTarball, fromGit] = ["checkout", "tarball", "git"].map((name) => join(folder, name));
let tarball = "";

beforeAll(() => {
  copyCheckout(checkout);
  install(fromGit, `git+${pathToFileURL(checkout)}`);
  symlinkSync(join(root, "node_modules"), join(checkout, "node_modules"));
  tarball = join(checkout, run(checkout, "npm", "pack", "--silent").trim());
  install(fromTarball, tarball);
}, INSTALL_TIME);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe.each([
  ["npm pack", fromTarball],
  ["a git URL", fromGit],
])("installed from %s", (_, project) => {
  const caesura = (...args: string[]): string => run(project, "node_modules/.bin/caesura", ...args);

  test("the command runs", () => {
    expect(JSON.parse(wanted).words[0].spoken).toMatch(/^doctor$/i);
    expect(caesura("-t", TEXT, "--format", "json")).toBe(wanted);
  });

  test("the library runs", () => {
    const code = `import { load, write } from "caesura";
      process.stdout.write(write((await load()).analyze(process.argv[2]), "json"));`;
    writeFileSync(join(project, "main.js"), code);
    expect(run(project, process.execPath, "main.js", TEXT)).toBe(wanted);
  });
});

describe("the tarball", () => {
  const installed = join(fromTarball, "node_modules/caesura");
  const tool = (name: string, ...args: string[]) => run(root, `node_modules/.bin/${name}`, ...args);

  test.each([
    "--jobs 2 samples/harbour.txt samples/trail-guide.md samples/announcement.ssml --format ssml",
    "--lang sv -t Hej",
    "--phrasing cart --accents cart samples/harbour.txt --format pho",
    "samples/concept/wetter.xml",
    "--lang el --input sole samples/sole/stater.xml",
    "parse --input conllu --grammar samples/grammars/figure4.dug samples/grammars/figure4.conllu",
    "grammar check grammars/en/main.dug",
    "compare samples/speech",
  ])("holds all that is needed for: caesura %s", (call) => {
    const args = call.split(" ");
    expect(run(installed, process.execPath, "dist/cli/main.js", ...args)).toBe(cli(args).stdout);
  });

  test("holds the licence and the credits", () => {
    for (const file of ["LICENSE", "docs/credits.md"]) expect(existsSync(join(installed, file))).toBe(true);
  });

  test("is under 10 MB", () => {
    expect(statSync(tarball).size).toBeLessThan(10_000_000);
  });

  test("passes publint", () => {
    expect(tool("publint", "run", tarball, "--strict")).not.toMatch(/Errors|Warnings/);
  });

  test("has types that resolve", () => {
    expect(tool("attw", tarball, "--profile", "esm-only", "--no-definitely-typed")).toContain("caesura");
  });
});
