import { describe, expect, test } from "vitest";
import { cli } from "../helpers.js";
import { check, flattened } from "./support.js";

describe.each(["en", "sv"])("the shipped grammar for %s", { timeout: 120_000 }, (lang) => {
  test("checks clean", () => {
    expect(cli(["grammar", "check", "--lang", lang])).toMatchObject({
      status: 0,
      stdout: `grammars/${lang}/main.dug: ok\n`,
    });
  });

  test("passes its suites", () => {
    const { status, stdout, stderr } = cli(["grammar", "test", "--lang", lang]);
    expect(stdout + stderr).toMatch(/^(.*\.suite: (\d+) of \2 sentences passed\n)+$/);
    expect(status).toBe(0);
  });

  test("flattens to a grammar of chunks that checks clean, and has nothing more to drop", async () => {
    const { stdout } = cli(["grammar", "flatten", "--lang", lang]);
    for (const kept of ["case: ", "det: ", "amod: "]) expect(stdout).toContain(kept);
    expect(stdout).not.toMatch(/\b(obl|nmod|conj): /);
    expect(await check(stdout)).toEqual([]);
    expect((await flattened(stdout)).dropped).toEqual([]);
  });
});
