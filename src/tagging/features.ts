import type { WordClasses } from "./word-classes.js";

/** Longer forms are described by their two ends. */
const LONGEST_FORM = 40;
const SUFFIX_LENGTHS = [1, 2, 3, 4, 5];
const PREFIX_LENGTHS = [3, 5];

function shapeOf(form: string): string {
  if (/^[a-z]+$/.test(form)) return "x";
  return form
    .replace(/\p{Lu}/gu, "X")
    .replace(/\p{Ll}/gu, "x")
    .replace(/\d/g, "d")
    .replace(/x+/g, "x")
    .replace(/(.)\1{3,}/g, "$1$1$1$1");
}

export function clipForm(form: string): string {
  return form.length > LONGEST_FORM ? form.slice(0, LONGEST_FORM / 2) + form.slice(-LONGEST_FORM / 2) : form;
}

/** What the network is told of a word. All of it follows from the form, so it can be cached. */
export function formFeatures(form: string, classesOf: WordClasses): string[] {
  const lower = form.toLowerCase();
  const word = lower.replace(/\d/g, "0");
  const classes = classesOf(lower);
  const features = [`word=${word}`, `shape=${shapeOf(form)}`, `classes=${classes.join()}`, ...classes];
  for (const length of SUFFIX_LENGTHS)
    if (word.length > length) features.push(`suffix=${word.slice(-length)}`);
  for (const length of PREFIX_LENGTHS)
    if (word.length >= length) features.push(`prefix=${word.slice(0, length)}`);
  return features;
}

/** Said of a token with no space after it: it tells an opening quote from a closing one, a hyphen from a dash. */
export const GLUED = "glued";
