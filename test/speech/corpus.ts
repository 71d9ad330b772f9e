import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../helpers.js";

export const SAMPLE = join(root, "samples/speech");

export const sampleFiles = () =>
  Object.fromEntries(readdirSync(SAMPLE).map((name) => [name, readFileSync(join(SAMPLE, name))]));

/** A TextGrid in the long format. An item is [start, end, label], or [time, label] for a point. */
export function textGrid(tiers) {
  const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
  const body = Object.entries(tiers).map(([name, items], tier) => {
    const points = items[0]?.length === 2;
    const rows = items.map((item, at) =>
      points
        ? `points [${at + 1}]:\nnumber = ${item[0]}\nmark = ${quoted(item[1])}`
        : `intervals [${at + 1}]:\nxmin = ${item[0]}\nxmax = ${item[1]}\ntext = ${quoted(item[2])}`,
    );
    const head = `item [${tier + 1}]:\nclass = "${points ? "TextTier" : "IntervalTier"}"\nname = ${quoted(name)}`;
    return [head, `xmin = 0\nxmax = 99\nintervals: size = ${items.length}`, ...rows].join("\n");
  });
  const head = 'File type = "ooTextFile"\nObject class = "TextGrid"\n\nxmin = 0\nxmax = 99\ntiers? <exists>';
  return `${[head, `size = ${body.length}\nitem []:`, ...body].join("\n")}\n`;
}

/** Intervals of one second each; "_" is silence. */
export const seconds = (labels) => labels.split(" ").map((label, at) => [at, at + 1, label]);

/** A voice whose second harmonic is its strongest, which invites octave errors. */
export function voice(hertzAt, length, rate = 16000) {
  let phase = 0;
  const samples = Float32Array.from({ length: length * rate }, (_, at) => {
    const hertz = hertzAt(at / rate);
    phase += (2 * Math.PI * hertz) / rate;
    return hertz && 0.15 * Math.sin(phase) + 0.4 * Math.sin(2 * phase) + 0.1 * Math.sin(3 * phase);
  });
  return { rate, samples };
}
