import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { trackPitch } from "../src/speech/pitch.js";
import { readWav } from "../src/speech/wav.js";

const SCRIPT = fileURLToPath(new URL("pitch.praat", import.meta.url));

/** Our F0 and Praat's at each of Praat's frames; 0 where unvoiced. */
export function pitchPairs(file: string): { ours: number; praat: number }[] {
  const { step, hertz } = trackPitch(readWav(readFileSync(file), file));
  const lines = execFileSync("praat", ["--run", SCRIPT, resolve(file)], { encoding: "utf8" })
    .trim()
    .split("\n");
  return lines.map((line) => {
    const [time, praat] = line.split(" ").map(Number);
    return { ours: hertz[Math.round(time / step)], praat: praat || 0 };
  });
}
