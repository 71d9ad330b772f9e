import type { Sentence, SpokenWord } from "../utterance/sentence.js";
import { writtenMark } from "./punctuation.js";
import { eachSpokenSentence, printable, type WriteOptions, type Writer } from "./writer.js";

export const BREAK_MARKS = ["", "", "", "|", "‖"];
const ACCENT_MARK = "*";

/** Terminal attributes (SGR). */
const STYLES = { accent: "1", nuclear: "1;33", break: "36", reason: "2" };

type Paint = (style: keyof typeof STYLES, text: string) => string;

const coloured: Paint = (style, text) => `\u001b[${STYLES[style]}m${text}\u001b[0m`;
const plain: Paint = (_style, text) => text;

function writeWord(word: SpokenWord, paint: Paint): string {
  const spoken = printable(word.spoken);
  const shown = word.accent ? paint(word.nuclear ? "nuclear" : "accent", ACCENT_MARK + spoken) : spoken;
  const mark = BREAK_MARKS[word.break];
  return shown + writtenMark(word) + (mark ? ` ${paint("break", mark)}` : "");
}

/** Rows of word, decision and reason. */
function decisionsOn({ spoken, why, accent, nuclear, tone, break: index }: SpokenWord): string[][] {
  const rows = [
    [accent ? `${accent}${nuclear ? " nuclear" : ""}` : "no accent", why?.accent],
    [`break ${index}`, why?.break],
    [tone ? `tone ${tone}` : "tone", why?.tone],
  ];
  return rows
    .filter((row): row is string[] => Boolean(row[1]))
    .map((row, at) => [at === 0 ? spoken : "", ...row].map(printable));
}

function writeReasons(sentence: Sentence, paint: Paint): string {
  const rows = sentence.words.flatMap(decisionsOn);
  const widest = (column: number): number =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0);
  const [words, decisions] = [widest(0), widest(1)];
  const lines = [
    ...(sentence.why ?? []).map((reason) => paint("reason", printable(reason))),
    ...rows.map((row) => `${row[0].padEnd(words)}  ${row[1].padEnd(decisions)}  ${paint("reason", row[2])}`),
  ];
  return lines.map((line) => `    ${line}\n`).join("");
}

/** For people: a sentence a line, and under it the reasons, where the analysis has them. */
export function textWriter({ colour }: WriteOptions): Writer {
  const paint = colour ? coloured : plain;
  return eachSpokenSentence((sentence) => {
    return `${sentence.words.map((word) => writeWord(word, paint)).join(" ")}\n${writeReasons(sentence, paint)}`;
  });
}
