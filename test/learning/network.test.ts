import { expect, test } from "vitest";
import { Learner } from "../../scripts/network/learner.js";
import { train } from "../../scripts/network/training.js";
import { Network } from "../../src/learning/network/network.js";
import { seededRandom } from "../../src/learning/random.js";
import { sigmoid } from "../../src/learning/softmax.js";

const shape = { embedding: 16, hidden: 16, layers: 2, outputs: 32 };
const FEATURES = 6;
const noise = (dropout) => ({ dropout, featureDropout: new Array(FEATURES).fill(0) });
const sequenceOf = (length, random) => Array.from({ length }, () => [Math.floor(random() * FEATURES)]);

/** Half the sum of the squared outputs, for sequences of unequal lengths. It adds to the gradient too. */
function squaredOutputs(learner, sequences) {
  let loss = 0;
  const correct = (outputs, gradient) => {
    gradient.set(outputs);
    for (const value of outputs) loss += (value * value) / 2;
  };
  learner.findGradient(
    sequences.map((sequence) => ({ sequence, correct })),
    noise(0),
  );
  return loss;
}

test("back-propagation agrees with finite differences in every matrix", async () => {
  const random = seededRandom(1);
  const learner = await Learner.create(shape, FEATURES, random);
  learner.embeddings.values.set(learner.embeddings.values.map((value) => value * 10));
  const sequences = [2, 5, 1, 5].map((length) => sequenceOf(length, random));
  squaredOutputs(learner, sequences);
  const linears = [...learner.linears.values()];
  const parameters = [
    learner.embeddings,
    ...linears.flatMap(({ weights, bias }) => (bias ? [weights, bias] : [weights])),
  ];
  const gradients = parameters.map(({ gradient }) => gradient.slice());
  parameters.forEach(({ values }, which) => {
    const sizes = gradients[which].map(Math.abs);
    const at = sizes.indexOf(Math.max(...sizes));
    const [above, below] = [0.02, -0.02].map((step) => {
      values[at] += step;
      const loss = squaredOutputs(learner, sequences);
      values[at] -= step;
      return loss;
    });
    expect((above - below) / 0.04 / gradients[which][at]).toBeCloseTo(1, 1);
  });
});

/** Each item is to say whether the items two before and two after it are both even. */
async function learnFlanks(seed, epochs) {
  const random = seededRandom(seed);
  const flanked = (sequence, at) => sequence[at - 2]?.[0] % 2 === 0 && sequence[at + 2]?.[0] % 2 === 0;
  const example = (sequence) => ({
    sequence,
    correct(outputs, gradient) {
      for (const at of sequence.keys())
        gradient[at * 32] = sigmoid(outputs[at * 32]) - Number(flanked(sequence, at));
    },
  });
  const learner = await Learner.create(shape, FEATURES, random);
  const examples = () => Array.from({ length: 600 }, () => example(sequenceOf(9, random)));
  train(learner, { name: "flanks", epochs, rate: 0.02, batch: 60, noise: noise(0.02), examples }, random);
  return { arrays: learner.quantized(), flanked };
}

test("the fixed-point network does what the learner learned from both directions", async () => {
  const { arrays, flanked } = await learnFlanks(1, 6);
  const network = await Network.create(shape, arrays, 9);
  const random = seededRandom(2);
  const right = Array.from({ length: 200 }, () => sequenceOf(9, random)).filter(
    (sequence) => network.run(sequence)[4 * 32] > 0 === flanked(sequence, 4),
  );
  expect(right.length).toBeGreaterThan(195);
});

test("one seed gives one model", async () => {
  const [first, again, other] = [await learnFlanks(1, 1), await learnFlanks(1, 1), await learnFlanks(2, 1)];
  expect(again.arrays).toEqual(first.arrays);
  expect(other.arrays).not.toEqual(first.arrays);
});
