import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createHost } from "../../src/node/host.js";
import { CaesuraError } from "../../src/utterance/errors.js";
import { cutAt, loadReading, outline } from "./read.js";

const RUNS = { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 400) };

const PROSE = [
  "The cat sat",
  "It costs $14.75",
  "Dr. Lee",
  "word",
  "😀",
  "1",
  "12",
  ". ",
  "! ",
  "?",
  ", ",
  " ",
  " ",
];
const LINES = ["\n", "\n", "\n\n", "\r\n", "\r", "    ", "\t", "\ufeff", "\x1b[1;32m"];
const MARKDOWN = [
  ..."* ** _ ` ``` ~~ ~~~ [ ] ]( ) ![ ! < > \\ & ; | # - = : + .".split(" "),
  ..."&amp; <b> </b> <br> <p> <!-- --> <break/> [a](b) [a][b] [^1] --- |-|-| <style> </style> key:".split(
    " ",
  ),
  ...["- ", "# ", "> ", "1. ", "[x] ", "[a]: http://b", '<sub alias="a">', "</sub>"],
];
const LEAVES = [
  "<break/>",
  '<mark name="m"/>',
  "&amp;",
  "&#x1F600;",
  "<!-- c -->",
  "<![CDATA[a\r\n<]]>",
  ">",
];

const textOf = (parts: string[]) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 30, size: "max" }).map((chosen) => chosen.join(""));

const wrapped = (inner: fc.Arbitrary<string>) =>
  fc
    .array(fc.tuple(fc.constantFrom("", "", "s", "p", "prosody", "sub", "desc"), inner), { maxLength: 3 })
    .map((parts) => parts.map(([name, text]) => (name ? `<${name}>${text}</${name}>` : text)).join(""));

const ssml = wrapped(wrapped(textOf([...PROSE, ...LINES, ...LEAVES]))).map(
  (text) => `<speak>${text}</speak>`,
);
const markdown = textOf([...PROSE, ...LINES, ...MARKDOWN]);

describe.each([
  ["text", markdown],
  ["lines", markdown],
  ["markdown", markdown],
  ["auto", fc.oneof(markdown, markdown, ssml, fc.string({ unit: "binary" }))],
  ["ssml", ssml],
] as const)("%s input", async (input, texts) => {
  const { read } = await loadReading(input);

  test("gives the same sentences however it is cut", () => {
    fc.assert(
      fc.property(texts, fc.array(fc.nat()), (text, places) => {
        const whole = read(text);
        expect(read(cutAt(text, places))).toEqual(whole);
        expect(read(text.split(""))).toEqual(whole);
      }),
      RUNS,
    );
  });

  test("gives spans that are in order and quote the input", () => {
    fc.assert(
      fc.property(texts, (text) => {
        let reached = 0;
        for (const utterance of read(text)) {
          expect(utterance.text).toBe(text.slice(utterance.start, utterance.end));
          for (const token of utterance.tokens) {
            expect(token.start).toBeGreaterThanOrEqual(reached);
            expect(token.end).toBeLessThanOrEqual(utterance.end);
            const source = text.slice(token.start, token.end);
            if (/^[a-z]/i.test(token.text) && !/[&<]/.test(source)) expect(source[0]).toBe(token.text[0]);
            reached = token.start;
          }
        }
      }),
      RUNS,
    );
  });
});

test("damaged SSML gives only our own errors", async () => {
  const { read } = await loadReading("ssml");
  fc.assert(
    fc.property(
      ssml,
      fc.nat(),
      fc.constantFrom("", "<", "&", "&#0;", "&#x110000;", '"', "</s>"),
      (text, at, junk) => {
        try {
          read(text.slice(0, at % text.length) + junk + text.slice((at % text.length) + 1));
        } catch (error) {
          expect(error).toBeInstanceOf(CaesuraError);
        }
      },
    ),
    RUNS,
  );
});

test.each([
  ["Yes. We ", "Yes."],
  ["Hi\n\n", "Hi"],
  ["# Title\n", "heading: Title"],
  ["**Done!** Your ", "Done!"],
  ["See [it](http://a.org/b). Then ", "See it."],
  ["- one\n- t", "item: one"],
  ["It is 3 * 4 or a < b. Then ", "It is 3 * 4 or a < b."],
  ["<speak>Yes. We ", "Yes."],
  ["<speak><s>Yes</s>", "Yes"],
])("releases a sentence once %j has come", async (text, wanted) => {
  const reader = (await loadReading("auto")).open();
  expect(outline(text.split("").flatMap((piece) => reader.push(piece)))).toBe(wanted);
});

test("each line is exactly one sentence", async () => {
  const { read } = await loadReading("lines");
  expect(outline(read("One. Still *one*\r\n\n  two\rthree"))).toBe(
    "line: One. Still *one* ‖ line: two ‖ line: three",
  );
});

test("plain prose loads no parser", async () => {
  const { read } = await loadReading("auto", {
    ...createHost(),
    loaderOf: (name) => () => expect.unreachable(name),
  });
  expect(read("Well! It is 3 * 4, or a < b & max_size.\n\n1986. It was cold.")).not.toEqual([]);
});

test("a host that cannot load on demand reads markup too", async () => {
  const { read } = await loadReading("auto", { ...createHost(), loaderOf: undefined });
  expect([outline(read("*One*")), outline(read("<speak>Two</speak>"))]).toEqual(["One", "Two"]);
});
