// Learns breaks, pauses and accents from read speech. It needs the tagger, the grammar and the φ rules as they ship.
import { createHost } from "../../src/node/host.js";
import { loadPipeline } from "../../src/pipeline.js";
import { writeModel } from "../corpora.js";
import { fitProsody } from "../prosody/fit.js";

const pipeline = await loadPipeline(
  createHost(),
  { input: "text", phrasing: "rules", accents: "horne" },
  "phi",
);
for (const [path, bytes] of await fitProsody(pipeline)) writeModel(path, bytes);
