import { arpabetSyllables } from "../../utterance/arpabet.js";
import type { Dictionary } from "../../utterance/dictionary.js";
import { readRows } from "../../utterance/table.js";
import type { Sounds } from "../pronouncer.js";
import { partsOf, withoutAccents } from "../spelling.js";
import { hasPrimary, joined } from "../stress.js";
import { type Affixes, bySuffix } from "./affixes.js";
import type { LetterToSound } from "./letter-to-sound.js";

export interface WordSources {
  /** What goes before the dictionary. */
  corrections: (word: string) => Sounds | undefined;
  dictionary: Dictionary;
  affixes: Affixes;
  /** The text of respellings.tsv. */
  respellings: string;
  letterToSound: LetterToSound;
}

// The dictionary is full of short names and abbreviations, which would be found inside any word.
const SHORTEST_STEM = 4;
const MOST_AFFIXES = 2;
const INITIALISM = /^\p{Lu}{1,3}s?$/u;
/** A noise such as "hmmmm". */
const DRAWN_OUT = /^(.)(?!\1).*(.)\2\2$/;

type Respelling = [pattern: RegExp, replacement: string];

/** Pronounces English words out of context: listed, else built on listed ones, else guessed. */
export class EnglishWords {
  private readonly variants: Respelling[];
  private readonly foreign: Respelling[];

  constructor(private readonly sources: WordSources) {
    const rows = readRows(sources.respellings).map(({ cells }) => cells);
    const ofKind = (wanted: string): Respelling[] =>
      rows.filter(([kind]) => kind === wanted).map(([, from, to]) => [new RegExp(from, "g"), to]);
    this.variants = ofKind("variant");
    this.foreign = ofKind("foreign");
  }

  /** Empty only where the word has no Latin letter or digit. */
  say(written: string): Sounds {
    const word = written.toLowerCase();
    const { clitics } = this.sources.affixes;
    const { corrections } = this.sources;
    // The dictionary's "Friday's" would have the fault that was corrected in "Friday".
    const known =
      corrections(word) ??
      bySuffix(word, clitics, corrections) ??
      this.listed(word) ??
      bySuffix(word, clitics, (stem) => this.listed(stem));
    if (known) return known;
    const parts = partsOf(written);
    if (parts.length === 1) return this.sayPart(parts[0]);
    const sounds = parts.map((part) => (INITIALISM.test(part) ? this.spell(part) : this.sayPart(part)));
    // A lone letter before a word takes the stress, as in "T-shirt" and "iPad"; otherwise the last part does.
    return joined(sounds, parts.length === 2 && parts[0].length === 1 ? 0 : -1);
  }

  /** The names of the letters. A final "s" or "'s" after a capital is an ending, as in "As" and "PDFs". */
  spell(written: string): Sounds {
    const [, letters, ending] = /^(.*?\p{Lu})('?s)$/su.exec(written) ??
      /^(.)('s)$/.exec(written) ?? ["", written];
    const names = [...withoutAccents(letters.toLowerCase())].map(
      (letter) => this.listed(`${letter}.`) ?? this.listed(letter) ?? [],
    );
    const sounds = joined(names, -1);
    return ending ? (bySuffix("'s", this.sources.affixes.clitics, () => sounds) ?? sounds) : sounds;
  }

  private listed(word: string): Sounds | undefined {
    const corrected = this.sources.corrections(word);
    if (corrected) return corrected;
    const phones = this.sources.dictionary.lookup(word);
    return phones && arpabetSyllables(phones);
  }

  private sayPart(written: string): Sounds {
    const word = written.toLowerCase();
    const plain = withoutAccents(word);
    const host = (stem: string): Sounds => this.sayPart(written.slice(0, stem.length));
    const known =
      this.listed(word) ??
      bySuffix(word, this.sources.affixes.clitics, host) ??
      (plain === word ? undefined : this.accented(word, plain));
    if (known) return known;
    if (!/[aeiouy]/.test(plain))
      return (DRAWN_OUT.test(plain) && this.derived(plain, 0)) || this.spell(written);
    return this.derived(plain, MOST_AFFIXES) ?? this.compound(plain) ?? this.guessed(plain);
  }

  private accented(word: string, plain: string): Sounds | undefined {
    const listed = this.listed(plain);
    // The dictionary's "rose" is no guide to "rosé".
    if (listed && !(word.endsWith("é") && !/^(eɪ|i)$/.test(listed.at(-1)?.phones.at(-1) ?? "")))
      return listed;
    const respelled = withoutAccents(this.foreign.reduce((text, rule) => text.replace(...rule), word));
    return respelled === plain ? undefined : this.guessed(respelled);
  }

  private derived(word: string, affixes: number): Sounds | undefined {
    if (word.length < SHORTEST_STEM) return undefined;
    let sounds = this.listed(word);
    for (const [pattern, replacement] of this.variants) {
      const variant = sounds ? word : word.replace(pattern, replacement);
      if (variant !== word) sounds = this.listed(variant);
    }
    if (sounds || affixes === 0) return sounds;
    const { suffixes, prefixes } = this.sources.affixes;
    sounds =
      bySuffix(word, suffixes, (stem) => this.derived(stem, 0)) ??
      bySuffix(word, suffixes, (stem) => this.derived(stem, affixes - 1));
    for (const prefix of prefixes) {
      if (sounds || !word.startsWith(prefix.spelling)) continue;
      const stem = this.derived(word.slice(prefix.spelling.length), affixes - 1);
      sounds = stem && joined([prefix.sounds, stem], hasPrimary(prefix.sounds) ? 0 : 1);
    }
    return sounds;
  }

  /** Two words, the longest second half first. */
  private compound(word: string): Sounds | undefined {
    const { suffixes } = this.sources.affixes;
    for (let cut = 1; cut < word.length; cut++) {
      const [first, second] = [word.slice(0, cut), word.slice(cut)];
      const sounds = this.ordinary(first);
      const rest =
        sounds && (this.ordinary(second) ?? bySuffix(second, suffixes, (stem) => this.ordinary(stem)));
      if (sounds && rest) return joined([sounds, rest], 0);
    }
    return undefined;
  }

  private ordinary(word: string): Sounds | undefined {
    const { affixes, dictionary } = this.sources;
    if (word.length < SHORTEST_STEM) return affixes.halves.includes(word) ? this.listed(word) : undefined;
    const sounds = this.listed(word);
    return sounds && affixes.inflections.some((ending) => dictionary.has(word + ending)) ? sounds : undefined;
  }

  private guessed(word: string): Sounds {
    const phones = this.sources.letterToSound(word);
    return phones.length > 0 ? arpabetSyllables(phones) : this.spell(word);
  }
}
