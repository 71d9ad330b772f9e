import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CaesuraError } from "../../src/index.js";
import { accented, analyze, sample, say } from "./support.js";

const german = { input: "concept", lang: "de" } as const;
const english = { input: "concept", lang: "en" } as const;

test("discourse relations set pauses and registers", async () => {
  const sentences = await analyze(sample("cinema.xml"), english);
  expect(sentences.slice(0, 3).map(({ words }) => words.at(-1)?.pause)).toEqual([350, 600, 1000]);
  expect(sentences.map(({ register }) => register)).toEqual([undefined, -1.5, undefined, 2]);
});

test("the shifts of nested segments add up", async () => {
  const inner = '<sentence>Wind</sentence><sentence relation="comment">Schnee</sentence>';
  const document = `<concept><sentence>Eis</sentence><segment relation="elaboration">${inner}</segment></concept>`;
  expect((await analyze(document, german)).map(({ register }) => register)).toEqual([undefined, -1.5, -3.5]);
});

test("a tree gives arcs with content words as regents, past its traces", async () => {
  const arcs = async (name: string) => {
    const [{ words }] = await analyze(sample(name), german);
    return words
      .map(({ text, relation, regent }) => `${text}:${relation}:${words[regent ?? -1]?.text ?? ""}`)
      .join(" ");
  };
  expect(await arcs("auswahl.xml")).toBe(
    "Hier:advmod:sehen sehen:root: Sie:nsubj:sehen eine:det:Auswahl Auswahl:obj:sehen aus:case:Programm " +
      "dem:det:Programm aktuellen:amod:Programm Programm:nmod:Auswahl",
  );
  expect(await arcs("dokument.xml")).toBe(
    "Das:det:Dokument Dokument:nsubj:verschickt wurde:aux:verschickt an:case:Nager Nils:compound:Nager " +
      "Nager:obl:verschickt verschickt:root:",
  );
});

test("bare English text is tagged, parsed and worded", async () => {
  const { words } = await say("She bought <NP>3 tickets</NP>.", { lang: "en" });
  expect(words.map(({ spoken, pos }) => `${spoken}/${pos}`).join(" ")).toBe(
    "She/PRON bought/VERB three/NUM tickets/NOUN",
  );
  expect(words[0].regent).toBe(1);
});

test("the annotations also steer Horne's hierarchy", async () => {
  const content = 'She <w focus="yes">bought</w> <span given="yes">the tickets</span>.';
  expect(accented(await say(content, { lang: "en", accents: "horne" }))).toBe("bought");
});

test("offsets lead back through references, comments, CDATA and line ends", async () => {
  const document =
    "<concept>\r\n<sentence>B&#228;u<!-- - -->me\r\n&amp; <![CDATA[Eis & Schnee]]></sentence></concept>";
  const [{ words }] = await analyze(document, german);
  expect(words.map(({ start, end }) => document.slice(start, end))).toEqual([
    "B&#228;u<!-- - -->me",
    "&amp;",
    "Eis",
    "&",
    "Schnee",
  ]);
});

test("foreign words keep their language, and given sounds stand", async () => {
  const { words } = await say('<span xml:lang="en">white house</span> <w sampa="&quot;ni:s">Nice</w>');
  expect(words.map(({ ipa, lang }) => [ipa, lang])).toEqual([
    ["ˈwaɪt", "en"],
    ["ˈhaʊs", "en"],
    ["ˈniːs", undefined],
  ]);
});

describe("a faulty document gets its line and cause", () => {
  test.each([
    ['<sentence mode="shout">Ja</sentence>', 'Unknown mode "shout". Choose from: declarative'],
    ['<sentence relation="gossip">Ja</sentence>', 'Unknown relation "gossip"'],
    ['<sentence><w contrast="x">Ja</w></sentence>', 'contrast="x" points to no other word or phrase'],
    ['<sentence><trace of="x"/>Ja</sentence>', 'of="x" points to no other'],
    ['<sentence><w id="a">Ja</w><w id="a">Nein</w></sentence>', 'The id "a" is already used on line 2'],
    ["<sentence><NP><w>a</w><w>b</w><w>c</w></NP></sentence>", "<NP> has 3 daughters. Trees are binary"],
    ["<sentence><XP>Ja</XP></sentence>", "<XP> cannot stand in <sentence>. Use one of: S, VP"],
    ['<sentence><w fokus="yes">Ja</w></sentence>', '<w> has no attribute "fokus"'],
    ['<sentence><w given="yes" new="yes">Ja</w></sentence>', "both given and new"],
    ['<sentence><w feats="Dat">Ja</w></sentence>', '"Dat" is no feature'],
    ["<sentence><w/></sentence>", "<w> is empty"],
    ["<segment>Ja</segment>", "Put it in a <sentence>"],
    ["<sentence>Ja</w>", "Malformed concept input"],
    [`<sentence>${"ja ".repeat(2001)}</sentence>`, "more than 2000 tokens"],
    [`<sentence>${"<NP>".repeat(100_000)}`, "nest more than"],
  ])("%#", async (line, cause) => {
    const error = await analyze(`<concept>\n${line}\n</concept>`, german).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(CaesuraError);
    expect(error.message).toContain(cause);
    expect(error.place.line).toBe(2);
  });

  test("another language than the one loaded", async () => {
    await expect(analyze(sample("auswahl.xml"), english)).rejects.toThrow('load({ lang: "de" })');
  });
});

test("any well-formed sentence is spoken whole, whatever its annotations", async () => {
  const flags = ["given", "topic", "focus", "emph", "deixis"].map((flag) => `${flag}="yes"`);
  const attribute = fc.constantFrom(
    "",
    "",
    ...flags,
    'break="minor"',
    'break="major"',
    'role="adjunct"',
    'domain="x"',
  );
  const word = fc.constantFrom("es", "gibt", "der", "Wetterlage", "heute", "andere", "Xq", "Regen,", "23");
  const { node } = fc.letrec<{ node: string }>((tie) => ({
    node: fc.oneof(
      { maxDepth: 5 },
      fc.tuple(word, attribute).map(([text, mark]) => `<w ${mark}>${text}</w>`),
      fc.constant("<trace/>"),
      fc
        .tuple(fc.constantFrom("S", "NP", "VP", "PP"), attribute, fc.array(tie("node"), { maxLength: 2 }))
        .map(([name, mark, daughters]) => `<${name} ${mark}>${daughters.join(" ")}</${name}>`),
    ),
  }));
  const settings = fc.constantFrom({}, { concept: 'tones="gtobi" domain="weather"' }, { accents: "horne" });
  const spoken = fc.asyncProperty(fc.array(node, { maxLength: 12 }), settings, async (nodes, options) => {
    const content = nodes.join(" ");
    const words = (await say(content, options))?.words ?? [];
    expect(words).toHaveLength(content.split("</w>").length - 1);
    expect(words.filter(({ ipa }) => !ipa)).toEqual([]);
    if (words.length > 0) expect(words.at(-1)?.tone).toMatch(/%$/);
  });
  await fc.assert(spoken, { seed: 2, numRuns: 400 });
});
