import { writeIpa } from "../utterance/ipa.js";
import type { Node } from "../utterance/tree.js";
import type { Word } from "../utterance/utterance.js";
import { isGiven } from "./phrases.js";

/**
 * The English rhythm rule: "thirTEEN" but "THIRteen MEN". A modifier stressed on its last syllable moves
 * that stress to an earlier strong one where the next word opens with its own. True where it did.
 */
export function shiftStress({ word, role }: Node, next: Word): boolean {
  const { syllables } = word;
  if (!role.premodifier || word.break > 1 || word.nuclear || word.pinned || word.fixed?.ipa) return false;
  if (next.prominence === 0 || next.syllables[0]?.stress !== 1 || syllables.at(-1)?.stress !== 1)
    return false;
  const last = syllables.length - 1;
  const earlier = syllables.findLastIndex(({ stress }, at) => at < last && stress > 0);
  if (earlier < 0) return false;
  word.syllables = syllables.map(({ phones, stress }, at) => ({
    phones,
    stress: at === earlier ? 1 : at === last ? 2 : stress,
  }));
  word.ipa = writeIpa(word.syllables, "en");
  return true;
}

/** A given word of one syllable that has lost its accent keeps only a secondary stress, so engines fed phonemes hear that. */
export function weakenStress(node: Node): void {
  const { word } = node;
  const { syllables } = word;
  if (word.prominence > 0 || !isGiven(node) || word.fixed?.ipa) return;
  if (syllables.length !== 1 || syllables[0].stress !== 1) return;
  word.syllables = [{ phones: syllables[0].phones, stress: 2 }];
  word.ipa = word.ipa.replace("ˈ", "ˌ");
}
