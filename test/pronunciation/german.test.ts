import { expect, it } from "vitest";
import { loadSpeaker } from "./say.js";

it("warns only of the signs that are not spoken", async () => {
  const warned = [];
  const say = await loadSpeaker({ lang: "de", onWarning: ({ start }) => warned.push(start) });
  expect(say("3 € ♣").map(({ spoken }) => spoken)).toEqual(["drei", "Euro"]);
  expect(warned).toEqual([4]);
});
