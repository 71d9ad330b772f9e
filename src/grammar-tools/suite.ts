import { CaesuraError } from "../utterance/errors.js";
import { CHOICES, type Options } from "../utterance/options.js";
import type { Features } from "../utterance/utterance.js";
import { didYouMean, meant } from "./spelling.js";
import { CATEGORIES } from "./universal.js";
import { ROOT } from "./words.js";

// Test suites as plain text. docs/grammar-tools.md describes the format.

export type Expectation = { line: number } & (
  | { kind: "arc"; starred: boolean; relation: string; regent: string; word: string }
  | { kind: "phrases" | "phi" | "analyses"; value: string }
);

/** A word's tags, given in place of the tagger's. */
export interface Pin {
  line: number;
  word: string;
  upos: string;
  lemma: string | undefined;
  feats: Features;
}

export interface Case {
  line: number;
  /** The last line that belongs to it. */
  end: number;
  text: string;
  /** `*` must have no spanning analysis, and `~` need not have one. Any other sentence must. */
  mark: "" | "*" | "~";
  pins: Pin[];
  expectations: Expectation[];
}

export interface Suite {
  file: string;
  options: Pick<Options, "lang" | "grammar" | "scores" | "phrasing">;
  cases: Case[];
}

type Fail = (problem: string) => never;

const SETTINGS = new Map<string, readonly string[] | undefined>([
  ["lang", ["en", "sv"]],
  ["grammar", undefined],
  ["scores", CHOICES.scores],
  ["phrasing", CHOICES.phrasing],
]);

const SETTING = /^([a-z]+) ?= ?(.*)$/;
const ARC = /^(\* ?)?([^\s(=*]+) ?\( ?(\S+?) ?, ?(\S+) ?\)$/;
const VALUE = /^(phrases|phi|analyses) ?: ?(.*)$/;
const PIN = /^(\S+) = ?(\w+) ?(?:\((.*)\))?$/;
const LONGEST_LINE = 2000;

function readSetting({ options }: Suite, name: string, value: string, fail: Fail): void {
  if (!SETTINGS.has(name))
    fail(`There is no setting "${name}". Choose from: ${[...SETTINGS.keys()].join(", ")}.`);
  const choices = SETTINGS.get(name);
  if (choices ? !choices.includes(value) : value === "")
    fail(`Set ${name} to ${choices?.join(" or ") ?? "a file"}.`);
  Object.assign(options, { [name]: value });
}

function readPin([, word, upos, list = ""]: RegExpExecArray, line: number, fail: Fail): Pin {
  if (!CATEGORIES.includes(upos)) {
    const name = meant(upos, CATEGORIES);
    fail(`Unknown category "${upos}". ${name ? didYouMean(name) : `Choose from: ${CATEGORIES.join(", ")}.`}`);
  }
  // A comma with no feature after it is part of a value, as in `PronType=Int,Rel`.
  const items = list.split(/,(?=[^,]*=)/).filter((item) => item.trim());
  const pairs = items.map((item) => item.split("=").map((part) => part.trim()));
  if (pairs.some((pair) => pair.length !== 2 || pair.includes(""))) {
    fail("Write features as in: dogs = NOUN(Number=Plur, lemma=dog)");
  }
  const { lemma, ...feats }: Record<string, string> = Object.fromEntries(pairs);
  return { line, word, upos, lemma, feats };
}

function readExpectation(text: string, line: number, fail: Fail): Expectation {
  const [, star, relation, regent, word] = ARC.exec(text) ?? [];
  if (star && regent === ROOT) fail("A starred arc needs a word as its regent.");
  if (relation) return { line, kind: "arc", starred: Boolean(star), relation, regent, word };
  const [, kind, value] = VALUE.exec(text) ?? [];
  if (kind === "analyses" && !/^\d*$/.test(value)) fail("Give the number of analyses in digits.");
  if (kind === "phrases" || kind === "phi" || kind === "analyses") return { line, kind, value };
  return fail(
    'Expected an arc such as "det(dog, the)", "phrases:", "phi:", "analyses:", or tags such as "dog = NOUN". ' +
      "A sentence starts at the margin.",
  );
}

function readDetail(test: Case | undefined, text: string, line: number, fail: Fail): void {
  if (!test) fail("An indented line belongs under a sentence. Start the sentence at the margin.");
  test.end = line;
  const pin = PIN.exec(text);
  if (pin) test.pins.push(readPin(pin, line, fail));
  else if (test.mark === "*") fail("A starred sentence has no analysis to test. Give it tags only.");
  else test.expectations.push(readExpectation(text, line, fail));
}

export function readSuite(source: string, file: string): Suite {
  const suite: Suite = { file, options: {}, cases: [] };
  source.split(/\r\n?|\n/).forEach((raw, at) => {
    const line = at + 1;
    const fail: Fail = (problem) => {
      throw new CaesuraError("bad-suite", problem, { file, line });
    };
    const text = raw.trim().replace(/\s+/g, " ");
    if (text === "" || text.startsWith("%")) return;
    if (text.length > LONGEST_LINE)
      fail(`A line may have ${LONGEST_LINE} characters. Give one sentence a line.`);
    const setting = suite.cases.length === 0 && SETTING.exec(text);
    if (setting) readSetting(suite, setting[1], setting[2], fail);
    // An arc that has lost its indent would otherwise pass for a sentence.
    else if (/^\s/.test(raw) || ARC.test(text) || VALUE.test(text))
      readDetail(suite.cases.at(-1), text, line, fail);
    else {
      const mark = text[0] === "*" || text[0] === "~" ? text[0] : "";
      suite.cases.push({
        line,
        end: line,
        text: text.slice(mark.length).trim(),
        mark,
        pins: [],
        expectations: [],
      });
    }
  });
  if (suite.cases.length > 0) return suite;
  throw new CaesuraError("bad-suite", "The suite has no sentences. Give one a line.", { file });
}

/** A change to a suite: new lines in place of one, or after it. */
export interface Edit {
  line: number;
  keep: boolean;
  texts: string[];
}

/** The suite's text with its expectations rewritten. Comments, indents and line ends stay as they are. */
export function applyEdits(source: string, edits: Edit[]): string {
  const byLine = new Map(edits.map((edit) => [edit.line, edit]));
  const lines = source.split(/\r\n?|\n/).flatMap((raw, at) => {
    const edit = byLine.get(at + 1);
    if (!edit) return [raw];
    const indent = /^\s+/.exec(raw)?.[0] ?? "  ";
    return [...(edit.keep ? [raw] : []), ...edit.texts.map((text) => indent + text)];
  });
  return lines.join(/\r\n?|\n/.exec(source)?.[0] ?? "\n");
}
