import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { cli, command, scratch } from "../helpers.js";
import { CLAUSES } from "./support.js";

vi.setConfig({ testTimeout: 60_000 });

/** CoNLL-U from words such as `we/PRON/2/nsubj`. */
const block = (sentence) =>
  sentence
    .split(" ")
    .map((word, at) => {
      const [form, upos, head, relation] = word.split("/");
      return `${[at + 1, form, form, upos, "_", "_", head, relation, "_", "_"].join("\t")}\n`;
    })
    .join("");

const TREEBANK = [
  "we/PRON/2/nsubj saw/VERB/0/root men/NOUN/2/obj in/ADP/5/case hats/NOUN/3/nmod",
  "we/PRON/2/nsubj saw/VERB/0/root old/ADJ/4/amod men/NOUN/2/obj",
  "we/PRON/2/nsubj left/VERB/0/root",
]
  .map(block)
  .join("\n");

function workshop(files = {}) {
  const cwd = scratch({ "g.dug": CLAUSES, "t.conllu": TREEBANK, ...files });
  return { cwd, run: (...args) => cli(args, "", { cwd }) };
}

test("check exits with 1 on errors, and with 0 on warnings alone", () => {
  const { run } = workshop({ "error.dug": "NUON :> .", "warning.dug": "NOUN(Numbr=Sing) :> ." });
  const failed = run("grammar", "check", "error.dug", "absent.dug", "g.dug");
  expect(failed.status).toBe(1);
  expect(failed.stdout).toMatch(/^error.dug:1:1: error: .*\n {2}NUON :> \.\n {2}\^~~~\n.*g.dug: ok\n$/s);
  expect(failed.stderr).toContain("absent.dug: Cannot read");
  const warned = run("grammar", "check", "warning.dug", "--format", "json");
  expect(warned.status).toBe(0);
  expect(JSON.parse(warned.stdout)).toMatchObject({ severity: "warning", line: 1, column: 6, length: 5 });
});

test.each([[[]], [["parse"]], [["grammar", "explain"]]])(
  "a faulty grammar gives one message: %j",
  (words) => {
    const { run } = workshop({ "bad.dug": "NOUN :> {det < self}." });
    expect(run(...words, "--grammar", "bad.dug", "-t", "Dogs bark.")).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^caesura: bad.dug:1:10: .*\n$/),
    });
  },
);

test("explain finds words by name or number, and wants both", () => {
  const { run } = workshop();
  const ask = (...flags) =>
    run("grammar", "explain", "--grammar", "g.dug", "--input", "conllu", "t.conllu", ...flags);
  expect(ask("--word", "Old", "--regent", "4").stdout).toContain('"old" does not depend on "men"');
  expect(ask("--word", "old", "--regent", "cats").status).toBe(1);
  expect(ask("--word", "old").status).toBe(2);
});

test("explain says so where the two words fell into different pieces", () => {
  const text = `We left${", and they left".repeat(45)} yesterday.`;
  const { stderr } = cli(["grammar", "explain", "-t", text, "--word", "We", "--regent", "yesterday"]);
  expect(stderr).toContain("parsed in pieces, and no piece has the two words");
});

test("coverage counts arcs, spans and analyses, and shows what is unused or missing", () => {
  const { run } = workshop({ "g.dug": `${CLAUSES}ADV :> .` });
  const { stdout } = run("grammar", "coverage", "t.conllu", "--grammar", "g.dug");
  expect(stdout).toMatch(/gold arcs licensed +87.5% +7 of 8/);
  expect(stdout).toMatch(/by the grammar alone +66.7% +2 of 3\n +of those, ambiguous +50.0%/);
  expect(stdout).toContain("Unused rules:\n  g.dug:5  ADV\n");
  expect(stdout).toMatch(/1 {2}NOUN amod: ADJ before\n +we saw \*old\* \[men\]/);
});

test("diff tells better from worse on a treebank", () => {
  const { run } = workshop({ "new.dug": CLAUSES.replace("det: DET?", "det: DET?, amod: ADJ*") });
  const diff = (...grammars) => run("grammar", "diff", ...grammars, "t.conllu", "--phrasing", "phi").stdout;
  const gain = diff("g.dug", "new.dug");
  expect(gain).toContain("2 (better): we saw old men\n- old unattached\n+ amod(men, old)  right\n");
  expect(gain).toContain("1 of 3 sentences changed");
  expect(diff("new.dug", "g.dug")).toContain("0 better, 1 worse");
});

const SUITE = `grammar = g.dug
scores = off
phrasing = phi
% Kept.
We saw the man
  obl(saw, man)
  analyses: 2
  phrases:
We left
  left = VERB
* We saw the dog
`;

test("--update mends expectations, but never blesses a starred sentence", () => {
  const { cwd, run } = workshop({ "a.suite": SUITE });
  const before = run("grammar", "test", ".");
  expect(before.stdout).toContain(
    "a.suite:6: We saw the man\n  expected obl(saw, man)\n  found    obj(saw, man)\n",
  );
  expect(before.stdout).toContain("1 of 3 sentences passed");
  expect(run("grammar", "test", "a.suite", "--update").status).toBe(1);
  expect(readFileSync(join(cwd, "a.suite"), "utf8")).toMatch(
    /% Kept.\nWe saw the man\n {2}obj\(saw, man\)\n {2}analyses: 1\n {2}phrases: We .*\| the man\n.*VERB\n {2}nsubj\(left, We\)\n/s,
  );
  expect(run("grammar", "test", "a.suite").stdout).toMatch(/^a.suite:13: \*We saw the dog\n.*2 of 3/s);
});

test("test tells a grammar from a suite, and counts only real updates", () => {
  const { run } = workshop({ "a.suite": "grammar = g.dug\n~ Hello there\n" });
  expect(run("grammar", "test", "g.dug")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--grammar"),
  });
  expect(run("grammar", "test", "a.suite", "--update").stdout).toContain("0 updated");
});

test("--watch runs again when the grammar changes, and outlives a syntax error", async () => {
  const { cwd } = workshop({ "a.suite": "grammar = g.dug\nWe saw the man\n" });
  const child = spawn(process.execPath, [command, "grammar", "test", "--watch", "a.suite"], { cwd });
  onTestFinished(() => void child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (data) => {
      output += data;
    });
  }
  const sees = (text) => vi.waitFor(() => expect(output).toContain(text), { timeout: 20_000 });
  await sees("1 of 1 sentence passed");
  writeFileSync(join(cwd, "g.dug"), "VERB :> ?");
  await sees("g.dug:1:9");
  writeFileSync(join(cwd, "g.dug"), "VERB :> .");
  await sees("0 of 1 sentence passed");
});
