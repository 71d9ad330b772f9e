import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkGrammar } from "../../src/grammar-tools/check.js";
import { formatDiagnostic } from "../../src/grammar-tools/diagnostic.js";
import { CLAUSES, check, flattened } from "./support.js";

const faults = readFileSync(new URL("faults.tsv", import.meta.url), "utf8")
  .trimEnd()
  .split("\n")
  .slice(1)
  .map((line) => line.split("\t"));

test.each(faults)("%s", async (source, severity, place, marked, message, suggestion) => {
  const text = source.replaceAll("⏎", "\n");
  const read = (path) => (path === "g.dug" ? text : Promise.reject(new Error("There is no such file.")));
  const { diagnostics } = await checkGrammar("g.dug", read);
  expect(diagnostics).toHaveLength(1);
  const [found] = diagnostics;
  expect([found.severity, `${found.line}:${found.column}`]).toEqual([severity, place]);
  expect(text.split("\n")[found.line - 1].substr(found.column - 1, found.length)).toBe(marked);
  expect(found.message).toContain(message);
  expect(found.suggestion).toContain(suggestion);
});

test.each([
  CLAUSES,
  'NOUN(Shape=Round, Number[psor]=Sing, PronType="Int,Rel") :> .',
  "VERB :> NOUN, NOUN, {self < NOUN}.",
  "VERB :> obj: NOUN(Case==$any), obl: NOUN(Gender=$same)*.",
  "@d = det: DET?, {det < self}.\nNOUN :> @d.\nPRON :> @d, {self < det}.",
])("finds nothing wrong with %s", async (text) => {
  expect(await check(text)).toEqual([]);
});

test("one fault does not hide the next", async () => {
  const lines = async (text) => (await check(text)).map(({ line }) => line);
  expect(await lines("NOUN :> ,.\nADJ :> .\nVERB :> ?.")).toEqual([1, 3]);
  expect(await lines("NOUN :> {a < self}.\nADJ :> ADVB.\nVERB :> {b < self}.")).toEqual([1, 2, 3]);
});

test("names the included file, and parses again only what has changed", async () => {
  const files = { "g/main.dug": 'include "part.dug".', "g/part.dug": "\uFEFF% Nouns\r\nNOUN :>\tDTE." };
  const first = await checkGrammar("g/main.dug", (path) => files[path]);
  expect(formatDiagnostic(first.diagnostics[0], "NOUN :>\tDTE.")).toBe(
    'g/part.dug:2:9: error: Unknown category "DTE".\n  NOUN :> DTE.\n          ^~~\n  Did you mean "DET"?\n',
  );
  files["g/part.dug"] = "NOUN :> DET.";
  const second = await checkGrammar("g/main.dug", (path) => files[path], first.files);
  expect(second.diagnostics).toEqual([]);
  expect(second.files[0]).toBe(first.files[0]);
});

test("a damaged grammar gives diagnostics, or else flattens to one that reads back in", async () => {
  const parts = CLAUSES.match(/[$\w]+|:>|\S/g);
  const edit = fc.tuple(fc.nat(parts.length - 1), fc.constantFrom("", "@m", '"', ...parts));
  const property = fc.asyncProperty(fc.array(edit, { maxLength: 2 }), async (edits) => {
    const text = edits.reduce((all, [at, part]) => all.with(at, part), parts).join(" ");
    const diagnostics = await check(text);
    for (const { line, suggestion } of diagnostics) expect(line === 1 && suggestion).toBeTruthy();
    if (diagnostics.every(({ severity }) => severity === "warning")) await flattened(text);
  });
  await fc.assert(property, { seed: 9, numRuns: 200 });
}, 60_000);
