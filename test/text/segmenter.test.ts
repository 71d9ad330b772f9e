import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LONGEST_SENTENCE } from "../../src/text/sentences.js";
import { anyText, SETTINGS } from "./any-text.js";
import { cases, segmenterFor, sentenceSpans } from "./support.js";

const segmenters = { en: await segmenterFor("en"), sv: await segmenterFor("sv") };
const english = segmenters.en;
const sentencesOf = (segmenter, text) =>
  sentenceSpans(segmenter, text).map(({ start, end }) => text.slice(start, end));

describe.each(["en", "sv"])("%s", (lang) => {
  const segmenter = segmenters[lang];

  test.each(cases(`sentences.${lang}`))("sentences of %s", (marked) => {
    const text = marked.replaceAll(" || ", " ").replaceAll("||", "");
    expect(sentencesOf(segmenter, text)).toEqual(marked.split("||").map((part) => part.trim()));
  });

  test.each(cases(`tokens.${lang}`))("tokens of %s", (text, tokens) => {
    expect(segmenter.tokenize(text, 0, text.length).map((token) => token.text)).toEqual(tokens.split("|"));
  });

  test("more text never changes an answer", () => {
    const holds = (text) => {
      const final = segmenter.nextSentence(text, 0, true);
      for (let length = 0; length <= text.length; length++) {
        expect(segmenter.nextSentence(text.slice(0, length), 0, false) ?? final).toEqual(final);
      }
    };
    fc.assert(fc.property(anyText, holds), SETTINGS);
  });

  test("every visible character lands in one token, in order", () => {
    const visible = (text) => text.replace(/[\s\p{Cc}\p{DI}]|\u20e3/gu, "");
    const holds = (text) => {
      const tokens = sentenceSpans(segmenter, text).flatMap(({ start, end }) =>
        segmenter.tokenize(text, start, end),
      );
      for (const token of tokens) expect(token.text).toBe(text.slice(token.start, token.end));
      expect(visible(tokens.map((token) => token.text).join(""))).toBe(visible(text));
    };
    fc.assert(fc.property(anyText, holds), SETTINGS);
  });
});

test.each([
  ["It rained. T", 10],
  ["It rained.\n", 10],
  ["A heading\n\n", 9],
  ["Pens, etc. The ", 10],
  ["It rained. ", undefined],
  ["Pens, etc. The", undefined],
  ["It costs 3.", undefined],
])("a stream that has reached %j ends a sentence at %s", (text, end) => {
  expect(english.nextSentence(text, 0, false)?.end).toBe(end);
});

test.each(["\r\n", "\r"])("%j ends a line as a line feed does", (lineEnd) => {
  const text = "Title\nWe went to the\nOld Mill\n\nand left".replaceAll("\n", lineEnd);
  expect(sentencesOf(english, text)).toEqual(["Title", `We went to the${lineEnd}Old Mill`, "and left"]);
});

test("a form is regular, and its token keeps the source", () => {
  const text = "\u200bcafe\u0301\u00a0is\u00adn’t “o\u200bpen”";
  const tokens = english.tokenize(text, 0, text.length);
  expect(tokens.map(({ form }) => form)).toEqual(["café", "is", "n't", '"', "open", '"']);
  expect(tokens.map((token) => token.text)).toEqual(["cafe\u0301", "is", "n’t", "“", "o\u200bpen", "”"]);
  expect(tokens.map(({ spaceAfter }) => spaceAfter)).toEqual([true, false, true, false, false, true]);
});

test("a Greek semicolon ends a question", async () => {
  expect(sentencesOf(await segmenterFor("el"), "Τι είναι; Ένα αγγείο.")).toEqual([
    "Τι είναι;",
    "Ένα αγγείο.",
  ]);
});

test.each([
  ["at a comma", "the cat saw a dog, and the dog ran off ", /,$/],
  ["before a conjunction", "the cat saw a dog and it ran ", /dog$/],
  ["at a space", "cat ", /cat$/],
])("50,000 words with no stop are cut %s", (_, words, ending) => {
  const text = words.repeat(50_000 / words.trim().split(" ").length).trim();
  const sentences = sentencesOf(english, text);
  expect(sentences.join(" ")).toBe(text);
  expect(sentences.every(({ length }) => length <= LONGEST_SENTENCE)).toBe(true);
  expect(sentences.slice(0, -1).every((sentence) => ending.test(sentence))).toBe(true);
  expect(english.nextSentence(text.slice(0, 2 * LONGEST_SENTENCE), 0, false)?.end).toBe(sentences[0].length);
});
