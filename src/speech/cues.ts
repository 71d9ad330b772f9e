import { type Juncture, LEAST_BREAK, type Thresholds } from "./junctures.js";

/** Whether a juncture is a boundary by some evidence; undefined where that evidence is lacking. */
type Cue = (juncture: Juncture, thresholds: Thresholds) => boolean | undefined;

const reaches = (value: number | undefined, least: number): boolean | undefined =>
  value === undefined ? undefined : value >= least;

const pause: Cue = ({ heard }, least) => reaches(heard.pause, least.pause);
const lengthening: Cue = (juncture, least) => reaches(juncture.lengthening, least.lengthening);
const reset: Cue = (juncture, least) => reaches(juncture.reset, least.reset);
const tobi: Cue = ({ heard }) => reaches(heard.tobi, LEAST_BREAK);

/** An accent also lengthens and raises, so without a pause one weak cue is not enough. */
const observed: Cue = (juncture, least) =>
  !!(
    pause(juncture, least) ||
    (lengthening(juncture, least) && reset(juncture, least)) ||
    reaches(juncture.lengthening, 2 * least.lengthening)
  );

export const CUES = { tobi, observed, pause, lengthening, reset };
export type CueName = keyof typeof CUES;

/** How strongly all the cues together speak for a boundary. An accent can fake any reset, so its part is capped. */
export function strength({ heard, lengthening = 0, reset = 0 }: Juncture, least: Thresholds): number {
  return (heard.pause ?? 0) / least.pause + lengthening / least.lengthening + Math.tanh(reset / least.reset);
}
