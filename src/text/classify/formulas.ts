import { LOOK_BACK } from "../surroundings.js";
import type { Classifier } from "./spot.js";

// No space stands just inside the signs, and no digit follows the second: "$5 or $6" and "$5-$6" are money.
const UP_TO_CLOSER = /^\$(?! )([^$]{1,200})(?<! )\$(?!\d)/;
const FROM_OPENER = /\$(?! )([^$]+)(?<! )$/;
const MATHEMATICS = /[=^\\_<>]|[A-Za-z] ?[+(]|^[A-Za-z]$/;

/** Whether a dollar sign stands at `at` that opens or closes a formula in TeX: "$n = 2$". */
export function isFormulaSign(text: string, at: number): boolean {
  if (text[at] !== "$") return false;
  const after = text.slice(at);
  const closed = /^\$\d/.test(after) ? null : FROM_OPENER.exec(text.slice(Math.max(0, at - LOOK_BACK), at));
  const isFormula = (match: string[] | null): boolean => match !== null && MATHEMATICS.test(match[1]);
  return after.startsWith("$$") || isFormula(closed) || isFormula(UP_TO_CLOSER.exec(after));
}

export const formulaSign: Classifier = ({ text, at, after }) =>
  isFormulaSign(text, at)
    ? { length: after.startsWith("$$") ? 2 : 1, expression: { kind: "mark", text: "" } }
    : undefined;
