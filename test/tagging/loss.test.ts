import { expect, test } from "vitest";
import { syntaxLoss } from "../../scripts/syntax/examples.js";
import { AS_DEPENDENT, AS_REGENT, Readout } from "../../src/tagging/readout.js";

// A shift of every regent's vector changes no probability, so any gradient along it would be a drift.
test("the arc loss does not pull all regents one way, however small each error is", () => {
  const readout = new Readout({ tags: ["X"], values: [], relations: ["dep"], bundles: [[[]]] });
  const tokens = Array.from({ length: 20 }, () => ({ tag: 0, bundle: 0, relation: 0, regents: [0, 1] }));
  const outputs = new Float32Array(tokens.length * readout.width);
  for (const at of tokens.keys()) outputs[at * readout.width + AS_DEPENDENT] = 1;
  outputs[AS_REGENT] = 8;
  const gradient = new Float32Array(outputs.length);
  syntaxLoss(readout)(tokens, outputs, gradient);
  const pulls = tokens.map((_, at) => gradient[at * readout.width + AS_REGENT]);
  expect(pulls[0]).toBeLessThan(-0.1);
  expect(pulls.reduce((sum, pull) => sum + pull)).toBeCloseTo(0, 4);
});
