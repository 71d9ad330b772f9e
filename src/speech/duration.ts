import { type HeardWord, type Phone, withoutStress } from "./recording.js";
import { deviation, groupBy, mean } from "./statistics.js";

interface Norm {
  mean: number;
  deviation: number;
}

const LEAST_INSTANCES = 5;
/** In seconds. Aligners round to frames, so a phone's instances may all have one length. */
const LEAST_DEVIATION = 0.005;

/** A phone with too few instances is measured against the next wider class. */
const CLASSES: ((phone: Phone) => string)[] = [
  ({ text }) => text,
  ({ text }) => withoutStress(text),
  ({ vowel }) => String(vowel),
];

const lengthOf = ({ start, end }: Phone): number => end - start;

function normsOf(phones: readonly Phone[]): (phone: Phone) => Norm {
  const measure = (instances: readonly Phone[]): Norm => {
    const lengths = instances.map(lengthOf);
    const spread = Math.max(LEAST_DEVIATION, deviation(lengths) || 0);
    return { mean: Math.max(LEAST_DEVIATION, mean(lengths) || 0), deviation: spread };
  };
  const tables = CLASSES.map((classOf) => {
    const frequent = [...groupBy(phones, classOf)].filter(([, group]) => group.length >= LEAST_INSTANCES);
    return new Map(frequent.map(([name, group]) => [name, measure(group)]));
  });
  const overall = measure(phones);
  return (phone) =>
    tables.reduce<Norm | undefined>((norm, table, at) => norm ?? table.get(CLASSES[at](phone)), undefined) ??
    overall;
}

/** The last vowel of a word and the consonants after it. */
export function lastRhyme({ phones }: HeardWord): Phone[] {
  const nucleus = phones.findLastIndex(({ vowel }) => vowel);
  return nucleus < 0 ? [] : phones.slice(nucleus);
}

/**
 * Sets the normalized duration of each phone in one speaker's sentences, after Wightman et al. (1992):
 * (d − αμ) / ασ, where the sentence's rate α is the mean of d / μ. The last rhymes of `lengthened`
 * words count towards none of μ, σ and α.
 */
export function normalizeDurations(
  sentences: readonly (readonly HeardWord[])[],
  lengthened: (word: HeardWord) => boolean,
): void {
  const counted = sentences.map((words) =>
    words.flatMap((word) =>
      word.phones.slice(0, word.phones.length - (lengthened(word) ? lastRhyme(word).length : 0)),
    ),
  );
  const normOf = normsOf(counted.flat());
  sentences.forEach((words, at) => {
    const rate = mean(counted[at].map((phone) => lengthOf(phone) / normOf(phone).mean)) || 1;
    for (const phone of words.flatMap((word) => word.phones)) {
      const norm = normOf(phone);
      phone.normalized = (lengthOf(phone) / rate - norm.mean) / norm.deviation;
    }
  });
}

/** Normalized durations averaged over three phones, as the paper plots them. */
export function smoothDurations(phones: readonly Phone[]): number[] {
  return phones.map((_, at) =>
    mean(phones.slice(Math.max(0, at - 1), at + 2).map((phone) => phone.normalized)),
  );
}
