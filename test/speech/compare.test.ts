import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, scratch } from "../helpers.js";
import { SAMPLE, sampleFiles, seconds, textGrid } from "./corpus.js";

const compare = (folder, ...flags) => cli(["compare", folder, "--phrasing", "punctuation", ...flags]);
const json = (folder, ...flags) => JSON.parse(compare(folder, "--format", "json", ...flags).stdout);

test("in the sample, words are longer before pauses and before predicted breaks", () => {
  const { clips, withSound, skipped, lengthening, phrasings } = json(SAMPLE, "--phrasing", "phi");
  expect([clips, withSound, skipped]).toEqual([12, 4, []]);
  expect(lengthening.pause).toBeGreaterThan(lengthening.noPause + 0.5);
  expect(lengthening.predicted).toBeGreaterThan(lengthening.unpredicted + 0.5);
  expect(phrasings.map(({ name }) => name)).toEqual(["punctuation", "phi"]);
  expect(new Set(phrasings[1].agreement.map(({ cue }) => cue))).toContain("reset");
  expect(json(SAMPLE, "--unlengthened").lengthening.pause).toBeGreaterThan(lengthening.pause);
});

test("each subfolder is measured against its own durations", () => {
  const slowed = Object.entries(sampleFiles())
    .filter(([name]) => !name.endsWith(".wav"))
    .map(([name, bytes]) => [
      name,
      String(bytes).replace(/^\d+\.\d+$/gm, (time) => String(1.5 * Number(time))),
    ]);
  const folder = scratch();
  cpSync(SAMPLE, join(folder, "quick"), { recursive: true });
  cpSync(scratch(Object.fromEntries(slowed)), join(folder, "slow"), { recursive: true });
  const both = json(folder);
  expect(both.speakers).toBe(2);
  expect(both.lengthening.pause).toBeCloseTo(json(SAMPLE).lengthening.pause, 1);
});

test("a break tier is scored against, without phones or sound", () => {
  const breaks = [..."1311134"].map((index, at) => [at + 1, index]);
  const grid = textGrid({ words: seconds("at home we ate the bread slowly"), breaks });
  const { reference, phrasings } = json(
    scratch({ "a.TextGrid": grid, "a.lab": "At home, we ate the bread slowly." }),
  );
  expect(reference).toBe("tobi");
  expect(phrasings[0].agreement[0]).toMatchObject({
    cue: "tobi",
    junctures: 6,
    precision: { value: 100 },
    recall: { value: 50 },
    f: { value: 66.6667 },
  });
});

test("bad files are named and counted, and the rest go on", () => {
  const files = sampleFiles();
  const folder = scratch({
    ...files,
    "island-01.wav": files["island-01.wav"].subarray(0, 5000),
    "island-02.TextGrid": files["island-02.TextGrid"].subarray(0, 400),
    "island-03.txt": "Something else entirely.",
  });
  const { status, stdout, stderr } = compare(folder);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^10 clips of 1 speaker, 1 with sound; .* 2 clips skipped/);
  expect(stderr).toMatch(/island-01.wav: warning: The file is truncated/);
  expect(stderr).toMatch(/island-02.TextGrid:\d+:\d+: warning: The file ends/);
  expect(stderr).toMatch(/island-03.txt: warning: The transcript does not match/);
});

test("a clip of one word and no transcript gives an empty report", () => {
  const { status, stdout } = compare(
    scratch({ "a.TextGrid": textGrid({ words: seconds("yes") }) }),
    "--format",
    "html",
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/0 junctures.*1 clip had no transcript/s);
});

test("nothing to compare is bad input, and a bad flag a wrong call", () => {
  expect(compare(scratch())).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no .TextGrid files/),
  });
  expect(compare(scratch({ "a.TextGrid": "" }))).toMatchObject({ status: 1, stdout: "" });
  expect(compare(SAMPLE, "--phrasing", "best").status).toBe(2);
  expect(compare(SAMPLE, "--pitch-floor", "600").status).toBe(2);
});

test("the page is whole in itself, and a user's text stays text there and in the table", () => {
  const files = sampleFiles();
  const renamed = ["TextGrid", "txt", "wav"].map((kind) => [`=1+<b>,.${kind}`, files[`island-02.${kind}`]]);
  const folder = scratch(Object.fromEntries(renamed));
  const { stdout } = compare(folder, "--format", "html", "--table", join(folder, "rows.csv"));
  expect(stdout).toMatch(/=1\+&lt;b&gt;,.*<audio controls="" src="data:audio\/wav;base64,UklGR/s);
  expect(stdout).toMatch(/normalized duration<.*>F0</s);
  expect(stdout).not.toMatch(/<b>|<script|NaN|(?:src|href)="(?!data:)/);
  const [head, first] = readFileSync(join(folder, "rows.csv"), "utf8").split("\n");
  expect(head).toMatch(/^speaker,clip,.*,break_punctuation$/);
  expect(first).toContain(`,"'=1+<b>,",1,`);
});

test("our own TextGrids agree fully with the phrasing that made them", () => {
  const text = "When it rained, we stayed in. Later, at 10, we left.";
  const grid = cli(["--phrasing", "punctuation", "--accents", "horne", "--format", "textgrid"], text).stdout;
  const { phrasings } = json(scratch({ "a.TextGrid": grid, "a.txt": text }));
  expect(phrasings[0].agreement[0]).toMatchObject({ cue: "tobi", f: { value: 100 } });
});

test("the report takes its format from the name of its file", () => {
  const report = join(scratch(), "report.html");
  expect(compare("samples/speech", "-o", report, "--worst", "1").status).toBe(0);
  expect(readFileSync(report, "utf8")).toMatch(/^<!doctype html>/);
});
