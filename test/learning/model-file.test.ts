import fc from "fast-check";
import { expect, test } from "vitest";
import { packModel, unpackModel } from "../../src/learning/model-file.js";
import { CaesuraError } from "../../src/utterance/errors.js";

const arrays = { odd: Int8Array.of(1, -2, 3), weights: Float32Array.of(0.5, -1) };
const file = packModel("toy", { names: ["å"] }, arrays);

test("a model comes back whole, wherever its bytes start", () => {
  const shifted = new Uint8Array(file.length + 1).subarray(1);
  shifted.set(file);
  expect(unpackModel(shifted, "toy", "a.model")).toMatchObject({ header: { names: ["å"] }, arrays });
});

test("another kind or a later format is refused with a remedy", () => {
  expect(() => unpackModel(file, "phrasing", "a.model")).toThrow(/a\.model: .*for toy.*for phrasing/);
  expect(() => unpackModel(file.with(4, 9), "toy", "a.model")).toThrow(/format 9.*Upgrade/);
});

test("a changed byte or a cut gives our own error", () => {
  const place = fc.nat(file.length - 1);
  fc.assert(
    fc.property(place, fc.integer({ min: 1, max: 255 }), (at, flip) => {
      expect(() => unpackModel(file.with(at, file[at] ^ flip), "toy", "a")).toThrow(CaesuraError);
      expect(() => unpackModel(file.slice(0, at), "toy", "a")).toThrow(CaesuraError);
    }),
    { seed: 1, numRuns: 300 },
  );
});
