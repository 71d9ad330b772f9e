import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { load } from "../../src/index.js";
import { cli, command, root, scratch } from "../helpers.js";
import { lacks } from "../programs.js";

const PROSE = readFileSync(join(root, "samples/harbour.txt"), "utf8");
const start = (...args: string[]) => spawn(process.execPath, [command, ...args]);
const jsonOf = (lines: string) => lines.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));

test("a file, standard input, -t and the library agree", async () => {
  const wanted = (await load()).analyze(PROSE);
  const utf16 = Buffer.from(`\ufeff${PROSE}`, "utf16le");
  expect(jsonOf(cli(["samples/harbour.txt", "--format", "json"]).stdout)).toEqual(wanted);
  expect(jsonOf(cli(["--format", "json"], "", { input: utf16 }).stdout)).toEqual(wanted);
  expect(jsonOf(cli(["--format", "json", "-t", PROSE]).stdout)).toEqual(wanted);
});

test("empty input gives empty output", () => {
  expect(cli([])).toEqual({ status: 0, stdout: "", stderr: "" });
});

test("says its version, and lists its commands", () => {
  expect(cli(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(cli(["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/--format.*parse.*speak/s),
  });
});

test.each([
  [["absent.txt"], 1, /^caesura: absent\.txt: Cannot read it: there is no such file/],
  [["Hello there."], 1, /give it after -t/],
  [["samples"], 1, /it is a folder/],
  [["-t", "<speak>\nHi</s>"], 1, /^caesura: line 2, column 6: Malformed SSML/],
  [["-t", "Hi", "-o", "absent/out.txt"], 1, /absent\/out\.txt: Cannot write it/],
  [["--formt", "json"], 2, /unknown option '--formt'/],
  [["--lang", "xx"], 2, /en, sv, de, el/],
  [["--density", "7"], 2, /from -1 to 1/],
  [["--max-length", "9"], 2, /for --format chunks/],
  [["-t", "Hello", "there"], 2, /in quotes/],
])("%j fails with code %i and one message", (args, status, message) => {
  const result = cli(args);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(result.stderr.match(/^caesura: /gm)).toHaveLength(1);
});

test("a warning has its place, and -q silences it", () => {
  const cwd = scratch({ "a.ssml": '<speak>One.\r\n  Two <break time="x"/></speak>' });
  expect(cli(["a.ssml"], "", { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^caesura: a\.ssml:2:7: warning: /),
  });
  expect(cli(["a.ssml", "-q"], "", { cwd }).stderr).toBe("");
});

test("knows SOLE by its root, and CoNLL-U by the file's name", () => {
  const cwd = scratch({ "a.conllu": "1\tDogs\tdog\tNOUN\t_\t_\t0\troot\t_\t_\n" });
  expect(cli(["a.conllu", "--format", "spoken"], "", { cwd }).stdout).toBe("Dogs.\n");
  expect(cli(["parse", "a.conllu", "--format", "brackets"], "", { cwd }).stdout).toBe("[Sigma [[Dogs]]]\n");
  expect(cli(["samples/sole/vase.xml", "--format", "spoken"]).stdout).toMatch(/^This vase shows/);
});

test("says where a file belongs that was named after --split", () => {
  const { status, stderr } = cli(["--format", "ssml", "--split", "samples/harbour.txt"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("name the files before --split")]);
});

test("takes the language from an XML root, unless told", () => {
  const args = ["--format", "json", "-t", '<speak xml:lang="sv-SE">Hej.</speak>'];
  expect(jsonOf(cli(args).stdout)[0].lang).toBe("sv");
  expect(jsonOf(cli([...args, "--lang", "en"]).stdout)[0].lang).toBe("en");
});

test("writes one chunk a line", () => {
  const { stdout } = cli(
    ["--format", "chunks", "--max-length", "25"],
    "When the *rain* stopped, we went out.",
  );
  expect(stdout).toBe("When the rain stopped,\nwe went out.\n");
});

test("streams standard input, and flushes it when it stalls", async () => {
  const child = start("--format", "chunks", "--flush-after", "50");
  for (const text of ["Hi", "Come in."]) {
    child.stdin.write(text);
    expect(String(await once(child.stdout, "data"))).toBe(`${text}\n`);
  }
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});

describe("a batch", () => {
  const files = {
    "a.txt": `${PROSE}\n`.repeat(30),
    "b.bin": "\0\0\0\0\0",
    "c.ssml": '<speak>Fine <break time="x"/> here.</speak>',
    "d.md": "# The *end*",
  };

  test.each(["json", "ssml", "chunks"])(
    "goes on past a bad file, and threads write the same %s",
    (format) => {
      const cwd = scratch(files);
      const args = [...Object.keys(files), "absent.txt", "--format", format];
      const alone = cli(args, "", { cwd });
      expect(alone).toMatchObject({ status: 1, stdout: expect.stringContaining("end") });
      expect(alone.stderr).toMatch(/b\.bin: .*\n.*c\.ssml:1:13: warning.*\n.*absent\.txt/s);
      expect(cli([...args, "--jobs", "2"], "", { cwd })).toEqual(alone);
    },
  );

  test("on threads reports a faulty option once", () => {
    const { status, stderr } = cli(["a.txt", "d.md", "-j", "2", "--lexicon", "absent.tsv"], "", {
      cwd: scratch(files),
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^caesura: absent\.tsv: [^\n]*\n$/)]);
  });
});

describe.skipIf(process.platform === "win32")("output", () => {
  const contents = (folder: string) =>
    readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));

  test("a closed pipe ends quietly", async () => {
    const child = start("--format", "json", join(scratch({ "a.txt": PROSE.repeat(200) }), "a.txt"));
    let stderr = "";
    child.stderr.on("data", (data) => {
      stderr += data;
    });
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([await once(child, "close"), stderr]).toEqual([[0, null], ""]);
  });

  test.each(["SIGINT", "SIGTERM"] as const)("%s leaves the old file", async (signal) => {
    const folder = scratch({ "out.txt": "good" });
    const child = start("-o", join(folder, "out.txt"));
    child.stdin.write(PROSE);
    while (contents(folder).join("") === "good") await setTimeout(20);
    child.kill(signal);
    expect(await once(child, "close")).toEqual([null, signal]);
    expect(contents(folder)).toEqual(["good"]);
  });

  test("bad input leaves the old file", () => {
    const cwd = scratch({ "out.txt": "good" });
    expect(cli(["-o", "out.txt"], `<speak>${PROSE.repeat(20)}`, { cwd }).status).toBe(1);
    expect(contents(cwd)).toEqual(["good"]);
  });

  test("a write that fails midway leaves the old file", () => {
    const cwd = scratch({ "out.txt": "good" });
    const limited = [
      "-c",
      'ulimit -f 4; exec "$@"',
      "sh",
      process.execPath,
      command,
      "--format",
      "json",
      "-o",
      "out.txt",
    ];
    const { status, stderr } = spawnSync("sh", limited, { cwd, input: PROSE, encoding: "utf8" });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^caesura: out\.txt: Cannot write it/)]);
    expect(contents(cwd)).toEqual(["good"]);
  });

  test.skipIf(!existsSync("/dev/full"))("a full disk is named", () => {
    expect(cli(["-t", "Hi.", "-o", "/dev/full"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/disk is full/),
    });
    expect(statSync("/dev/full").isCharacterDevice()).toBe(true);
  });

  test("-o writes through a link, and may name the input", () => {
    const cwd = scratch({ "a.txt": "Say *this*." });
    symlinkSync("a.txt", join(cwd, "link.txt"));
    cli(["a.txt", "--format", "chunks", "-o", "link.txt"], "", { cwd });
    expect(contents(cwd)).toEqual(["Say this.\n", "Say this.\n"]);
  });
});

test.skipIf(lacks("espeak-ng"))("the streaming sample speaks each chunk", () => {
  const cwd = scratch();
  const { status } = spawnSync(process.execPath, [join(root, "samples/stream.js")], { cwd });
  expect(status).toBe(0);
  expect(readdirSync(cwd).filter((name) => statSync(join(cwd, name)).size > 10_000).length).toBeGreaterThan(
    2,
  );
});
