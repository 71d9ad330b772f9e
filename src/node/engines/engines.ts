import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { FESTIVAL_PROGRAM, festivalUtterances } from "../../output/festival.js";
import { type Dialect, SSML_DIALECTS } from "../../output/ssml/dialects.js";
import { dialectWriter } from "../../output/ssml/ssml.js";
import { CaesuraError, wrongCall } from "../../utterance/errors.js";
import type { Language, Sentence } from "../../utterance/sentence.js";
import { findOnPath, type Invocation } from "./run.js";

export const ENGINE_NAMES = ["espeak", "festival"] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];

/** An engine reads its files from the folder that it runs in, and writes this one there. */
export const SOUND_FILE = "speech.wav";

/** One run of an engine. Text reaches it only in the files, which are given by name. */
export interface Job extends Invocation {
  files: Record<string, string>;
}

export interface Engine {
  title: string;
  /** For sentences of one language. */
  job(sentences: readonly Sentence[]): Job;
}

const WASM_PACKAGE = "espeak-ng";
const INSTALL = {
  espeak: `eSpeak NG (apt install espeak-ng, or as WebAssembly with npm install ${WASM_PACKAGE})`,
  festival: "Festival (apt install festival festvox-kallpc16k)",
};

/**
 * Given phonemes, eSpeak NG puts its accents where the stress marks are. That keeps those before a phrase's
 * main one, which `emphasis` would flatten. The main one is raised, since by itself it would be the lowest.
 */
const BY_PHONEMES: Dialect = {
  ...SSML_DIALECTS.espeak,
  allPhonemes: ["en", "de"],
  nuclear: { element: "prosody", attributes: { pitch: "+20%", range: "200%" } },
};

function espeak({ program, args }: Invocation): Engine {
  return {
    title: "eSpeak NG",
    job(sentences) {
      const { lang } = sentences[0];
      const writer = dialectWriter(
        BY_PHONEMES.allPhonemes?.includes(lang) ? BY_PHONEMES : SSML_DIALECTS.espeak,
        {},
      );
      return {
        program,
        args: [
          ...args,
          "-v",
          lang === "en" ? "en-us" : lang,
          "-m",
          "-b",
          "1",
          "-f",
          "speech.ssml",
          "-w",
          SOUND_FILE,
        ],
        files: { "speech.ssml": sentences.map(writer.push).join("") + writer.end() },
      };
    },
  };
}

function festival(program: string): Engine {
  // With its second argument, `load` only reads: nothing in the data is evaluated.
  const script = `${FESTIVAL_PROGRAM}(mapcar caesura_say (load "speech.data" t))\n(caesura_save "${SOUND_FILE}")\n`;
  return {
    title: "Festival",
    job: (sentences) => ({
      program,
      args: ["-b", "speak.scm"],
      files: { "speak.scm": script, "speech.data": sentences.flatMap(festivalUtterances).join("\n") },
    }),
  };
}

/** The optional package, if the user has added it beside Caesura or in the working folder. */
function findWasm(): Invocation | undefined {
  for (const place of [import.meta.url, join(process.cwd(), "index.js")]) {
    try {
      const url = pathToFileURL(createRequire(place).resolve(WASM_PACKAGE)).href;
      return {
        program: process.execPath,
        args: [fileURLToPath(new URL("espeak-wasm.js", import.meta.url)), url],
      };
    } catch {
      // It is not there.
    }
  }
  return undefined;
}

/** The engine of that name or, without one, the first that is installed and speaks the language. */
export function findEngine(lang: Language, name?: EngineName): Engine {
  if (name === "festival" && lang !== "en")
    throw wrongCall("Festival speaks only English here. Use --engine espeak.");
  const names: readonly EngineName[] = name ? [name] : lang === "en" ? ENGINE_NAMES : ["espeak"];
  const native = names.includes("espeak") && findOnPath("espeak-ng");
  if (native) return espeak({ program: native, args: [] });
  const program = names.includes("festival") && findOnPath("festival");
  if (program) return festival(program);
  const wasm = names.includes("espeak") && findWasm();
  if (wasm) return espeak(wasm);
  const choices = names.map((missing) => INSTALL[missing]).join(" or ");
  throw new CaesuraError("no-engine", `No synthesizer was found. Install ${choices}.`);
}
