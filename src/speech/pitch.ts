import { PitchDetector } from "pitchy";
import type { Sound } from "./wav.js";

/** F0 in Hz at the times 0, `step`, 2 × `step` … seconds; 0 where the sound is unvoiced. */
export interface PitchTrack {
  step: number;
  hertz: Float32Array;
}

export interface PitchRange {
  floor: number;
  ceiling: number;
}

export const SPEECH_RANGE: PitchRange = { floor: 65, ceiling: 500 };

const STEP = 0.01;
const WORKING_RATE = 8000;
/** The first harmonics carry the period; formants above them only mislead. */
const CUTOFF = 1200;
const PERIODS_IN_WINDOW = 2;
/** The clarity at which a frame is as likely voiced as not. */
const VOICING = 0.58;
/** A frame weaker than this share of the strongest is silent. */
const SILENCE = 0.03;
const COST = { voicingChange: 0.3, octaveJump: 0.8, correction: 0.2 };
/** A detector that errs gives a multiple or a fraction of the true value. */
const CORRECTIONS = [1, 2, 1 / 2, 3, 1 / 3];

interface Candidate {
  hertz: number;
  cost: number;
}

/** Low-passes by a windowed sinc, keeps every n-th sample, and removes any offset. */
function decimate({ rate, samples }: Sound): Sound {
  const factor = Math.max(1, Math.floor(rate / WORKING_RATE));
  const reach = Math.ceil(rate / CUTOFF);
  const taps = Float32Array.from({ length: 2 * reach + 1 }, (_, index) => {
    const phase = (2 * Math.PI * CUTOFF * (index - reach)) / rate;
    return (Math.sin(phase) / phase || 1) * (1 + Math.cos((Math.PI * (index - reach)) / reach));
  });
  const offset = samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
  const kept = new Float32Array(Math.floor(samples.length / factor)).map((_, index) => {
    const first = index * factor - reach;
    const end = Math.min(taps.length, samples.length - first);
    let sum = 0;
    for (let tap = Math.max(0, -first); tap < end; tap++) sum += taps[tap] * (samples[first + tap] - offset);
    return sum;
  });
  return { rate: rate / factor, samples: kept };
}

/** For each frame, the values that F0 may have there; the first is "unvoiced". */
function findCandidates({ rate, samples }: Sound, { floor, ceiling }: PitchRange): Candidate[][] {
  const size = Math.round((PERIODS_IN_WINDOW * rate) / floor);
  const detector = PitchDetector.forFloat32Array(size);
  const windows = Array.from({ length: Math.ceil(samples.length / rate / STEP) }, (_, frame) => {
    const first = Math.round(frame * STEP * rate - size / 2);
    return samples.subarray(Math.max(0, first), first + size);
  });
  const levels = windows.map((window) => Math.sqrt(window.reduce((sum, value) => sum + value * value, 0)));
  const quiet = SILENCE * levels.reduce((most, level) => Math.max(most, level), 0);
  return windows.map((window, frame) => {
    const unvoiced = { hertz: 0, cost: 1 - VOICING };
    if (window.length < size || levels[frame] <= quiet) return [unvoiced];
    const [found, clarity] = detector.findPitch(window, rate);
    const voiced = CORRECTIONS.map((ratio) => ({
      hertz: found * ratio,
      cost: 1 - clarity + (ratio === 1 ? 0 : COST.correction),
    }));
    return [unvoiced, ...voiced.filter(({ hertz }) => hertz >= floor && hertz <= ceiling)];
  });
}

function transitionCost(from: number, to: number): number {
  if (from === 0 || to === 0) return from === to ? 0 : COST.voicingChange;
  const octaves = Math.abs(Math.log2(to / from));
  // No voice moves half an octave in one frame.
  return octaves > 0.5 ? Number.POSITIVE_INFINITY : COST.octaveJump * octaves;
}

interface Path extends Candidate {
  before?: Path;
}

/** The cheapest way through the candidates, by Viterbi's algorithm. */
function cheapestPath(frames: Candidate[][]): Float32Array {
  const extend = (paths: Path[], { hertz, cost }: Candidate): Path =>
    paths
      .map((before) => ({ hertz, cost: cost + before.cost + transitionCost(before.hertz, hertz), before }))
      .reduce((best, path) => (path.cost < best.cost ? path : best));
  const silence: Path = { hertz: 0, cost: 0 };
  let paths = [silence];
  for (const candidates of frames) paths = candidates.map((candidate) => extend(paths, candidate));
  const hertz = new Float32Array(frames.length);
  let path = extend(paths, silence).before;
  for (let frame = frames.length - 1; path && frame >= 0; frame--, path = path.before)
    hertz[frame] = path.hertz;
  return hertz;
}

/** F0 by McLeod's method, with voicing and octaves decided over the whole sound at once. */
export function trackPitch(sound: Sound, range: PitchRange = SPEECH_RANGE): PitchTrack {
  return { step: STEP, hertz: cheapestPath(findCandidates(decimate(sound), range)) };
}

/** The voiced values from `start` to `end`, in seconds. */
export function voicedBetween({ step, hertz }: PitchTrack, start: number, end: number): number[] {
  const frames = hertz.subarray(Math.max(0, Math.ceil(start / step)), Math.max(0, Math.ceil(end / step)));
  return [...frames].filter((value) => value > 0);
}
