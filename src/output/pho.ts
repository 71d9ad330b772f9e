import { f0Targets } from "../timing/f0.js";
import { soundingWords, timeSentence } from "../timing/timeline.js";
import type { Sentence } from "../utterance/sentence.js";
import { phoneSet, syllablesIn, symbolOf } from "./phone-sets.js";
import { eachSentence, printable, type Writer } from "./writer.js";

/** MBROLA holds a whole phone in memory, so a longer silence takes several lines. In ms. */
const LONGEST_SILENCE = 5000;

function silence(ms: number): string {
  const whole = `_ ${LONGEST_SILENCE}\n`.repeat(Math.floor(ms / LONGEST_SILENCE));
  return ms % LONGEST_SILENCE > 0 ? `${whole}_ ${ms % LONGEST_SILENCE}\n` : whole;
}

function writeSentence(sentence: Sentence): string {
  const set = phoneSet(sentence.lang, ["mbrola", "sampa"]);
  const timeline = timeSentence(sentence, (word) => syllablesIn(word, sentence.lang, set));
  const targets = f0Targets(timeline).flat();
  let [lines, now, next] = ["", 0, 0];
  for (const { word, syllables } of soundingWords(timeline)) {
    lines += `${silence(syllables[0].start - now)}; ${printable(word.spoken)}\n`;
    for (const { phones, stress } of syllables) {
      for (const { phone, start, end } of phones) {
        lines += `${symbolOf(phone, stress, set)} ${end - start}`;
        for (; targets[next]?.time <= end; next++) {
          const percent = Math.max(0, (100 * (targets[next].time - start)) / (end - start));
          lines += ` ${Math.round(percent)} ${Math.round(targets[next].hertz)}`;
        }
        lines += "\n";
        now = end;
      }
    }
  }
  return lines + silence(timeline.duration - now);
}

/** For MBROLA: each line is a phone, its duration in ms, and pairs of a place in percent and F0 in Hz. */
export function phoWriter(): Writer {
  return eachSentence(writeSentence);
}
