import { readFileSync } from "node:fs";
import createParser from "markdown-it";
import { describe, expect, test } from "vitest";
import type { Warning } from "../../src/utterance/errors.js";
import { readRows } from "../../src/utterance/table.js";
import { elementsOf, loadReading, outline, textOf } from "./read.js";

const auto = await loadReading("auto");
const markdown = await loadReading("markdown");
const plain = await loadReading("text");
const file = (path: string): string => readFileSync(new URL(path, import.meta.url), "utf8");

describe.each(readRows(file("markdown.tsv")).map(({ cells }) => cells))("%s: %s", (mode, source, wanted) => {
  test.each(["\n", "\r\n", "\r"])("with line end %j, whole or letter by letter", (lineEnd) => {
    const text = source.replaceAll("\\n", lineEnd);
    for (const { read } of mode === "both" ? [auto, markdown] : [mode === "auto" ? auto : markdown]) {
      expect(outline(read(text))).toBe(wanted);
      expect(read(text.split(""))).toEqual(read(text));
    }
  });
});

test.each([
  "We know that 3 * 4 is 12, that 2*3*4 is 24 and that a*b + c*d is not.",
  "If a < b and b > c, then x<y holds.",
  "If a <b and c> d, stop.",
  "Dear <name>, use the <b> element or the <p> element.",
  "    An indented paragraph.\n\n\tAnd another one.",
  "1986. It was a cold year.",
  "The count of all the ships that had come in by that evening was\n12. Nobody believed it.",
  "It was the last thing that anyone in the village had expected of him\n- or so they said.",
  "Set max_line_length and min_size in C:\\Users\\ann or \\\\server\\share.",
  "Delete *.tmp and *.bak from ~/notes.",
  "He [the mayor] said [sic] that a[i][j] is as in [1][2].",
  "[Laughter][Applause]\n\n[Ann]: Hello",
  "AT&T and R&D; fish & chips.",
  "#1 fans tag it #caesura.",
  "> 5 is too many.",
  "|x| is its size, and P(a | b) is not.",
  "Terms apply.* Prices* may vary.",
  "A stray *star and a `tick and a [bracket. Then more.",
  "<3 you all",
  "<speaker> is a placeholder.",
])("auto reads plain prose as plain text: %j", (text) => {
  expect(auto.read(text).map((each) => each.tokens)).toEqual(plain.read(text).map((each) => each.tokens));
});

test("offsets point into the source, markup included", () => {
  const source = "> # A [b](u)\r\n>\r\n> - **caf&eacute;** `x` \\* 😀 ![y *z*](v) w";
  const spans = auto
    .read(source)
    .flatMap(({ tokens }) => tokens.map(({ start, end }) => source.slice(start, end)));
  expect(spans).toEqual(["A", "b", "caf&eacute;", "x", "\\*", "😀", "y", "z", "w"]);
});

test("emphasis is listed on each sentence that it covers", () => {
  const source = "Do *not* go. **Stay here. Wait** for <em>me</em>.";
  const utterances = auto.read(source);
  expect(elementsOf(source, utterances)).toEqual([
    "emphasis(not)",
    "emphasis(Stay here.)",
    "emphasis(Wait) emphasis(me)",
  ]);
  expect(utterances[2].markup.map(({ attributes }) => attributes.level)).toEqual(["strong", "moderate"]);
});

test("a comment that is never closed draws a warning", () => {
  const warnings: Warning[] = [];
  expect(outline(auto.read("Shown.\n\n<!-- Hidden", warnings))).toBe("Shown.");
  expect(warnings).toMatchObject([{ code: "unclosed-markup", start: 8 }]);
});

test("the words read are those that a parser of whole documents shows", () => {
  const source = file("../../samples/trail-guide.md");
  const letters = (text: string): string => text.replace(/<[^>]*>|\P{L}/gu, "");
  expect(letters(markdown.read(source).map(textOf).join(""))).toBe(letters(createParser().render(source)));
});

test.each([
  ["quotations", `${"> ".repeat(100_000)}word`],
  ["lists", `${"- ".repeat(100_000)}word`],
  ["emphasis", `${"*a ".repeat(100_000)}word${" a*".repeat(100_000)}`],
  ["brackets", `${"[".repeat(50_000)}word${"]".repeat(50_000)}`],
  ["pictures", `${"![".repeat(50_000)}word${"](a)".repeat(50_000)}`],
  ["tags", `${"<b>".repeat(50_000)}word${"</b>".repeat(50_000)}`],
])("%s nested very deep keep their word", (_, source) => {
  expect(markdown.read(source).some((each) => textOf(each).includes("word"))).toBe(true);
});
