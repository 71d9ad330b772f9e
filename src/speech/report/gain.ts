import type { Summary } from "../summary.js";
import { counted, withInterval } from "./tables.js";
import { tableText } from "./text.js";

/** How a model agrees with withheld pauses before and after it is adapted: the two phrasings of `summary`. */
export function writeGain(
  { phrasings }: Summary,
  sizes: Record<"kept" | "withheld" | "skipped", number>,
): string {
  const [before, after] = phrasings.map(({ agreement }) => agreement.filter(({ cue }) => cue === "pause"));
  const rows = after.map(({ scope, boundaries, f, gain }, at) => [
    scope,
    String(boundaries),
    ...[before[at].f, f, gain].map((score) => (score ? withInterval(score, 1) : "")),
  ]);
  const table = tableText({
    title: "Agreement with the pauses of the withheld sentences, with 95% intervals",
    note: after.some(({ gain }) => gain && gain.low > 0)
      ? ""
      : "No gain is certain. The model may be no better than before.",
    head: ["junctures", "pauses", "F before", "F after", "gain"],
    names: 1,
    rows,
  });
  const { kept, withheld, skipped } = sizes;
  return `${table}\nLearned from ${counted(kept, "sentence")} and tested on ${withheld}; ${counted(skipped, "clip")} skipped. `;
}
