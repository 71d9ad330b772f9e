import { isVowel, readIpa, syllabify } from "../../utterance/ipa.js";
import { readRows } from "../../utterance/table.js";
import type { Sounds } from "../pronouncer.js";
import { demoted, hasPrimary } from "../stress.js";

export interface Suffix {
  spelling: string;
  /** The spellings that the stem of a word that ends so may have. */
  stems(word: string): string[];
  attach(stem: Sounds): Sounds;
}

export interface Affixes {
  clitics: Suffix[];
  suffixes: Suffix[];
  inflections: string[];
  halves: string[];
  prefixes: { spelling: string; sounds: Sounds }[];
}

/** The stem's last consonants may open the suffix's syllable, unless the suffix has its own. */
function append(alone: Sounds, ending: Sounds): Sounds {
  const stem = hasPrimary(ending) ? demoted(alone) : alone;
  const last = stem.at(-1);
  const [first, ...rest] = ending;
  if (!last || !first) return stem;
  if (!isVowel(first.phones[0]) && first.phones.some(isVowel)) return [...stem, ...ending];
  const seam = syllabify([...last.phones, ...first.phones], [last.stress, first.stress], "en");
  return [...stem.slice(0, -1), ...seam, ...rest];
}

function restore(stem: string, loss: string): string | undefined {
  if (loss === "0") return stem;
  if (loss === "2") return stem.at(-1) === stem.at(-2) ? stem.slice(0, -1) : undefined;
  return stem + loss;
}

function readSuffix([spelling, sounds, losses]: string[], classes: Map<string, string[]>): Suffix {
  const variants = sounds.split(" ").map((variant) => {
    const [ipa, name] = variant.split(":").reverse();
    return { after: classes.get(name), ending: readIpa(ipa, "en") };
  });
  const lost = losses.split(" ");
  return {
    spelling,
    stems(word) {
      const written = word.slice(0, -spelling.length);
      return lost.map((loss) => restore(written, loss)).filter((stem) => stem !== undefined);
    },
    attach(stem) {
      const last = stem.at(-1)?.phones.at(-1) ?? "";
      return append(stem, variants.find(({ after }) => after?.includes(last) ?? true)?.ending ?? []);
    },
  };
}

export function readAffixes(text: string): Affixes {
  const rows = readRows(text);
  const ofKind = (kind: string): string[][] =>
    rows.filter(({ cells }) => cells[0] === kind).map(({ cells }) => cells.slice(1));
  const membersOf = (kind: string): string[] => ofKind(kind).flatMap(([members]) => members.split(" "));
  const classes = new Map(ofKind("class").map(([name, phones]) => [name, phones.split(" ")]));
  return {
    clitics: ofKind("clitic").map((cells) => readSuffix(cells, classes)),
    suffixes: ofKind("suffix").map((cells) => readSuffix(cells, classes)),
    inflections: membersOf("inflections"),
    halves: membersOf("halves"),
    prefixes: ofKind("prefix").map(([spelling, ipa]) => ({ spelling, sounds: readIpa(ipa, "en") })),
  };
}

/** The word as one of `suffixes` on a stem that `find` knows. */
export function bySuffix(
  word: string,
  suffixes: readonly Suffix[],
  find: (stem: string) => Sounds | undefined,
): Sounds | undefined {
  for (const suffix of suffixes) {
    if (!word.endsWith(suffix.spelling)) continue;
    for (const stem of suffix.stems(word)) {
      const sounds = find(stem);
      if (sounds) return suffix.attach(sounds);
    }
  }
  return undefined;
}
