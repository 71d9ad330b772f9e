import { describe, expect, it } from "vitest";
import { load } from "../../src/index.js";
import { faultsOf, readCases } from "./cases.js";

const STRATEGIES = { "by rule": { phrasing: "rules", accents: "horne" }, "by default": {} };

for (const lang of ["en", "sv"]) {
  describe.each(Object.entries(STRATEGIES))(`${lang}, %s`, async (_name, options) => {
    const front = await load({ lang, ...options });
    it.each(readCases(`${lang}.cases`))("$kind", ({ cases }) => {
      const settled = cases.filter((line) => !line.startsWith("? "));
      const faults = settled.flatMap((line) => faultsOf(front, line).map((fault) => `${line} → ${fault}`));
      expect(faults).toEqual([]);
    });
  });
}
