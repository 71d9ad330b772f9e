import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findEngine } from "../../src/node/engines/engines.js";
import { synthesize } from "../../src/node/engines/synthesize.js";
import { write } from "../../src/output/write.js";
import { trackPitch, voicedBetween } from "../../src/speech/pitch.js";
import { readWav } from "../../src/speech/wav.js";
import { cli, scratch } from "../helpers.js";
import { lacks } from "../programs.js";
import { STATEMENT, sentenceOf } from "./sentences.js";

const secondsOf = ({ samples, rate }) => samples.length / rate;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const semitones = (high, low) => 12 * Math.log2(high / low);

async function speak(name, sentences, onProgress) {
  const parts = [];
  await synthesize(findEngine(sentences[0].lang, name), sentences, (part) => void parts.push(part), {
    seconds: 100,
    onProgress,
  });
  return readWav(Buffer.concat(parts));
}

/** The longest silence between two sounds: its length in seconds, and how far through the speech it lies. */
function longestPause({ samples, rate }) {
  const loud = [...samples.keys()].filter((at) => Math.abs(samples[at]) > 0.02);
  const gaps = loud.slice(1).map((at, index) => at - loud[index]);
  const longest = gaps.reduce((a, b) => Math.max(a, b));
  return {
    seconds: longest / rate,
    place: (loud[gaps.indexOf(longest)] - loud[0]) / (loud.at(-1) - loud[0] - longest),
  };
}

/** The median F0 between two places, as shares of the voiced time. */
function pitchBetween(sound, from, to) {
  const voiced = voicedBetween(trackPitch(sound), 0, secondsOf(sound));
  return median(voiced.slice(Math.floor(from * voiced.length), Math.ceil(to * voiced.length)));
}

