import type { Recipe } from "./fit.js";

/** Too slow to ship. It labels plain text for the network that does. */
export const TEACHER: Recipe = {
  name: "English teacher",
  seed: 1,
  size: { embedding: 128, hidden: 160, layers: 4 },
  epochs: 36,
  rate: 0.0025,
  batch: 700,
  dropout: 0.35,
  featureDropout: 0.2,
};

/** Its size is set by the speed that the whole pipeline must reach. */
export const ENGLISH: Recipe = {
  name: "English",
  seed: 1,
  size: { embedding: 48, hidden: 48, layers: 3 },
  epochs: 30,
  rate: 0.004,
  batch: 700,
  dropout: 0.05,
  featureDropout: 0.08,
};

/** An English network whose weights the Swedish one starts from, to make up for its small treebank. */
export const SWEDISH_START: Recipe = {
  name: "English, for Swedish",
  seed: 1,
  size: { embedding: 64, hidden: 80, layers: 3 },
  epochs: 24,
  rate: 0.004,
  batch: 400,
  dropout: 0.2,
  featureDropout: 0.1,
};

export const SWEDISH: Recipe = {
  ...SWEDISH_START,
  name: "Swedish",
  epochs: 50,
  batch: 300,
  dropout: 0.4,
  featureDropout: 0.15,
};
