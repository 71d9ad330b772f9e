import { unpackModel } from "../learning/model-file.js";
import type { Language } from "../utterance/sentence.js";
import type { Files } from "../utterance/stage.js";
import { readRows } from "../utterance/table.js";

/** What a lexicon says of a word in lower case, as features such as `can=VERB`. */
export type WordClasses = (word: string) => readonly string[];

export const WINK_TAGS = { path: "generated/en-tags.model", kind: "word tags" };
const UNLISTED = ["unlisted"];
/** A compound's last part is looked up only where both parts have this many letters. */
const SHORTEST_PART = 3;

/** FNV-1a. The table of tags holds these in place of its words, which makes it small and quick to load. */
export function hashWord(word: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < word.length; at++) hash = Math.imul(hash ^ word.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

async function loadWinkTags(assets: Files): Promise<WordClasses> {
  const { path, kind } = WINK_TAGS;
  const { header, arrays } = unpackModel<string[][]>(await assets.bytes(path), kind, path);
  const { hashes, classes } = arrays;
  const listed = (word: string): string[] | undefined => {
    const hash = hashWord(word);
    let low = 0;
    for (let high = hashes.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (hashes[middle] < hash) low = middle + 1;
      else high = middle;
    }
    return hashes[low] === hash ? header[classes[low]] : undefined;
  };
  // Two nouns written as one word, as "noticeboard", are tagged as the second is.
  const asCompound = (word: string): string[] | undefined => {
    for (let at = SHORTEST_PART + 1; at < word.length - SHORTEST_PART; at++) {
      const last = listed(word.slice(at));
      if (last?.includes("tag=NOUN") && listed(word.slice(0, at))?.includes("can=NOUN")) return last;
    }
    return undefined;
  };
  return (word) => listed(word) ?? asCompound(word) ?? UNLISTED;
}

/** The head of lexicon/sv/word-classes.tsv explains the table. */
function readWordClasses(table: string): WordClasses {
  const words = new Map<string, Set<string>>();
  const suffixes = new Map<string, Set<string>>();
  for (const { cells } of readRows(table)) {
    const [names, members, endings = "-"] = cells;
    for (const member of members.split(" ")) {
      const [target, stem, kind] = member.startsWith("-")
        ? [suffixes, member.slice(1), "ends"]
        : [words, member, "can"];
      for (const ending of endings.split(" ")) {
        const form = stem + ending.slice(1);
        const classes = target.get(form) ?? new Set();
        for (const name of names.split(" ")) classes.add(`${kind}=${name}`);
        target.set(form, classes);
      }
    }
  }
  return (word) => {
    const listed = words.get(word);
    if (listed) return [...listed];
    for (let at = 2; at < word.length; at++) {
      const end = word.slice(at);
      const last = at >= SHORTEST_PART && end.length > SHORTEST_PART ? words.get(end) : undefined;
      const classes = last ?? suffixes.get(end);
      if (classes) return [...UNLISTED, ...[...classes].map((name) => name.replace("can=", "ends="))];
    }
    return UNLISTED;
  };
}

export async function loadWordClasses(assets: Files, lang: Language): Promise<WordClasses> {
  return lang === "en"
    ? loadWinkTags(assets)
    : readWordClasses(await assets.text(`lexicon/${lang}/word-classes.tsv`));
}
