import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createHost } from "../../src/node/host.js";
import { analyzeUtterances, loadPipeline } from "../../src/pipeline.js";
import { featureNames, featuresOf } from "../../src/utterance/cart-features.js";
import { cli, root, scratch } from "../helpers.js";

const STATER = join(root, "samples/sole/stater.xml");
const CART = ["--phrasing", "cart", "--accents", "cart", "--format", "json"];
const wordsOf = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .flatMap((line) => JSON.parse(line).words);

/** Section 4.3 of the paper: each word's break index, accent and end tone. */
const PAPER = "1 L+H*,0,2 H*+L H-,1 L*+H,0,2 H*+L H-,0,1 L*+H,0,0,2 H* H-,0,1 L*+H,3 H*+L L-L%".split(",");

function train(files, ...flags) {
  const folder = scratch(files);
  const trees = join(folder, "trees.model");
  const [name] = Object.keys(files);
  const corpus = name.endsWith("TextGrid") ? folder : join(folder, name);
  return { trees, ...cli(["train", "cart", corpus, "-o", trees, ...flags]) };
}

test("trees learned from the paper's marks give them back on its unmarked example", () => {
  const marks = PAPER.map((word) =>
    word.split(" ").map((mark, at) => ` ${["bi", "accent", "endtone"][at]}="${mark}"`),
  );
  const labelled = readFileSync(STATER, "utf8")
    .replace(/^.*?(?=<utterance)/s, "")
    .replace(/<w id="w(\d+)"/g, (tag, id) => tag + marks[id - 1].join(""));
  const { trees, stdout } = train({ "corpus.xml": `<sole>${labelled.repeat(10)}</sole>` }, "--lang", "el");
  expect(stdout.match(/^all .* 100\.0$/gm)).toHaveLength(3);
  const words = wordsOf(cli([STATER, "--input", "sole", "--lang", "el", "--trees", trees, ...CART]));
  const greekIndex = { 0: "0", 1: "1", 3: "2", 4: "3" };
  expect(
    words.map((word) => [greekIndex[word.break], word.accent, word.tone].filter(Boolean).join(" ")),
  ).toEqual(PAPER);
});

test("features count syllables within phrases, in a window of two", async () => {
  const [utterance] = analyzeUtterances(
    await loadPipeline(createHost(), { input: "sole", lang: "el" }, "phi"),
    readFileSync(STATER, "utf8"),
  );
  utterance.words[2].break = 3;
  const names = ["gpos", "pp.gpos", "nn.gpos", "newness", "arg2", "syl_in", "ssyl_in", "stress", "n.stress"];
  expect(names.map(featuresOf(utterance, "accent")[5])).toEqual([
    "NOUN",
    "VERB",
    "VERB",
    "new",
    "true",
    5,
    2,
    1,
    0,
  ]);
  expect(featuresOf(utterance, "break")[5]("syl_in")).toBe(12);
  expect(featuresOf(utterance, "break")[13]("deixis")).toBe("genitive");
  expect(featureNames("break")).not.toContain("n.bi");
});

test("a table gives the trees that it has labels for", () => {
  const rows = '"<file>"\tx\n"Dogs"\tNA\t"2"\nbark\tNA\t0\nat\tNA\t0\ncats\tNA\t2\n.\tNA\tNA\n'.repeat(20);
  const { trees, stdout } = train({ "corpus.tsv": rows });
  expect(stdout).toMatch(/no accent tree.*no endtone tree/s);
  const words = wordsOf(
    cli(
      ["--trees", trees, "--phrasing", "cart", "--accents", "horne", "--format", "json"],
      "Cats look at birds.",
    ),
  );
  expect(words.map((word) => word.break >= 3)).toEqual([true, false, false, true]);
  expect(cli(["--trees", trees, ...CART], "Hello.").stderr).toMatch(/trees.model: It has no accent tree/);
});

test("ToBI tiers give all three trees", () => {
  const text = "When it rained, we stayed in. Did you leave? ".repeat(10);
  const grid = cli(["--phrasing", "rules", "--accents", "horne", "--format", "textgrid"], text).stdout;
  expect(train({ "a.TextGrid": grid, "a.txt": text }).stdout).toMatch(/The endtone tree on withheld.*H-H%/s);
});

test.each([
  ["<file>\tx\nDogs\t1\t7\n", /corpus.tsv:2: The boundary is "7"/],
  ["Dogs bark.\n", /corpus.tsv:1: The prominence is missing/],
  ["Dogs\tNA\tNA\n", /corpus.tsv: It holds no labels/],
  ["Dogs\t1\t2\n", /too few/],
])("a faulty corpus gets its cause: %j", (rows, message) => {
  expect(train({ "corpus.tsv": rows })).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test("the English trees phrase and accent raw text, give reasons and follow the density", () => {
  const text =
    "When the rain stopped, the keeper of the old lighthouse walked down to the harbour with his dog.";
  const words = wordsOf(cli([...CART, "--explain"], text));
  expect(words[3].break).toBeGreaterThanOrEqual(3);
  expect([words[4].accent, words[5].prominence > 0]).toEqual([null, true]);
  expect(words[4].why.accent).toMatch(/^accent tree: .*gpos/);
  const breaks = (density) =>
    wordsOf(cli([...CART, `--density=${density}`], text)).filter((word) => word.break >= 3);
  expect(breaks(1).length).toBeGreaterThan(breaks(-1).length);
});
