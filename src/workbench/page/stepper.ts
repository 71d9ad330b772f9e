import { MOST_STEPS, type Shown } from "../messages.js";
import { byId, enable, onPress } from "./dom.js";

const EXACT_BELOW = 10n ** 9n;

const writeCount = (count: bigint): string =>
  count.toLocaleString("en", count < EXACT_BELOW ? {} : { notation: "scientific", maximumFractionDigits: 1 });

function describe({ count, rank }: Shown): string {
  if (count === undefined) return "Parsed in pieces";
  if (count === 0n) return "No analysis spans it";
  if (rank !== undefined) return `Analysis ${rank + 1} of ${writeCount(count)}`;
  return `Flat, from ${writeCount(count)} ${count === 1n ? "analysis" : "analyses"}`;
}

/** Steps through a sentence's analyses. Before the first comes the one that the pipeline takes. */
export class Stepper {
  rank: number | undefined;

  constructor(onStep: () => void) {
    const step = (by: number) => (): void => {
      const rank = Math.min((this.rank ?? -1) + by, MOST_STEPS - 1);
      this.rank = rank < 0 ? undefined : rank;
      onStep();
    };
    onPress("previous-analysis", step(-1));
    onPress("next-analysis", step(1));
  }

  update(shown: Shown | undefined, flat: boolean): void {
    this.rank = shown?.rank;
    const position = this.rank ?? -1;
    byId("which-analysis").textContent = shown ? describe(shown) : "No analysis";
    enable("previous-analysis", position > (flat ? -1 : 0));
    enable("next-analysis", position + 1 < Math.min(Number(shown?.count ?? 0), MOST_STEPS));
  }
}
