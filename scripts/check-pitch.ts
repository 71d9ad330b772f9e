// Sets our F0 beside Praat's on the recordings of lj/wav.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { percent } from "../src/grammar-tools/print.js";
import { corporaFolder } from "./corpora.js";
import { pitchPairs } from "./praat.js";

const folder = join(corporaFolder(), "lj/wav");
const frames = readdirSync(folder).flatMap((name) => pitchPairs(join(folder, name)));
const voiced = frames.filter(({ ours, praat }) => ours > 0 && praat > 0);
const report = (what: string, among: typeof frames, test: (ours: number, praat: number) => boolean): void => {
  const { length } = among.filter(({ ours, praat }) => test(ours, praat));
  console.log(`${what}: ${percent(length, among.length)} of ${among.length} frames`);
};
report("same voicing", frames, (ours, praat) => ours > 0 === praat > 0);
report("within 5%", voiced, (ours, praat) => Math.abs(ours / praat - 1) <= 0.05);
report("over half an octave apart", voiced, (ours, praat) => Math.abs(Math.log2(ours / praat)) > 0.5);
