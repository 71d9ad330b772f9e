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

export const ENGLISH: Recipe = {
  name: "English",
  seed: 1,
  size: { embedding: 64, hidden: 64, layers: 3 },
  epochs: 14,
  rate: 0.004,
  batch: 700,
  dropout: 0.1,
  featureDropout: 0.08,
};

/** It starts from the English network, so it has the same size. */
export const SWEDISH: Recipe = {
  ...ENGLISH,
  name: "Swedish",
  epochs: 60,
  batch: 300,
  dropout: 0.3,
  featureDropout: 0.15,
};
