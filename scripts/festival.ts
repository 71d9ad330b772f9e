// Festival's front end as a peer: its modules up to Intonation, with no waveform.
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Guess } from "./evaluate/score.js";
import { withFolder } from "./report.js";

const VOICE = "(voice_kal_diphone)";

/** `describe` prints a line for each token: the break after its last word, and its count of accents. */
const DEFINITIONS = `${VOICE}
(define (analyze utt)
  (mapcar (lambda (module) (module utt))
          (list Initialize Text Token_POS Token POS Phrasify Word Pauses Intonation))
  utt)
(define (describe_token token)
  (let ((break "NB") (accents 0))
    (mapcar (lambda (word)
              (if (item.relation word 'Word)
                  (begin
                    (set! break (item.feat word "pbreak"))
                    (mapcar (lambda (syllable)
                              (if (not (string-equal (item.feat syllable "tobi_accent") "NONE"))
                                  (set! accents (+ accents 1))))
                            (item.relation.daughters word 'SylStructure)))))
            (item.daughters token))
    (format t "%s %d\\n" break accents)))
(define (describe utt)
  (let ((token (utt.relation.first (analyze utt) 'Token)))
    (while token (describe_token token) (set! token (item.next token))))
  (format t "END\\n"))
`;

const BREAKS: Record<string, number> = { B: 3, BB: 4 };

export const hasFestival = (): boolean => spawnSync("festival", ["-b", VOICE]).status === 0;

/** Writes a script that takes each paragraph as one utterance, and gives the command that runs it. */
export function festivalCommand(
  folder: string,
  paragraphs: string[],
  verb: "analyze" | "describe",
): string[] {
  // Festival reads ASCII alone, and most other letters in English text are accented vowels.
  const plain = paragraphs.map((paragraph) => paragraph.replace(/\s/g, " ").replace(/[^ -~]/g, "e"));
  const calls = plain.map((paragraph) => `(${verb} (Utterance Text ${JSON.stringify(paragraph)}))\n`);
  const script = join(folder, "festival.scm");
  writeFileSync(script, DEFINITIONS + calls.join(""));
  return ["festival", "-b", script];
}

function guessesOf(paragraph: string, report: string): Guess[] {
  const tokens = [...paragraph.matchAll(/\S+/g)];
  return Array.from(report.matchAll(/^(\S+) (\d+)$/gm), ([, kind, accents], at) => {
    const { 0: token, index: start } = tokens[at];
    const end = start + (token.replace(/[.,;:?!)\]]+$/, "") || token).length;
    return { start, end, break: BREAKS[kind] ?? 1, prominence: accents === "0" ? 0 : 1 };
  });
}

/** For each paragraph, Festival's decisions on its tokens. */
export function askFestival(paragraphs: string[]): Guess[][] {
  const reports = withFolder((folder) => {
    const [program, ...args] = festivalCommand(folder, paragraphs, "describe");
    return execFileSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 28 }).split("END\n");
  });
  return paragraphs.map((paragraph, at) => guessesOf(paragraph, reports[at]));
}
