import { CaesuraError, type Place } from "../utterance/errors.js";
import { isVowel } from "../utterance/ipa.js";
import type { Token } from "../utterance/utterance.js";
import { NO_TOKEN, type Surroundings } from "./surroundings.js";

// lexicon/en/homographs.tsv explains the notation.

type Test = (around: Surroundings) => boolean;

/** The number of the first alternative that holds, from 1; 0 where none does. */
export type Condition = (around: Surroundings) => number;

const FLAGS = new Map<string, Test>([
  ["capital", (around) => around.capital()],
  ["emphatic", ({ word }) => Boolean(word.fixed?.prominence)],
  ["vowel", ({ nextWord }) => isVowel(nextWord?.syllables[0]?.phones[0] ?? "")],
]);

type TokenTest = (token: Token) => boolean;

const isThereAnd = (token: Token, fits: TokenTest): boolean => token !== NO_TOKEN && fits(token);

/** Each tells whether a token in that place fits. */
const PLACES = new Map<string, (around: Surroundings, fits: TokenTest) => boolean>([
  ["tag", ({ token }, fits) => fits(token)],
  ["prev", (around, fits) => fits(around.neighbour(-1))],
  ["prev2", (around, fits) => fits(around.neighbour(-2))],
  ["next", (around, fits) => fits(around.neighbour(1))],
  ["next2", (around, fits) => fits(around.neighbour(2))],
  ["after", (around, fits) => fits(around.after())],
  ["aux", (around, fits) => fits(around.auxiliary())],
  ["regent", (around, fits) => isThereAnd(around.regent(), fits)],
  ["subject", (around, fits) => isThereAnd(around.dependent("nsubj"), fits)],
  ["object", (around, fits) => isThereAnd(around.dependent("obj"), fits)],
  ["near", (around, fits) => around.near().some(fits)],
]);

function tokenTest(values: string[]): TokenTest {
  if (values.every((value) => /^[A-Z]+$/.test(value))) return ({ upos }) => values.includes(upos);
  const names = new Set(values);
  const features = values.filter((value) => value.includes("=")).map((value) => value.split("="));
  return ({ upos, lemma, form, feats }) =>
    names.has(upos) ||
    names.has(lemma) ||
    names.has(form.toLowerCase()) ||
    features.some(([name, value]) => feats[name] === value);
}

function readTest(text: string, place: Place): Test {
  if (text.startsWith("!")) {
    const test = readTest(text.slice(1), place);
    return (around) => !test(around);
  }
  const flag = FLAGS.get(text);
  if (flag) return flag;
  const [name] = text.split("=");
  const values = text.slice(name.length + 1).split(",");
  if (name === "relation") return ({ token }) => values.includes(token.relation);
  if (/^[A-Z]/.test(name)) return ({ token }) => values.includes(token.feats[name]);
  const holdsAt = PLACES.get(name);
  if (!holdsAt) {
    const known = [...FLAGS.keys(), ...PLACES.keys(), "relation"].join(", ");
    throw new CaesuraError(
      "bad-condition",
      `"${name}" is no test. Use a feature or one of: ${known}.`,
      place,
    );
  }
  const fits = tokenTest(values);
  return (around) => holdsAt(around, fits);
}

export function readCondition(text: string, place: Place): Condition {
  const alternatives = text
    .split(" | ")
    .map((tests) => tests.split(" ").map((test) => readTest(test, place)));
  return (around) => 1 + alternatives.findIndex((tests) => tests.every((test) => test(around)));
}
