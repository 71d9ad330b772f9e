import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, scratch } from "../helpers.js";
import { toConlluInput, wordsOf } from "./support.js";

const AMBIGUOUS = "V :> obj: N, obl: P*, {self < obj < obl}.\nN :> nmod: P*, {self < nmod}.";
const FIGURE_4 = ["--lang", "sv", "--grammar", "samples/grammars/figure4.dug"];
const FIGURE_4_TEXT = "Inte så exklusivt kanske eller speciellt märkvärdigt, men gott, mycket gott.";

function parseTagged(grammar, words, ...flags) {
  const file = join(scratch({ "g.dug": grammar }), "g.dug");
  const input = `# sent_id = s1\n${toConlluInput(wordsOf(words))}`;
  return cli(["parse", "--input", "conllu", "--scores", "off", "--grammar", file, ...flags], input);
}

const column = (conllu, index) => conllu.match(/^\d+\t.*/gm).map((row) => row.split("\t")[index]);

test("all gives a block for each analysis, up to --max, and counts them all", () => {
  const { stdout } = parseTagged(AMBIGUOUS, "V N P P", "--unpack", "all", "--max", "2");
  expect(stdout.match(/^# sent_id = s1\n# text = V N P P\n# analyses = 3$/gm)).toHaveLength(2);
});

test("flat gives an open attachment HEAD 0, and each arc its rule", () => {
  const { stdout } = parseTagged(AMBIGUOUS, "V N P");
  expect(column(stdout, 6)).toEqual(["0", "1", "0"]);
  expect(column(stdout, 7)).toEqual(["root", "obj", "dep"]);
  expect(column(stdout, 9)[1]).toMatch(/^Rule=.*g\.dug:1$/);
});

test("where nothing spans, one block holds the fewest subgraphs", () => {
  const { stdout } = parseTagged(AMBIGUOUS, "P V N", "--unpack", "all");
  expect(stdout.match(/# analyses = \d+/g)).toEqual(["# analyses = 0"]);
  expect(column(stdout, 6)).toEqual(["0", "0", "2"]);
});

test("a word stays text in brackets and in a drawing", () => {
  const words = "[a]/V <b>/N";
  expect(parseTagged(AMBIGUOUS, words, "--format", "brackets").stdout).toBe("[Sigma [[\\[a\\] [<b>]]]]\n");
  expect(parseTagged(AMBIGUOUS, words, "--format", "svg").stdout).toContain("&lt;b&gt;");
});

test("a faulty grammar gives one message and exit code 1", () => {
  const { status, stderr } = parseTagged("V :> obj N.", "V N");
  expect([status, stderr.trim().split("\n").length]).toEqual([1, 1]);
  expect(stderr).toContain("g.dug:1:10: Expected");
});

test("a language without models needs a grammar, and then no scores", () => {
  expect(cli(["parse", "--lang", "de", "-t", "Hallo"]).status).toBe(2);
  expect(column(parseTagged(AMBIGUOUS, "V N", "--lang", "de").stdout, 6)).toEqual(["0", "1"]);
});

test("raw English is parsed with the shipped grammar", () => {
  const { stdout } = cli([
    "parse",
    "--unpack",
    "best",
    "--format",
    "brackets",
    "-t",
    "She turned down a generous offer.",
  ]);
  expect(stdout).toBe("[Sigma [[turned [She] [down] [offer [a] [generous]]]]]\n");
});

test("the sample grammar gives the brackets of Figure 4", () => {
  const flags = ["--input", "conllu", "--scores", "off", "--format", "brackets"];
  expect(cli(["parse", ...FIGURE_4, ...flags, "samples/grammars/figure4.conllu"]).stdout).toBe(
    "[Sigma [[exklusivt [så [inte]]] [kanske] [eller [märkvärdigt [speciellt]]] [men [gott]] [gott [mycket]]]]\n",
  );
});

test("and from raw text its five phrases", () => {
  const { stdout } = cli([...FIGURE_4, "--phrasing", "phi", "--format", "json", "-t", FIGURE_4_TEXT]);
  const ends = JSON.parse(stdout).words.filter((word) => word.break >= 3);
  expect(ends.map(({ text }) => text)).toEqual(["exklusivt", "kanske", "märkvärdigt", "gott", "gott"]);
});