describe.each([
  ["espeak", "espeak-ng"],
  ["festival", "festival"],
])("%s", (engine, program) => {
  const heard = (notation, more) => speak(engine, [sentenceOf(notation, more)]);
  const measured = test.skipIf(lacks(program));

  measured("pauses where a break is predicted, and only there", async () => {
    const half = "Mary/ˈmɛɹi/H* will/wɪl run/ˈɹʌn/H*!";
    const pause = longestPause(await heard(`${half} ‖L-H% ${half} ‖L-L%`));
    expect(pause.seconds).toBeGreaterThan(0.35);
    expect(pause.place).toBeCloseTo(0.5, 0.7);
    expect(longestPause(await heard(`${half} ${half} ‖L-L%`)).seconds).toBeLessThan(0.08);
  });

  measured("has F0 higher on an accent, also after the word's first syllable", async () => {
    const [accented, plain] = [
      await heard("Mary/ˈmɛɹi/H* banana/bəˈnænə/H*! really/ˈɹili ‖L-L%"),
      await heard("Mary/ˈmɛɹi/H*! banana/bəˈnænə really/ˈɹili ‖L-L%"),
    ].map((sound) => pitchBetween(sound, 0.42, 0.52));
    expect(semitones(accented, plain)).toBeGreaterThan(2);
  });

  measured("ends a yes/no question in a rise, and a wh-question in a fall", async () => {
    const endOf = async (tune) => {
      const sound = await heard(`Will/wɪl Mary/ˈmɛɹi/H* marry/ˈmæɹi Manny?/ˈmæni/${tune}`);
      return [pitchBetween(sound, 0.76, 0.86), pitchBetween(sound, 0.96, 1)];
    };
    const [rising, falling] = [await endOf("L*! ‖H-H%"), await endOf("H*! ‖L-L%")];
    expect(semitones(rising[1], rising[0])).toBeGreaterThan(1.5);
    expect(semitones(falling[1], falling[0])).toBeLessThan(0);
    expect(semitones(rising[1], falling[1])).toBeGreaterThan(3);
  });

  measured("follows the register, and the author's rate and opening break", async () => {
    const line = "Mary/ˈmɛɹi/H* will/wɪl run/ˈɹʌn/H*! ‖L-L%";
    const usual = await heard(line);
    expect(
      semitones(pitchBetween(await heard(line, { register: 4 }), 0, 1), pitchBetween(usual, 0, 1)),
    ).toBeGreaterThan(1);
    const slow = { element: "prosody", attributes: { rate: "50%" }, start: 0, end: 20 };
    expect(secondsOf(await heard(line, { markup: [slow] }))).toBeGreaterThan(secondsOf(usual) + 0.5);
    const wait = { element: "break", attributes: { time: "2s" }, start: 0, end: 0 };
    expect(secondsOf(await heard(line, { markup: [wait] }))).toBeGreaterThan(secondsOf(usual) + 1.8);
  });

  measured("takes odd words and labels as data", async () => {
    const sound = await heard('a")(quit)("/ˈeɪ/L*HL \\/ˈbæk/H*+L |% $(x)/ǃ 世界 `é`/ˈɧʉːk/H+L*! ‖H%');
    expect(secondsOf(sound)).toBeGreaterThan(1);
  });

  measured("joins the parts of a long text, and tells how far it is", async () => {
    const progress = [];
    const sound = await speak(engine, Array(45).fill(STATEMENT), (words) => progress.push(words));
    expect(progress).toEqual([304, 360]);
    expect(secondsOf(sound) / secondsOf(await speak(engine, [STATEMENT]))).toSatisfy(
      (ratio) => ratio > 38 && ratio < 52,
    );
  });

  measured("speaks from the command", () => {
    const file = join(scratch(), "out.wav");
    const { status, stderr } = cli([
      "speak",
      "--engine",
      engine,
      "-o",
      file,
      "-t",
      "It costs $85. Is that fair?",
    ]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(secondsOf(readWav(readFileSync(file)))).toBeGreaterThan(2);
  });
});

test.skipIf(lacks("espeak-ng")).each([
  ["sv", "sju/ˈɧʉː/H* barn/ˈbɑːɳ/H*! ‖L-L%"],
  ["de", "der/deːɐ̯ Regen/ˈʁeːɡən/H*L! ‖L%"],
  ["el", "καλή/kaˈli/L*+H μέρα/ˈmeɾa/H*! ‖L-L%"],
])("eSpeak NG speaks %s", async (lang, notation) => {
  const sound = await speak("espeak", [sentenceOf(notation, { lang })]);
  expect(voicedBetween(trackPitch(sound), 0, secondsOf(sound)).length).toBeGreaterThan(30);
});

test.skipIf(lacks("festival"))("Festival runs the format festival, however long the sentence", () => {
  const long = sentenceOf(`${"the/ðə word/ˈwɝd/H* ".repeat(70)}‖L-L%`);
  const silence = { ...long, words: [], markup: [{ element: "break", attributes: {}, start: 0, end: 0 }] };
  const cwd = scratch({ "a.scm": write([silence, STATEMENT, long], "festival") });
  execFileSync("festival", ["-b", "a.scm"], { cwd });
  expect(secondsOf(readWav(readFileSync(join(cwd, "caesura.wav"))))).toBeGreaterThan(25);
});

test.skipIf(lacks("festival"))("Festival takes any run of tones, however crowded", async () => {
  const word = fc.tuple(
    fc.constantFrom("ə", "ˈmæn", "bəˈnænə", "ˈsɪti", "st"),
    fc.constantFrom("", "H*", "!H*", "L*", "L+H*", "L*+H", "H+!H*"),
    fc.constantFrom("", "", "", " |", " |H-", " |L-", " ‖L-L%", " ‖L-H%", " ‖H-H%", " ‖H-L%"),
  );
  const runs = fc.sample(fc.array(word, { minLength: 1, maxLength: 4 }), { seed: 1, numRuns: 60 });
  const sentences = runs.map((run) =>
    sentenceOf(run.map(([ipa, accent, edge]) => `w/${ipa}/${accent}${edge}`).join(" ")),
  );
  expect(secondsOf(await speak("festival", sentences))).toBeGreaterThan(40);
});

describe.skipIf(process.platform === "win32")("with no working engine", () => {
  /** Runs the command where the only program is `script`, as espeak-ng. */
  function speakWith(script, args = [], prepare = () => {}) {
    const programs = scratch(script ? { "espeak-ng": `#!/bin/sh\n${script}\n` } : {});
    if (script) chmodSync(join(programs, "espeak-ng"), 0o755);
    const [cwd, temporary] = [scratch({ "out.wav": "old" }), scratch()];
    prepare(cwd);
    const result = cli(["speak", "-t", "Hello.", "-o", "out.wav", ...args], "", {
      cwd,
      env: { PATH: programs, TMPDIR: temporary },
    });
    return {
      ...result,
      left: [...readdirSync(cwd), ...readdirSync(temporary)],
      sound: readFileSync(join(cwd, "out.wav")),
    };
  }

  test.each([
    [undefined, [], 1, /No synthesizer was found. Install eSpeak NG .* or Festival/],
    ["exit 0", ["--engine", "festival"], 1, /Install Festival/],
    ["exit 0", ["--engine", "festival", "--lang", "sv"], 2, /only English/],
    ["echo no voice >&2; exit 3", [], 1, /eSpeak NG failed with status 3. It said: no voice/],
    ["exit 0", [], 1, /wrote no sound/],
    ["echo RIFF > speech.wav", [], 1, /wrote a damaged sound file/],
    ["/bin/sleep 60", ["--timeout", "1"], 1, /did not finish in 1 s/],
  ])("%s %j gives an error and leaves the old file", (script, args, status, message) => {
    const result = speakWith(script, args);
    expect(result).toMatchObject({ status, stderr: expect.stringMatching(message), left: ["out.wav"] });
    expect(String(result.sound)).toBe("old");
  });

  test("it runs a WebAssembly package that the user has added", () => {
    // It stands in for the real one, whose licence keeps it out of the project: it has the same interface.
    const module = `export default async ({ arguments: args, preRun }) => {
      const files = new Map();
      const FS = { writeFile: (name, data) => files.set(name, data), readFile: (name) => files.get(name) };
      for (const step of preRun) step({ FS });
      if (!String(files.get(args[args.indexOf("-f") + 1])).startsWith("<speak")) throw new Error("no SSML");
      const header = "524946462800000057415645666d74201000000001000100401f0000803e0000020010006461746104000000";
      files.set(args[args.indexOf("-w") + 1], Buffer.from(header + "004000c0", "hex"));
      return { FS };
    };`;
    const { status, sound } = speakWith(undefined, [], (cwd) => {
      const folder = join(cwd, "node_modules/espeak-ng");
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, "package.json"), '{"type":"module","main":"index.js"}');
      writeFileSync(join(folder, "index.js"), module);
    });
    expect(status).toBe(0);
    expect([...readWav(sound).samples]).toEqual([0.5, -0.5]);
  });
});

test("speak does not write WAV under the name of another format", () => {
  const cwd = scratch();
  const result = cli(["speak", "-t", "Hello.", "-o", "out.mp3"], "", { cwd });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("only WAV") });
  expect(readdirSync(cwd)).toEqual([]);
});
