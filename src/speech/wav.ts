import { CaesuraError } from "../utterance/errors.js";

/** One channel, with samples from -1 to 1. */
export interface Sound {
  rate: number;
  samples: Float32Array;
}

type Decode = (view: DataView, at: number) => number;

interface Format {
  channels: number;
  rate: number;
  bytes: number;
  decode: Decode;
}

const PCM = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;
const RATES = { least: 4000, most: 768_000 };
/** A program that writes to a pipe cannot know the length, and gives about 2 GiB or more. */
const UNKNOWN_LENGTH = 0x7fff0000;

const DECODERS = new Map<string, Decode>([
  [`${PCM}/8`, (view, at) => (view.getUint8(at) - 128) / 2 ** 7],
  [`${PCM}/16`, (view, at) => view.getInt16(at, true) / 2 ** 15],
  [`${PCM}/24`, (view, at) => (view.getInt8(at + 2) * 2 ** 16 + view.getUint16(at, true)) / 2 ** 23],
  [`${PCM}/32`, (view, at) => view.getInt32(at, true) / 2 ** 31],
  [`${FLOAT}/32`, (view, at) => view.getFloat32(at, true)],
  [`${FLOAT}/64`, (view, at) => view.getFloat64(at, true)],
]);

function readFormat(chunk: DataView, fail: (problem: string) => never): Format {
  if (chunk.byteLength < 16) fail("Its format chunk is too short.");
  const tag = chunk.getUint16(0, true);
  const encoding = tag === EXTENSIBLE && chunk.byteLength >= 26 ? chunk.getUint16(24, true) : tag;
  const channels = chunk.getUint16(2, true);
  const rate = chunk.getUint32(4, true);
  const bits = chunk.getUint16(14, true);
  const decode = DECODERS.get(`${encoding}/${bits}`);
  if (!decode)
    fail(`Its encoding (${encoding}, ${bits} bits) is not PCM or float. Convert it to 16-bit PCM.`);
  if (channels === 0 || rate < RATES.least || rate > RATES.most) {
    fail(`Its header is damaged: it gives ${channels} channels at ${rate} Hz.`);
  }
  return { channels, rate, bytes: bits / 8, decode };
}

function mixDown(data: DataView, { channels, rate, bytes, decode }: Format): Sound {
  const samples = new Float32Array(Math.floor(data.byteLength / (bytes * channels)));
  for (let frame = 0, at = 0; frame < samples.length; frame++) {
    let sum = 0;
    for (let channel = 0; channel < channels; channel++, at += bytes) sum += decode(data, at);
    samples[frame] = Math.max(-1, Math.min(1, sum / channels || 0));
  }
  return { rate, samples };
}

/** Reads a RIFF WAVE file of PCM or floating-point samples, and mixes its channels. */
export function readWav(bytes: Uint8Array, file?: string): Sound {
  const fail = (problem: string): never => {
    throw new CaesuraError("bad-wav", problem, { file });
  };
  const name = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));
  const view = (at: number, size: number): DataView =>
    new DataView(bytes.buffer, bytes.byteOffset + at, size);
  if (bytes.length < 12) fail(`The file is truncated: it has only ${bytes.length} bytes.`);
  if (name(0) !== "RIFF" || name(8) !== "WAVE")
    fail("This is no RIFF WAVE file. Convert it to 16-bit PCM WAV.");
  let format: Format | undefined;
  for (let at = 12; at + 8 <= bytes.length; ) {
    const left = bytes.length - at - 8;
    const stated = view(at + 4, 4).getUint32(0, true);
    const size = name(at) === "data" && stated >= UNKNOWN_LENGTH ? left : stated;
    if (size > left) fail(`The file is truncated: a chunk should have ${size} bytes, but ${left} are left.`);
    if (name(at) === "fmt ") format = readFormat(view(at + 8, size), fail);
    if (name(at) === "data") {
      return mixDown(view(at + 8, size), format ?? fail("Its samples come before their format."));
    }
    at += 8 + size + (size % 2);
  }
  return fail("The file is truncated: it ends before its samples.");
}

const HEADER_BYTES = 44;
/** The most bytes of samples that a header can count. */
export const MOST_PCM_BYTES = 2 ** 32 - HEADER_BYTES;

/** What stands before so many bytes of `toPcm` in a file. */
export function wavHeader(rate: number, pcmBytes: number): Uint8Array {
  const header = new Uint8Array(HEADER_BYTES);
  const view = new DataView(header.buffer);
  header.set(new TextEncoder().encode("RIFF    WAVEfmt "));
  view.setUint32(4, HEADER_BYTES - 8 + pcmBytes, true);
  view.setUint32(16, 16, true); // The size of the format chunk.
  view.setUint16(20, PCM, true);
  view.setUint16(22, 1, true); // Channels.
  view.setUint32(24, rate, true);
  view.setUint32(28, 2 * rate, true); // Bytes in a second.
  view.setUint16(32, 2, true); // Bytes in a frame.
  view.setUint16(34, 16, true); // Bits in a sample.
  header.set(new TextEncoder().encode("data"), 36);
  view.setUint32(40, pcmBytes, true);
  return header;
}

/** The samples at 16 bits each. */
export function toPcm({ samples }: Sound): Uint8Array {
  const pcm = new DataView(new ArrayBuffer(2 * samples.length));
  for (let at = 0; at < samples.length; at++)
    pcm.setInt16(2 * at, Math.min(2 ** 15 - 1, Math.round(samples[at] * 2 ** 15)), true);
  return new Uint8Array(pcm.buffer);
}

export function writeWav(sound: Sound): Uint8Array {
  const pcm = toPcm(sound);
  const file = new Uint8Array(HEADER_BYTES + pcm.length);
  file.set(wavHeader(sound.rate, pcm.length));
  file.set(pcm, HEADER_BYTES);
  return file;
}
