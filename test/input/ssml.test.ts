import { expect, test } from "vitest";
import type { Warning } from "../../src/utterance/errors.js";
import { elementsOf, loadReading, outline } from "./read.js";

const { read } = await loadReading("auto");
const ssml = await loadReading("ssml");
const speak = (content: string): string => `<speak>${content}</speak>`;

test.each([
  ["Fish &amp; chips &#x41;&#66; <![CDATA[a <b> & c]]>.", "Fish & chips AB a <b> & c."],
  ["<p><s>One. Still one</s><s>Two</s></p><p>Three</p>Four", "One. Still one ‖ Two ‖ Three ‖ Four"],
  ["Packing\n  <emphasis>List</emphasis>\n  Tent\n\nStove", "Packing List Tent ‖ Stove"],
  ["on<break/>nearly un<!-- c -->cut<?pi x?>", "on nearly uncut"],
  ['See <sub alias="x">It. Now</sub> please. Done.', "See It. Now please. ‖ Done."],
  ['<metadata>No <b>words</b></metadata><audio src="a">A bell<desc>ding</desc></audio>', "A bell"],
  ["Two *stars* and # signs stay.", "Two *stars* and # signs stay."],
])("reads %j", (content, wanted) => {
  expect(outline(read(speak(content)))).toBe(wanted);
  expect(read(speak(content).split(""))).toEqual(read(speak(content)));
});

test.each([
  '\n<?xml version="1.0"?>\n<speak>Hi.</speak>\n',
  '\ufeff<!-- note -->\r\n<speak\r\n version="1.1">Hi.</speak>',
  '<!DOCTYPE speak PUBLIC "-//W3C//DTD SYNTHESIS 1.0//EN" "synthesis.dtd"><speak>Hi.</speak>',
  '<?xml version="1.0"?><s:speak xmlns:s="http://www.w3.org/2001/10/synthesis"><s:s>Hi.</s:s></s:speak>',
])("knows SSML by its start: %j", (source) => {
  const at = source.indexOf("Hi.");
  expect(read(source)).toMatchObject([{ text: "Hi.", start: at, end: at + 3, markup: [] }]);
});

test.each([
  [
    '<mark name="a"/>One.<mark name="b"/> <mark name="c"/>Two. <mark name="d"/>',
    ["mark() mark()", "mark() mark()"],
  ],
  ['One. <break time="1s"/> Two.', ["break()", ""]],
  [
    '<voice name="v"><prosody rate="slow">One. Two</prosody> more.</voice> Three.',
    ["voice(One.) prosody(One.)", "voice(Two</prosody> more.) prosody(Two)", ""],
  ],
  ['<s xml:lang="fr">Oui.</s><break/>', ["lang(Oui.)", "break()"]],
  ['<amazon:effect name="whispered">Hush.</amazon:effect>', ["amazon:effect(Hush.)"]],
])("lists the elements of %j", (content, wanted) => {
  expect(elementsOf(speak(content), read(speak(content)))).toEqual(wanted);
});

test("no token crosses the edge of an element that is read as a unit", () => {
  const [{ tokens }] = read(speak('<say-as interpret-as="characters">abc</say-as>def'));
  expect(tokens.map((token) => token.text)).toEqual(["abc", "def"]);
});

test.each([
  ["<speak>One\n<emphasis>two</speak>", /^line 2, column 21: .*<emphasis> from line 2 is still open/],
  ["<speak>Fish & chips, and much more.</speak>", /^line 1, column 13: .*& starts no reference/],
  ["<speak>a&nbsp;b</speak>", /^line 1, column 9: .*no &nbsp;/],
  ["<speak>Never closed", /unclosed tag: speak/],
  ["No root.", /Malformed SSML/],
  ["<html>Hi</html>", /root element is <html>/],
  ['<!DOCTYPE speak [<!ENTITY a SYSTEM "a.txt">]><speak>&a;</speak>', /Entity declarations are not read/],
  [speak("<prosody>".repeat(100_000)), /nest more than 200 deep/],
])("refuses malformed SSML, case %#", (source, message) => {
  expect(() => ssml.read(source)).toThrow(message);
});

test("empty input is no malformed document", () => {
  expect([ssml.read(""), ssml.read(" \n"), read("<speak/>")]).toEqual([[], [], []]);
});

test("warns of what it cannot obey", () => {
  const warnings: Warning[] = [];
  read('<speak xml:lang="fi">A <break time="soon"/><sub>b</sub></speak>', warnings);
  expect(warnings.map(({ code, start }) => [code, start])).toEqual([
    ["other-language", 0],
    ["bad-markup", 23],
    ["bad-markup", 43],
  ]);
});
