import fc from "fast-check";
import { expect, test } from "vitest";
import { createConlluReader, readConllu } from "../../src/input/conllu.js";
import { CaesuraError } from "../../src/utterance/errors.js";
import { cutAt } from "./read.js";

const tabbed = (text: string): string => text.replace(/^\d.*/gm, (line) => line.replaceAll(" ", "\t"));

const SOURCE = tabbed(`# sent_id = a1
# text = She can’t go.
1 She she PRON _ Case=Nom|Number=Sing 4 nsubj _ _
2-3 can’t _ _ _ _ _ _ _ _
2 ca can AUX _ _ 4 aux _ _
3 n’t not PART _ _ 4 advmod _ _
4 go go VERB _ _ 0 root _ SpaceAfter=No
4.1 gone go VERB _ _ _ _ _ _
5 . . PUNCT _ _ 4 punct _ _

# newpar
1-2 zum _ _ _ _ _ _ _ _
1 zu _ _ _ _ _ _ _ _
2 dem _ _ _ _ _ _ _ _
3 Haus _ NOUN _ _ _ _ _ _
`);

const row = (id: string, head = "_", feats = "_"): string =>
  tabbed(`${id} a a X _ ${feats} ${head} dep _ _\n`);

test("keeps what is given", () => {
  const [first, second] = readConllu(SOURCE, "en");
  expect(first).toMatchObject({ id: "a1", text: "She can’t go.", parsed: true });
  expect(
    first.tokens.map(({ form, head, relation, spaceAfter }) => [form, head, relation, spaceAfter]),
  ).toEqual([
    ["She", 3, "nsubj", true],
    ["ca", 3, "aux", false],
    ["n't", 3, "advmod", true],
    ["go", -1, "root", false],
    [".", 3, "punct", true],
  ]);
  expect(first.tokens[0]).toMatchObject({
    upos: "PRON",
    lemma: "she",
    feats: { Case: "Nom", Number: "Sing" },
  });
  expect(second).toMatchObject({ text: "zu dem Haus", parsed: false, opensBlock: true });
  expect(second.tokens.map((token) => token.upos)).toEqual(["", "", "NOUN"]);
});

test.each(["\n", "\r\n", "\r"])("offsets point at the tokens, with line end %j and any cuts", (lineEnd) => {
  const source = `\ufeff${SOURCE.replaceAll("\n", lineEnd)}`;
  const utterances = readConllu(source, "en");
  const tokens = utterances.flatMap((utterance) => utterance.tokens);
  expect(tokens.map(({ start, end }) => source.slice(start, end)).join(" ")).toBe(
    "She ca n’t go . zu dem Haus",
  );
  const reader = createConlluReader("en");
  expect([...source.split("").flatMap((piece) => reader.push(piece)), ...reader.end()]).toEqual(utterances);
});

test.each([
  ["1\ta\tb\n", /^x\.conllu:1: .*10 columns.*has 3/],
  [row("1") + row("1"), /^x\.conllu:2: The ID is "1" where 2 is due/],
  [row("1", "7"), /^x\.conllu:1: HEAD is "7"/],
  [row("1", "2") + row("2", "1"), /circle/],
  [row("1", "_", "Plural"), /"Plural" is no FEATS/],
  [row("1-3") + row("1") + row("2"), /^x\.conllu:1: The range 1-3/],
  [row("1-2"), /The range 1-2/],
])("refuses %j", (source, message) => {
  expect(() => readConllu(source, "en", "x.conllu")).toThrow(message);
});

test("a damaged file gives sentences or one of our errors", () => {
  const junk = fc.constantFrom("", "\t", "\n", "\n\n", "_", "0", "9", "-", "#", "=", "|", " ", "__proto__=a");
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(), junk), { maxLength: 3 }), (edits) => {
      const parts = cutAt(
        SOURCE,
        edits.map(([at]) => at),
      );
      const source = parts
        .map((part, index) => (index ? edits[index - 1][1] + part.slice(1) : part))
        .join("");
      try {
        for (const { tokens } of readConllu(source, "en")) {
          expect(tokens.every(({ head, start }) => head < tokens.length && start >= 0)).toBe(true);
        }
      } catch (error) {
        expect(error).toBeInstanceOf(CaesuraError);
      }
    }),
    { seed: 10, numRuns: 3000 },
  );
});
