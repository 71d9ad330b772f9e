import { expect, test } from "vitest";
import { cli } from "../helpers.js";

const DEEP = 100_000;
const nested = (open: string, close = "", depth = DEEP): string =>
  `${open.repeat(depth)}Hi${close.repeat(depth)}`;

/** With the rest of the process, a heap this large stays under 512 MiB. */
const capped = (input: string) =>
  cli(["--format", "spoken"], input, { env: { ...process.env, NODE_OPTIONS: "--max-old-space-size=256" } });

test("50,000 words with no stop are all spoken, in pieces", () => {
  const { status, stdout } = capped("the old boat drifts past ".repeat(10_000));
  expect(status).toBe(0);
  expect(stdout.match(/\w+/g)).toHaveLength(50_000);
  expect(stdout.split("\n").length).toBeGreaterThan(100);
});

test("a token of megabytes is passed over, with its place", () => {
  const { status, stdout, stderr } = capped(`Before ${"a".repeat(5_000_000)} after.`);
  expect(status).toBe(0);
  expect(stdout.match(/\w+/g)).toEqual(["Before", "after"]);
  expect(stderr).toMatch(/column 8.*5000000 characters/);
});

test.each([
  ["quotations", nested("> ")],
  ["lists", nested("- ")],
  ["emphasis", nested("*", "*")],
  ["tags", nested("<b>", "</b>")],
  ["brackets", nested("(", ")", 50_000)],
])("deep nesting is read: %s", (_, input) => {
  expect(capped(input)).toMatchObject({ status: 0, stdout: expect.stringContaining("Hi") });
});

test.each([
  ["deep XML", `<speak>${nested("<prosody>", "</prosody>")}</speak>`, /nest more than/],
  ["an entity", '<!DOCTYPE speak [<!ENTITY a "ha">]><speak>&a;</speak>', /Entity declarations/],
])("%s is refused", (_, input, message) => {
  expect(capped(input)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});
