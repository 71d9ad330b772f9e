import { createReadStream, mkdtempSync, rmSync } from "node:fs";
import { appendFile, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MOST_PCM_BYTES, readWav, type Sound, toPcm, wavHeader } from "../../speech/wav.js";
import { CaesuraError } from "../../utterance/errors.js";
import type { Sentence } from "../../utterance/sentence.js";
import { fileFailure } from "../failure.js";
import { onInterrupt, type Write } from "../output.js";
import { type Engine, SOUND_FILE } from "./engines.js";
import { engineFailure, runEngine } from "./run.js";

export interface SynthesisOptions {
  /** How long one run of the engine may take. */
  seconds: number;
  /** Hears how many words are done. */
  onProgress?: (words: number) => void;
}

/** An engine gets about this many words at a time, which bounds its time and memory. */
const WORDS_PER_RUN = 300;
/** Of a file with no sound. */
const USUAL_RATE = 22_050;

function* batchesOf(sentences: Iterable<Sentence>): Generator<Sentence[]> {
  let batch: Sentence[] = [];
  let words = 0;
  for (const sentence of sentences) {
    if (words >= WORDS_PER_RUN || (batch.length > 0 && batch[0].lang !== sentence.lang)) {
      yield batch;
      [batch, words] = [[], 0];
    }
    batch.push(sentence);
    words += sentence.words.length;
  }
  if (batch.length > 0) yield batch;
}

async function say(
  engine: Engine,
  batch: Sentence[],
  folder: string,
  seconds: number,
): Promise<Sound | undefined> {
  const job = engine.job(batch);
  const files = Object.entries(job.files);
  if (files.some(([, content]) => content === "")) return undefined;
  const soundFile = join(folder, SOUND_FILE);
  await rm(soundFile, { force: true });
  for (const [name, content] of files) await writeFile(join(folder, name), content);
  const output = await runEngine(engine.title, job, folder, seconds);
  try {
    return readWav(await readFile(soundFile));
  } catch (error) {
    throw engineFailure(
      engine.title,
      error instanceof CaesuraError ? "wrote a damaged sound file" : "wrote no sound",
      output,
    );
  }
}

/** Has an engine speak the sentences, and gives `write` one WAV file. It gets nothing unless all went well. */
export async function synthesize(
  engine: Engine,
  sentences: Iterable<Sentence>,
  write: Write,
  { seconds, onProgress }: SynthesisOptions,
): Promise<void> {
  let folder: string | undefined;
  const cleanUp = (): void => void (folder && rmSync(folder, { recursive: true, force: true }));
  const cancel = onInterrupt(cleanUp);
  let [rate, bytes, words] = [USUAL_RATE, 0, 0];
  try {
    folder = mkdtempSync(join(tmpdir(), "caesura-"));
    const samples = join(folder, "samples");
    for (const batch of batchesOf(sentences)) {
      const sound = await say(engine, batch, folder, seconds);
      if (!sound) continue;
      [rate, bytes] = [sound.rate, bytes + sound.samples.length * 2];
      if (bytes > MOST_PCM_BYTES)
        throw new CaesuraError("too-long", "A WAV file holds 4 GiB at most. Speak the text in parts.");
      await appendFile(samples, toPcm(sound));
      for (const sentence of batch) words += sentence.words.length;
      onProgress?.(words);
    }
    await write(wavHeader(rate, bytes));
    if (bytes > 0) for await (const part of createReadStream(samples)) await write(part);
  } catch (error) {
    throw error instanceof Error && "syscall" in error
      ? fileFailure("write", folder ?? tmpdir(), error)
      : error;
  } finally {
    cancel();
    cleanUp();
  }
}
