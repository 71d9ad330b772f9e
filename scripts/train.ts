// Rebuilds the models from a folder of corpora: `npm run train -- FOLDER [STEP…]`.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { corporaFolder } from "./corpora.js";

/** In order: a later step learns from what the earlier ones predict. Each is a script in train/. */
const STEPS = ["lemmas", "syntax", "letter-to-sound", "homographs", "prosody", "cart", "durations"];

const folder = corporaFolder();
const asked = process.argv.slice(3);
const unknown = asked.find((step) => !STEPS.includes(step));
if (unknown) {
  console.error(`"${unknown}" is no step of training. Choose from: ${STEPS.join(", ")}.`);
  process.exit(2);
}
for (const step of STEPS.filter((name) => asked.length === 0 || asked.includes(name))) {
  const script = fileURLToPath(new URL(`train/${step}.ts`, import.meta.url));
  // The analysed speech corpora outgrow Node's default heap.
  const flags = [...process.execArgv, "--max-old-space-size=4096"];
  const { status } = spawnSync(process.execPath, [...flags, script, folder], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
