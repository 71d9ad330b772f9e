// Sets our F0 beside Praat's on the recordings of lj/wav.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { corporaFolder } from "./corpora.js";
import { pitchPairs } from "./praat.js";

const folder = join(corporaFolder(), "lj/wav");
const frames = readdirSync(folder).flatMap((name) => pitchPairs(join(folder, name)));
const voiced = frames.filter(({ ours, praat }) => ours > 0 && praat > 0);
const report = (what: string, among: typeof frames, test: (ours: number, praat: number) => boolean): void => {
  const share = among.filter(({ ours, praat }) => test(ours, praat)).length / among.length;
  console.log(`${what}: ${(100 * share).toFixed(1)}% of ${among.length} frames`);
};
report("same voicing", frames, (ours, praat) => ours > 0 === praat > 0);
report("within 5%", voiced, (ours, praat) => Math.abs(ours / praat - 1) <= 0.05);
report("over half an octave apart", voiced, (ours, praat) => Math.abs(Math.log2(ours / praat)) > 0.5);
