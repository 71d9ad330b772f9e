import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { load } from "caesura";
import { rooms } from "./clinic.js";
import { selectContent } from "./content.js";
import { shortestPath } from "./planner.js";
import { realise } from "./templates.js";

const options = {
  input: "text",
  phrasing: "punctuation",
  accents: "knowledge",
  knowledge: fileURLToPath(new URL("clinic.pl", import.meta.url)),
};
const front = await load({ ...options, explain: true });

/** A request that names no room of the clinic. */
export class UnknownRoom extends Error {}

function roomCalled(name) {
  const room = rooms.find((each) => each.name === name);
  if (room) return room;
  throw new UnknownRoom(`"${name}" is no room. Choose from: ${rooms.map((each) => each.name).join(", ")}.`);
}

/** The path between two rooms, its description, and that description's phrases and accents. */
export function describeRoute(from, to) {
  const [start, goal] = [from, to].map(roomCalled);
  const path = shortestPath(start.door, goal.door);
  const text = start === goal ? "You are there already." : realise(selectContent(start, goal, path));
  return { path, text, sentences: front.analyze(text) };
}

/** Writes a WAV file, spoken by Festival in its ToBI mode. */
export async function speak(text, file) {
  const require = createRequire(import.meta.url);
  const manifest = require.resolve("caesura/package.json");
  const command = join(dirname(manifest), require(manifest).bin.caesura);
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
  const args = [command, "speak", "--engine", "festival", ...flags, "-t", text, "-o", file];
  await promisify(execFile)(process.execPath, args).catch((error) => {
    throw new Error(error.stderr?.trim() || error.message);
  });
}
