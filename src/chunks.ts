import { bestCut } from "./output/cut.js";
import { checkChoice, wrongCall } from "./utterance/errors.js";
import type { Sentence, Span, SpokenWord } from "./utterance/sentence.js";
import type { Utterance } from "./utterance/utterance.js";

export const UNITS = ["characters", "phonemes"] as const;

export interface ChunkOptions {
  /** The most that a chunk may hold. Without it, a chunk is a sentence. */
  maxLength?: number;
  /** What `maxLength` counts: the UTF-16 units of `text` (the default), or those of `ipa`. */
  unit?: (typeof UNITS)[number];
  /** Makes the document's first phrase a chunk of its own, so that speech starts sooner. */
  early?: boolean;
}

/** As much of a sentence as a synthesizer takes at once. */
export interface Chunk extends Span {
  /** As the author wrote it, without markup. */
  text: string;
  /** Its words' pronunciations, with their punctuation and spaces between. */
  ipa: string;
  words: SpokenWord[];
}

/** The least that a chunk holds: a word as it is written, with the marks that hug it. */
interface Atom extends Chunk {
  /** The white space between it and the atom before. */
  gap: string;
}

/** The rank of a cut: a break index, or one of these. */
const NO_SPACE = -1;
const SENTENCE_END = 5;
const MINOR_BREAK = 3;

export function checkChunkOptions({ maxLength, unit }: ChunkOptions): void {
  checkChoice("unit", unit ?? "characters", UNITS);
  if (maxLength === undefined || (typeof maxLength === "number" && maxLength >= 1)) return;
  throw wrongCall(`maxLength must be a number of 1 or more, not ${String(maxLength)}.`);
}

const ipaOf = (words: SpokenWord[]): string =>
  words.map((word) => word.ipa + (word.punctuation ?? "")).join(" ");

/** What stands between a token and the one before: the source, unless that holds markup. */
function gapBefore({ tokens, text, start }: Utterance, index: number): string {
  const before = tokens[index - 1];
  const source = text.slice(before.end - start, tokens[index].start - start);
  return /^[\s\p{Cf}]+$/u.test(source) ? source : before.spaceAfter ? " " : "";
}

/** The tokens at which an atom starts: each word's first, or the opening marks before it. */
function atomStarts({ tokens, words }: Utterance): Map<number, number> {
  const starts = new Map([[0, 0]]);
  let read = words[0].lastToken;
  for (const [index, { firstToken, lastToken }] of words.entries()) {
    if (firstToken > read) {
      let first = firstToken;
      while (first > read && !tokens[first - 1].spaceAfter) first--;
      starts.set(first > read ? first : firstToken, index);
    }
    read = Math.max(read, lastToken);
  }
  return starts;
}

function atomsOf(utterance: Utterance, { words }: Sentence): Atom[] {
  const { tokens } = utterance;
  const starts = [...atomStarts(utterance)];
  return starts.map(([first, firstWord], index) => {
    const [next, nextWord] = starts[index + 1] ?? [tokens.length, words.length];
    let { text } = tokens[first];
    for (let at = first + 1; at < next; at++) text += gapBefore(utterance, at) + tokens[at].text;
    const own = words.slice(firstWord, nextWord);
    const gap = first > 0 ? gapBefore(utterance, first) : "";
    return { text, start: tokens[first].start, end: tokens[next - 1].end, ipa: ipaOf(own), words: own, gap };
  });
}

function rankAfter(atoms: Atom[], index: number): number {
  if (index === atoms.length - 1) return SENTENCE_END;
  const after = atoms[index].words.at(-1)?.break ?? 1;
  return atoms[index + 1].gap === "" && after < 2 ? NO_SPACE : after;
}

/** Where the chunk that starts at `first` ends. */
function chooseEnd(atoms: Atom[], first: number, options: ChunkOptions, isEarly: boolean): number {
  const { maxLength = Number.POSITIVE_INFINITY, unit } = options;
  let overflow = first;
  for (let length = 0; overflow < atoms.length; overflow++) {
    const { text, ipa, gap } = atoms[overflow];
    const space = overflow === first ? 0 : unit === "phonemes" ? 1 : gap.length;
    length += space + (unit === "phonemes" ? ipa : text).length;
    if (length > maxLength) break;
    if (isEarly && rankAfter(atoms, overflow) >= MINOR_BREAK) return overflow + 1;
  }
  return bestCut(first, overflow, (index) => rankAfter(atoms, index));
}

function toChunk(atoms: Atom[], wordsBefore: number): Chunk {
  const own = atoms.flatMap((atom) => atom.words);
  const words = own.map((word) => {
    const regent = word.regent === null ? -1 : word.regent - wordsBefore;
    return { ...word, regent: regent >= 0 && regent < own.length ? regent : null };
  });
  const text = atoms.map((atom, index) => (index > 0 ? atom.gap : "") + atom.text).join("");
  return { text, start: atoms[0].start, end: atoms[atoms.length - 1].end, ipa: ipaOf(own), words };
}

/** Cuts each sentence of one document into chunks. A single word that passes the limit is a chunk alone. */
export function createChunker(options: ChunkOptions): (sentence: Sentence, utterance: Utterance) => Chunk[] {
  let isEarly = options.early ?? false;
  return (sentence, utterance) => {
    if (sentence.words.length === 0) return [];
    const atoms = atomsOf(utterance, sentence);
    const chunks: Chunk[] = [];
    for (let first = 0, wordsBefore = 0; first < atoms.length; isEarly = false) {
      const next = chooseEnd(atoms, first, options, isEarly);
      chunks.push(toChunk(atoms.slice(first, next), wordsBefore));
      wordsBefore += chunks[chunks.length - 1].words.length;
      first = next;
    }
    return chunks;
  };
}
