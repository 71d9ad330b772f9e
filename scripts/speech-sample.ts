// Makes samples/speech with Festival and SoX. Festival chooses the phrasing, so it differs from Caesura's.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withFolder } from "./report.js";

const SENTENCES = [
  "When the rain stopped, the children ran down to the harbour.",
  "The keeper of the old lighthouse had not seen a ship for 12 days.",
  "She opened the letter, read it twice and said nothing.",
  "Most of the people who live on the island keep a few sheep.",
  "In 1921 the ferry sank in a storm, but nobody was lost.",
  "Dr. Lind asked whether the boat would leave before the tide turned.",
  "The road that leads from the village to the northern cliffs is closed in winter.",
  "Bread, cheese and dried fish were all that they carried with them.",
  "Although the wind had dropped, the waves were still too high for the smaller boats.",
  "A narrow path behind the church takes you to the top of the hill in an hour.",
  "Nobody knows who built the tower or why it was never finished.",
  "By the end of the summer the visitors have gone and the shops are shut.",
];
/** Only so many get a recording, which keeps the package small. */
const WITH_SOUND = 4;

const SCHEME = `
(define (sample text wave)
  (let ((utt (utt.synth (eval (list 'Utterance 'Text text)))))
    (utt.save.wave utt wave 'riff)
    (mapcar
      (lambda (word) (format t "words %f %f %s\\n" (item.feat word "word_start") (item.feat word "word_end") (downcase (item.name word))))
      (utt.relation.items utt 'Word))
    (mapcar
      (lambda (phone) (format t "phones %f %f %s\\n" (item.feat phone "segment_start") (item.feat phone "end") (item.name phone)))
      (utt.relation.items utt 'Segment))))`;

/** Praat's short text format, from lines of tier, start, end and label. */
function writeTextGrid(lines: string): string {
  const rows = lines
    .trim()
    .split("\n")
    .map((line) => line.split(" "));
  const time = (text: string): string => Number(text).toFixed(3);
  const end = time(rows[rows.length - 1][2]);
  const tier = (name: string): string[] => {
    const intervals: string[] = [];
    let reached = time("0");
    const add = (until: string, label: string): void => {
      if (until !== reached) intervals.push(`${reached}\n${until}\n"${label}"`);
      reached = until;
    };
    for (const [, start, stop, label] of rows.filter((row) => row[0] === name)) {
      add(time(start), "");
      add(time(stop), label);
    }
    add(end, "");
    return ['"IntervalTier"', `"${name}"`, "0", end, String(intervals.length), ...intervals];
  };
  const head = ['File type = "ooTextFile"', 'Object class = "TextGrid"', "", "0", end, "<exists>", "2"];
  return `${[...head, ...tier("words"), ...tier("phones")].join("\n")}\n`;
}

const folder = fileURLToPath(new URL("../samples/speech/", import.meta.url));

function makeClip(text: string, index: number, wave: string): void {
  const stem = join(folder, `island-${String(index + 1).padStart(2, "0")}`);
  const input = `${SCHEME}\n(sample ${JSON.stringify(text)} ${JSON.stringify(wave)})`;
  writeFileSync(
    `${stem}.TextGrid`,
    writeTextGrid(execFileSync("festival", ["--pipe"], { input, encoding: "utf8" })),
  );
  writeFileSync(`${stem}.txt`, `${text}\n`);
  if (index < WITH_SOUND) execFileSync("sox", ["-D", wave, "-r", "8000", `${stem}.wav`]);
}

mkdirSync(folder, { recursive: true });
withFolder((work) => {
  for (const [index, text] of SENTENCES.entries()) makeClip(text, index, join(work, "clip.wav"));
});
