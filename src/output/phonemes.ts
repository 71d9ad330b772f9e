import { checkChoice, wrongCall } from "../utterance/errors.js";
import type { Sentence, SpokenWord } from "../utterance/sentence.js";
import { cutToFit } from "./cut.js";
import { IPA_MARKS, type Notation, spell } from "./phone-sets.js";
import { markForBreak } from "./punctuation.js";
import { BREAK_MARKS } from "./text.js";
import { eachSpokenSentence, printable, type WriteOptions, type Writer } from "./writer.js";

interface PhonemeDialect {
  /** Without one, a word is its `ipa` as it stands. */
  notation?: Notation;
  /** What stands for a break, by its index. Without these it is punctuation. */
  breaks?: readonly string[];
  aroundWord?: readonly [string, string];
  aroundLine?: readonly [string, string];
  /** The most characters that the engine takes at once. */
  longestLine?: number;
}

const NEURAL = { marks: IPA_MARKS, markPlace: "before vowel", showsAccents: true } as const;

const DIALECTS = {
  ipa: { breaks: BREAK_MARKS },
  arpabet: {
    notation: {
      sets: ["arpabet"],
      marks: ["0", "1", "2"],
      markPlace: "after vowel",
      betweenPhones: " ",
      betweenSyllables: " ",
    },
    aroundWord: ["{", "}"],
  },
  sampa: {
    notation: { sets: ["sampa"], marks: ["", '"', "%"], markPlace: "before syllable" },
    breaks: ["", "", "", "|", "||"],
  },
  piper: { notation: { sets: ["piper"], ...NEURAL }, aroundLine: ["[[ ", " ]]"] },
  kokoro: { notation: { sets: ["kokoro"], ...NEURAL }, longestLine: 510 },
} satisfies Record<string, PhonemeDialect>;

export const PHONEME_DIALECTS = Object.keys(DIALECTS) as (keyof typeof DIALECTS)[];

const around = (text: string, [open, close]: readonly [string, string] = ["", ""]): string =>
  open + text + close;

function writeWord(word: SpokenWord, sentence: Sentence, dialect: PhonemeDialect, tones: boolean): string {
  const { notation, breaks, aroundWord } = dialect;
  const phonemes = notation ? spell(word, sentence.lang, notation) : word.ipa;
  const label = (tone: string | null): string => (tones && tone ? `[${tone}]` : "");
  const mark = breaks ? "" : markForBreak(word, word === sentence.words.at(-1));
  const said = phonemes && around(phonemes, aroundWord) + label(word.accent);
  return printable([said + mark, label(word.tone), breaks?.[word.break]].filter(Boolean).join(" "));
}

/** A sentence a line, or several lines where the engine would not take it whole. */
export function phonemeWriter({ dialect: name = "ipa", tones }: WriteOptions): Writer {
  const dialect: PhonemeDialect = DIALECTS[checkChoice("dialect", name, PHONEME_DIALECTS)];
  const { notation, aroundLine, longestLine = Number.POSITIVE_INFINITY } = dialect;
  if (tones && notation?.showsAccents) throw wrongCall(`The dialect ${name} has no way to show tones.`);
  return eachSpokenSentence((sentence) => {
    const labelled = !notation?.showsAccents && (tones ?? sentence.lang === "de");
    const items = sentence.words
      .map((word) => ({ text: writeWord(word, sentence, dialect, labelled), strength: word.break }))
      .filter(({ text }) => text !== "")
      .flatMap((item) => cutLongWord(item, longestLine));
    const lines = cutToFit(
      items,
      longestLine + 1,
      ({ text }) => text.length + 1,
      ({ strength }) => strength,
    );
    return lines.map((line) => `${around(line.map(({ text }) => text).join(" "), aroundLine)}\n`).join("");
  });
}

function cutLongWord<Item extends { text: string }>(item: Item, longest: number): Item[] {
  if (item.text.length <= longest) return [item];
  const count = Math.ceil(item.text.length / longest);
  return Array.from({ length: count }, (_, at) => ({
    ...item,
    text: item.text.slice(at * longest, (at + 1) * longest),
  }));
}
