import { CaesuraError } from "../utterance/errors.js";
import type { Utterance } from "../utterance/utterance.js";
import type { Clip, ClipTools } from "./clip.js";
import { type Measured, measureClip, type Thresholds } from "./junctures.js";
import { type PitchRange, type PitchTrack, trackPitch } from "./pitch.js";
import type { Summary } from "./summary.js";
import { readWav, type Sound } from "./wav.js";

/** A file that could not be used, and why. */
export interface Fault {
  file: string;
  cause: string;
}

/** What `--format json` prints. */
export interface Comparison extends Summary {
  clips: number;
  speakers: number;
  withSound: number;
  withoutTranscript: number;
  junctures: number;
  /** Clips left out. */
  skipped: Fault[];
  /** Recordings left out; their clips count without F0. */
  badSounds: Fault[];
  thresholds: Thresholds;
  unlengthened: boolean;
}

export interface ComparisonTools extends ClipTools {
  /** The phrasings after the first, which is `analyze`. */
  rivals: ((text: string) => Utterance[])[];
  pitchRange: PitchRange;
}

/** In seconds. Aligners round a clip's last word up to a whole frame. */
const SOUND_SLACK = 0.1;

export async function readSound(
  clip: Clip,
  tools: ComparisonTools,
): Promise<{ sound: Sound; pitch: PitchTrack } | undefined> {
  const file = clip.files.sound;
  if (!file) return undefined;
  const sound = readWav(await tools.files.bytes(file), file);
  const [lasts, needed] = [sound.samples.length / sound.rate, clip.heard[clip.heard.length - 1].end];
  if (lasts < needed - SOUND_SLACK) {
    const problem = `The sound lasts ${lasts.toFixed(2)} s, but its words go on to ${needed.toFixed(2)} s. Is it truncated?`;
    throw new CaesuraError("bad-wav", problem, { file });
  }
  return { sound, pitch: trackPitch(sound, tools.pitchRange) };
}

/** Sets what each phrasing predicts for a clip beside what was heard. */
export function compareClip(clip: Clip, tools: ComparisonTools, pitch?: PitchTrack): Measured {
  const analyses = [clip.utterances, ...tools.rivals.map((analyze) => analyze(clip.text))];
  const breaks = analyses.map((utterances) =>
    utterances.flatMap(({ words }) => words.map((word) => word.break)),
  );
  return measureClip(clip, breaks, pitch);
}
