import { unpackModel } from "../../learning/model-file.js";
import { COST_STEP, EDGE, type NgramArrays, NgramModel } from "../../learning/ngram.js";

// A joint n-gram model over graphones: a letter with the phones that it stands for. It reads a word from
// its end, since the ending decides the stress.

export const LETTER_TO_SOUND_FILE = "models/en/letter-to-sound.model";
export const LETTER_TO_SOUND_KIND = "letter-to-sound";

export interface LetterToSoundHeader {
  /** By symbol, such as "x K S". Sorted, so those of one letter lie together; the first is the word's edge. */
  graphones: string[];
}

/** ARPAbet, with one primary stress, for the letters a to z and the apostrophe. Empty if it finds no way. */
export type LetterToSound = (word: string) => string[];

const BEAM_SIZE = 12;
const BEAM_COST = 8 / COST_STEP;

interface Path {
  state: number;
  cost: number;
  stressed: boolean;
  symbol: number;
  previous: Path | undefined;
}

/** Keeps the cheapest paths in order, and one only of those that have the same future. */
function admit(beam: Path[], path: Path): void {
  let at = beam.findIndex(({ state, stressed }) => state === path.state && stressed === path.stressed);
  if (at >= 0 && beam[at].cost <= path.cost) return;
  if (at < 0) at = Math.min(beam.length, BEAM_SIZE - 1);
  for (; at > 0 && beam[at - 1].cost > path.cost; at--) beam[at] = beam[at - 1];
  beam[at] = path;
}

export function openLetterToSound(file: Uint8Array): LetterToSound {
  const { header, arrays } = unpackModel<LetterToSoundHeader>(
    file,
    LETTER_TO_SOUND_KIND,
    LETTER_TO_SOUND_FILE,
  );
  const model = new NgramModel(arrays as NgramArrays, header.graphones.length);
  const phones = header.graphones.map((graphone) => graphone.split(" ").slice(1));
  const primary = header.graphones.map((graphone) => graphone.includes("1"));
  const ranges = new Map<string, [first: number, end: number]>();
  header.graphones.forEach(([letter], symbol) => {
    ranges.set(letter, [ranges.get(letter)?.[0] ?? symbol, symbol + 1]);
  });

  /** With `lastChance`, a path that still lacks its primary stress must take it here. */
  function extend(paths: Path[], first: number, end: number, lastChance: boolean): Path[] {
    const beam: Path[] = [];
    let limit = Number.POSITIVE_INFINITY;
    for (const previous of paths) {
      model.expand(previous.state, first, end, limit - previous.cost, (symbol, step, from, node) => {
        const cost = previous.cost + step;
        if (cost >= limit || (previous.stressed ? primary[symbol] : lastChance && !primary[symbol])) return;
        const stressed = previous.stressed || primary[symbol];
        admit(beam, { state: model.enter(from, node), cost, stressed, symbol, previous });
        limit = Math.min(beam[0].cost + BEAM_COST, beam[BEAM_SIZE - 1]?.cost ?? limit);
      });
    }
    return beam;
  }

  return (word) => {
    let paths: Path[] = [{ state: model.start, cost: 0, stressed: false, symbol: EDGE, previous: undefined }];
    const firstVowel = word.search(/[aeiouy]/);
    for (let at = word.length - 1; at >= 0; at--) {
      const range = ranges.get(word[at]);
      if (range) paths = extend(paths, range[0], range[1], at === firstVowel);
    }
    const result: string[] = [];
    for (let path: Path | undefined = extend(paths, EDGE, EDGE + 1, true)[0]; path; path = path.previous) {
      result.push(...phones[path.symbol]);
    }
    return result;
  };
}
