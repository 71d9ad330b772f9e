import { CaesuraError } from "../utterance/errors.js";
import type { Files } from "../utterance/stage.js";
import type { Utterance, Word } from "../utterance/utterance.js";
import { alignWords, isTwoSided, type Link } from "./align.js";
import type { HeardWord, HearWords } from "./recording.js";
import { readTextGrid } from "./textgrid.js";

/** The paths of one recording's files. */
export interface ClipFiles {
  name: string;
  speaker: string;
  textGrid: string;
  transcript?: string;
  sound?: string;
}

/** A transcript, analysed and aligned with its word tier. */
export interface Clip {
  files: ClipFiles;
  text: string;
  utterances: Utterance[];
  /** The words of all the utterances. */
  words: Word[];
  heard: HeardWord[];
  links: Link[];
}

export interface ClipTools {
  files: Files;
  hear: HearWords;
  analyze(text: string): Utterance[];
}

/** In a text made from the word tier, this stands for a word that the aligner did not know. */
const UNKNOWN_WORD = "something";

export async function readClip(files: ClipFiles, tools: ClipTools): Promise<Clip> {
  const { textGrid, transcript } = files;
  const heard = tools.hear(readTextGrid(await tools.files.text(textGrid), textGrid), textGrid);
  const written = transcript
    ? await tools.files.text(transcript)
    : heard.map((word) => (word.unknown ? UNKNOWN_WORD : word.text)).join(" ");
  const text = written.trim();
  const utterances = tools.analyze(text);
  const words = utterances.flatMap((utterance) => utterance.words);
  const file = transcript ?? textGrid;
  if (words.length === 0) throw new CaesuraError("no-words", "The transcript holds no words.", { file });
  return { files, text, utterances, words, heard, links: alignWords(words, heard, file) };
}

/** Each place between two words that is certain in both the transcript and the tier, by the words before it. */
export function sharedJunctures({ links }: Clip): { word: number; heard: number }[] {
  return links
    .filter((link, at) => isTwoSided(link) && isTwoSided(links[at + 1]))
    .map((link) => ({ word: link.words[1] - 1, heard: link.heard[1] - 1 }));
}

/** The tier's words, cut where the transcript's sentences end. */
export function heardSentences({ utterances, heard, links }: Clip): HeardWord[][] {
  const sentenceOf = utterances.flatMap(({ words }, sentence) => words.map(() => sentence));
  const sentences = utterances.map((): HeardWord[] => []);
  for (const link of links) {
    const sentence = sentences[sentenceOf[Math.max(0, link.words[1] - 1)]];
    for (const word of heard.slice(...link.heard)) sentence.push(word);
  }
  return sentences;
}
