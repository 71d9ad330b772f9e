import type { BreakIndex } from "./sentence.js";

/** The break index for each value of SSML's `strength`. */
export const BREAK_STRENGTHS = new Map<string, BreakIndex>([
  ["none", 1],
  ["x-weak", 2],
  ["weak", 3],
  ["medium", 3],
  ["strong", 4],
  ["x-strong", 4],
]);

/** "en" for "en-GB". */
export const primaryLanguage = (tag: string): string => tag.toLowerCase().split(/[-_]/)[0];

/** An SSML time such as "250ms" or "1.5s", in ms. */
export function readTime(time: string | undefined): number | undefined {
  const [, amount, unit] = /^\+?(\d{1,9}(?:\.\d*)?|\.\d+) ?(ms|s)$/.exec(time?.trim() ?? "") ?? [];
  return unit ? Math.round(Number(amount) * (unit === "s" ? 1000 : 1)) : undefined;
}
