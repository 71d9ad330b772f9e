import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { pitchPairs } from "../../scripts/praat.js";
import { decode } from "../../src/input/decode.js";
import { trackPitch } from "../../src/speech/pitch.js";
import { readTextGrid } from "../../src/speech/textgrid.js";
import { readWav, writeWav } from "../../src/speech/wav.js";
import { CaesuraError } from "../../src/utterance/errors.js";
import { scratch } from "../helpers.js";
import { lacks } from "../programs.js";
import { SAMPLE, textGrid, voice } from "./corpus.js";

const GRID = textGrid({
  words: [
    [0, 0.5, 'say "ja" = 1 ! [2]'],
    [0.5, 99, "på\nθ"],
  ],
  breaks: [[0.5, "3-"]],
});
const WAV = writeWav(voice(() => 200, 0.05, 8000));

function onlyOurErrors(read) {
  try {
    read();
  } catch (error) {
    expect(error).toBeInstanceOf(CaesuraError);
    expect(error.message).toMatch(/^clip/);
  }
}

describe("TextGrids", () => {
  test("labels keep quotes, new lines and what looks like syntax", () => {
    const [words, breaks] = readTextGrid(GRID).tiers;
    expect(words.items.map(({ text }) => text)).toEqual(['say "ja" = 1 ! [2]', "på\nθ"]);
    expect(breaks).toEqual({ name: "breaks", kind: "points", items: [{ start: 0.5, end: 0.5, text: "3-" }] });
  });

  test.each([
    ["comments", GRID.replace("tiers?", '! 12 "odd\ntiers?')],
    ["no spaces round =", GRID.replaceAll(/^(\w+) = /gm, "$1=")],
    ["decimal commas", GRID.replaceAll("0.5", "0,5")],
    ["exponents", GRID.replaceAll("0.5", "5e-1")],
  ])("reads %s", (_, source) => {
    expect(readTextGrid(source)).toEqual(readTextGrid(GRID));
  });

  test.skipIf(lacks("praat"))("reads what Praat saves, long and short, in UTF-16", () => {
    const script = 'Read from file: "in"\nSave as text file: "long"\nSave as short text file: "short"\n';
    const folder = scratch({ in: GRID, "save.praat": script });
    execFileSync("praat", ["--no-pref-files", "--run", join(folder, "save.praat")]);
    for (const name of ["long", "short"]) {
      const bytes = readFileSync(join(folder, name));
      expect(bytes[0]).toBe(0xfe);
      expect(readTextGrid(decode(bytes))).toEqual(readTextGrid(GRID));
    }
  });

  test("a file cut anywhere is refused", () => {
    for (let length = 0; length < GRID.trimEnd().length; length++) {
      expect(() => readTextGrid(GRID.slice(0, length), "clip")).toThrow(/^clip/);
    }
    expect(() => readTextGrid(GRID.slice(0, -30), "clip")).toThrow(
      /^clip:\d+:\d+: The file ends .* truncated/,
    );
  });

  test.each([
    ["ooBinaryFile\bTextGrid", /binary/],
    [GRID.replace('"TextGrid"', '"Pitch"'), /holds a Pitch/],
    [GRID.replace("xmin = 0.5", "xmin = 0.2"), /line 20.*lies before/],
    [GRID.replace("xmax = 0.5", "xmax = -1"), /before it starts/],
  ])("names the cause of fault %#", (source, message) => {
    expect(() => readTextGrid(source)).toThrow(message);
  });

  test("damage gives only our own errors", () => {
    const patch = fc.oneof(fc.string(), fc.constantFrom('"', "1e999", "-1", "9999999999", "<absent>", "!"));
    const damaged = fc.property(fc.nat(GRID.length), fc.nat(12), patch, (at, cut, text) =>
      onlyOurErrors(() => readTextGrid(GRID.slice(0, at) + text + GRID.slice(at + cut), "clip")),
    );
    fc.assert(damaged, { seed: 1, numRuns: 2000 });
  });
});

describe("WAV files", () => {
  test
    .skipIf(lacks("sox"))
    .each(["-b 8", "-b 24", "-b 32", "-e float -b 32", "-e float -b 64", "-c 2", "-c 3"])(
    "reads SoX's %s",
    (flags) => {
      const folder = scratch({ "in.wav": WAV });
      execFileSync("sox", ["-D", "in.wav", ...flags.split(" "), "out.wav"], { cwd: folder });
      const { rate, samples } = readWav(readFileSync(join(folder, "out.wav")));
      const wanted = readWav(WAV).samples;
      expect([rate, samples.length]).toEqual([8000, 400]);
      expect(Math.max(...samples.map((sample, at) => Math.abs(sample - wanted[at])))).toBeLessThan(0.01);
    },
  );

  test("a length that a pipe left open runs to the end", () => {
    expect(readWav(WAV.slice().fill(0xff, 40, 44))).toEqual(readWav(WAV));
  });

  test("a file cut anywhere is called truncated", () => {
    for (let length = 0; length < WAV.length; length++) {
      expect(() => readWav(WAV.subarray(0, length), "clip")).toThrow(/^clip: The file is truncated/);
    }
  });

  test("damage gives only our own errors, and F0 can be tracked in whatever is read", () => {
    const damaged = fc.property(fc.array(fc.tuple(fc.nat(47), fc.nat(255)), { maxLength: 3 }), (changes) => {
      const bytes = WAV.slice();
      for (const [at, value] of changes) bytes[at] = value;
      onlyOurErrors(() => trackPitch(readWav(bytes, "clip")));
    });
    fc.assert(damaged, { seed: 1, numRuns: 500 });
  });
});

describe("F0", () => {
  test.each([8000, 22050, 48000])("follows a glide at %i Hz, and is unvoiced in silence", (rate) => {
    const truth = (time) => (time > 1 ? 0 : 80 * 4 ** time);
    const { step, hertz } = trackPitch(voice(truth, 1.5, rate));
    for (let frame = 3; frame < 97; frame++) expect(hertz[frame] / truth(frame * step)).toBeCloseTo(1, 1);
    expect(Math.max(...hertz.subarray(105))).toBe(0);
  });

  test.skipIf(lacks("praat"))("is within 5% of Praat's on nine in ten frames of speech", () => {
    const ratios = pitchPairs(join(SAMPLE, "island-02.wav"))
      .filter(({ ours, praat }) => ours > 0 && praat > 0)
      .map(({ ours, praat }) => ours / praat);
    expect(ratios.length).toBeGreaterThan(150);
    expect(ratios.filter((ratio) => Math.abs(ratio - 1) <= 0.05).length / ratios.length).toBeGreaterThan(0.9);
  });
});
