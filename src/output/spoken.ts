import type { SpokenWord } from "../utterance/sentence.js";
import { markForBreak } from "./punctuation.js";
import { eachSpokenSentence, printable, type Writer } from "./writer.js";

/** The word for an engine to read. A letter's name is in capitals, which sets it off from a word like "a". */
export function spelling({ spoken, letter }: SpokenWord): string {
  return printable(letter && spoken.length === 1 ? spoken.toUpperCase() : spoken);
}

/** Normalized text, a sentence a line, punctuated at the predicted breaks and nowhere else. */
export function spokenWriter(): Writer {
  return eachSpokenSentence(({ words }) => {
    const marked = words.map(
      (word, index) => spelling(word) + markForBreak(word, index === words.length - 1),
    );
    return `${marked.join(" ")}\n`;
  });
}
