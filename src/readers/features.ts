import { band, type Templates } from "../learning/templates.js";
import { isVowel } from "../utterance/ipa.js";
import type { Juncture } from "../utterance/tree/junctures.js";

/** The vowel with the main stress, or else the first. */
function strongVowel(ipa: string): string {
  for (let at = ipa.indexOf("ˈ") + 1; at < ipa.length; at++) if (isVowel(ipa[at])) return ipa[at];
  return "";
}

/**
 * What the readers' network is told of each word; the network itself looks at the neighbours. Sounds are
 * read off the IPA, since the syllables lie scattered in memory and are slow to fetch.
 */
export const READER_FEATURES: Templates<Juncture> = {
  word: ({ node }) => node.form,
  ending: ({ node }) => node.form.slice(-3),
  syllables: ({ node }) => band(node.syllables),
  sounds: ({ node }) => band(node.word.ipa.length),
  stressAt: ({ node }) => band(node.word.ipa.indexOf("ˈ") + 1),
  vowel: ({ node }) => strongVowel(node.word.ipa),
  firstSound: ({ node: { word } }) => word.ipa.charAt(word.ipa.startsWith("ˈ") ? 1 : 0),
  lastSound: ({ node }) => node.word.ipa.slice(-1),
  tag: ({ node }) => node.tag,
  status: ({ node }) => node.word.status,
  mark: ({ node }) => node.mark,
  punctuation: ({ node }) => node.word.punctuation,
  sinceMark: ({ sinceMark }) => band(sinceMark),
  untilMark: ({ untilMark }) => band(untilMark),
  relation: ({ node }) => node.relation,
  regentAfter: ({ node: { regent, index } }) =>
    regent && regent.index > index ? band(regent.index - index) : "",
  closes: ({ closed }) => closed?.relation ?? "",
  opens: ({ opened }) => opened?.relation ?? "",
  closedSize: ({ closedSize }) => band(closedSize),
  openedSize: ({ openedSize }) => band(openedSize),
};
