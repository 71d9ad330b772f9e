import { type Command, Option } from "commander";
import { ENGINE_NAMES, type EngineName, findEngine } from "../node/engines/engines.js";
import { synthesize } from "../node/engines/synthesize.js";
import { withOutput } from "../node/output.js";
import { wrongCall } from "../utterance/errors.js";
import type { Options } from "../utterance/options.js";
import type { Sentence } from "../utterance/sentence.js";
import { loadAnalyzer } from "./analyzer.js";
import { forEachDocument } from "./documents.js";
import { addDocumentFlags, addOptionFlags, type DocumentFlags, optionsOf, parseCount } from "./flags.js";
import { createProgress, type Progress, report } from "./report.js";

type Flags = Options & DocumentFlags & { engine?: EngineName; timeout: number };

/** In words. */
const LONG_TEXT = 1000;
const USUAL_TIMEOUT = 30;
/** Node's timers take no more than about 24 days. */
const LONGEST_TIMEOUT = 86_400;
const OTHER_SOUND_FILE = /\.(?:aac|aiff?|flac|m4[ab]|mp[34]|og[ag]|opus|webm)$/i;

async function readSentences(files: string[], flags: Flags): Promise<Sentence[]> {
  const analyzer = await loadAnalyzer(optionsOf(flags));
  const sentences: Sentence[] = [];
  await forEachDocument(files, flags, async (document) => {
    const [frontEnd, pieces] = await analyzer(document);
    for await (const sentence of frontEnd.stream(pieces, { onWarning: document.warn }))
      sentences.push(sentence);
  });
  return sentences;
}

/** A bar on a terminal. A log gets a line for each tenth of a long text. */
function progressOf(label: string, words: number, quiet = false): Progress {
  if (quiet || process.stderr.isTTY || words < LONG_TEXT) return createProgress(label, words, quiet);
  let shown = 0;
  return {
    update(done) {
      const percent = 10 * Math.floor((10 * done) / words);
      if (percent > shown) report(`${label}: ${percent}%`);
      shown = percent;
    },
    end() {},
  };
}

function checkOutput(output: string | undefined): void {
  if (output === undefined)
    throw wrongCall("Name the sound file with -o FILE.wav, or give -o - for standard output.");
  if (output === "-" && process.stdout.isTTY) {
    throw wrongCall("Sound cannot go to a terminal. Pipe it to a player, or give -o FILE.wav.");
  }
  if (OTHER_SOUND_FILE.test(output)) {
    throw wrongCall(
      `speak writes only WAV. Name a .wav file, or convert: caesura speak … -o - | sox - ${output}`,
    );
  }
}

async function speak(files: string[], flags: Flags): Promise<void> {
  checkOutput(flags.output);
  // Fails before the reading, if it must. A document may yet name another language.
  findEngine(flags.lang ?? "en", flags.engine);
  await withOutput(flags.output, async (write) => {
    const sentences = await readSentences(files, flags);
    const engine = findEngine(sentences.find(({ lang }) => lang !== "en")?.lang ?? "en", flags.engine);
    const total = sentences.reduce((sum, { words }) => sum + words.length, 0);
    const progress = progressOf(`Speaking with ${engine.title}`, total, flags.quiet);
    try {
      await synthesize(engine, sentences, write, {
        seconds: Math.min(flags.timeout, LONGEST_TIMEOUT),
        onProgress: progress.update,
      });
    } finally {
      progress.end();
    }
  });
}

export function addSpeak(program: Command): void {
  const command = program.command("speak").description("make a WAV file with eSpeak NG or Festival");
  addOptionFlags(addDocumentFlags(command))
    .addOption(
      new Option("--engine <name>", "the synthesizer; by default, one that is installed").choices(
        ENGINE_NAMES,
      ),
    )
    .option(
      "--timeout <seconds>",
      "how long the engine may take over some 300 words",
      parseCount,
      USUAL_TIMEOUT,
    )
    .action(speak);
}
