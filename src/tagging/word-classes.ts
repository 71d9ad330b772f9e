import { HashIndex, hashName } from "../learning/hash-index.js";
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

async function loadWinkTags(assets: Files): Promise<WordClasses> {
  const { path, kind } = WINK_TAGS;
  const { header, arrays } = unpackModel<string[][]>(await assets.bytes(path), kind, path);
  const index = new HashIndex(arrays.hashes);
  const listed = (word: string): string[] | undefined => {
    const place = index.find(hashName(word));
    return place < 0 ? undefined : header[arrays.classes[place]];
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
