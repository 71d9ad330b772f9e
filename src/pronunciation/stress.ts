import type { Syllable } from "../utterance/utterance.js";

export const hasPrimary = (syllables: readonly Syllable[]): boolean =>
  syllables.some(({ stress }) => stress === 1);

/** With its primary stress made secondary. */
export function demoted(syllables: readonly Syllable[]): Syllable[] {
  return syllables.map((syllable) =>
    syllable.stress === 1 ? { phones: syllable.phones, stress: 2 } : syllable,
  );
}

/** Joins the parts of a word, leaving the primary stress on the part at `main`; -1 is the last. */
export function joined(parts: readonly (readonly Syllable[])[], main: number): Syllable[] {
  const spoken = parts.filter((part) => part.length > 0);
  const kept = main < 0 ? spoken.length + main : main;
  return spoken.flatMap((part, index) => (index === kept ? part : demoted(part)));
}
