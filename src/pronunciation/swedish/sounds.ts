import { readIpa, type Stress, syllabify } from "../../utterance/ipa.js";
import { readRows } from "../../utterance/table.js";
import type { Sounds } from "../pronouncer.js";
import { type Kind, type Morph, VOWEL } from "./morphs.js";

/** Rewrites a word in the notation of lexicon/sv/sounds.tsv. */
export type SoundRules = (marked: string) => string;

export function readSoundRules(text: string): SoundRules {
  const named = new Map<string, string>();
  const steps: SoundRules[] = [];
  for (const { cells } of readRows(text)) {
    const [from, to] = cells;
    if (from.startsWith("@")) {
      named.set(from, to);
    } else if (from === "lower case") {
      steps.push((marked) => marked.toLowerCase());
    } else {
      const pattern = new RegExp(
        from.replace(/@\w+/g, (name) => named.get(name) ?? name),
        "g",
      );
      steps.push((marked) => marked.replace(pattern, to === "0" ? "" : to));
    }
  }
  return (marked) => steps.reduce((word, step) => step(word), marked);
}

/** The kinds of morph that open a member of a compound. */
const OPENERS: readonly Kind[] = ["prefix", "bound", "stem", "numeral", "guess", "base", "suffix"];
const FIRST_VOWEL = new RegExp(VOWEL);
const LAST_VOWEL = new RegExp(`${VOWEL}(?!.*${VOWEL})`);

function mark({ kind, spelling, sounds }: Morph, next: Morph | undefined): string {
  const boundary = OPENERS.includes(kind) ? "+" : kind === "loan" && sounds?.includes("ˈ") ? "" : "-";
  if (next?.kind !== "loan") return boundary + (sounds ?? spelling.replace(FIRST_VOWEL, "ˈ$&").toUpperCase());
  return (
    boundary + (next.sounds?.includes("ˈ") ? spelling : spelling.replace(LAST_VOWEL, "ˈ$&")).toUpperCase()
  );
}

/** A compound has its main stress on the first stressed member, or the last of a number, and another on its last. */
export function soundOut(morphs: readonly Morph[], rules: SoundRules): Sounds {
  const marked = morphs.map((morph, index) => mark(morph, morphs[index + 1])).join("");
  const members = rules(`${marked}+`)
    .split("+")
    .map((member) => readIpa(member, "sv"));
  const stressed = members.flat().filter(({ stress }) => stress > 0);
  const lastNumeral = morphs.findLastIndex(({ kind }) => kind === "numeral");
  const main = stressed[Math.max(0, lastNumeral)];
  const second = main === stressed.at(-1) ? stressed[0] : stressed.at(-1);
  return members.flatMap((syllables) => {
    const stresses = syllables.map(
      (syllable): Stress => (syllable === main ? 1 : syllable === second ? 2 : 0),
    );
    return syllabify(
      syllables.flatMap(({ phones }) => phones),
      stresses,
      "sv",
    );
  });
}
