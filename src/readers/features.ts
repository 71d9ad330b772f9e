import { band, type Templates } from "../learning/templates.js";
import type { Juncture } from "../utterance/tree/junctures.js";

function stressPattern({ node }: Juncture): string {
  let pattern = "";
  for (const { stress } of node.word.syllables) pattern += stress;
  return pattern;
}

function strongVowel({ node }: Juncture): string {
  const { syllables } = node.word;
  const phones = (syllables.find(({ stress }) => stress === 1) ?? syllables[0])?.phones ?? [];
  return phones.find((phone) => /[aeiouæɑɔəɛɪʊʌɚɝ]/.test(phone)) ?? "";
}

/** These follow from a word's form and sounds alone. */
export const WORD_FEATURES: Templates<Juncture> = {
  word: ({ node }) => node.form,
  ending: ({ node }) => node.form.slice(-3),
  stress: stressPattern,
  vowel: strongVowel,
  sounds: ({ node }) => band(node.word.ipa.length),
  lastSound: ({ node }) => node.word.syllables.at(-1)?.phones.at(-1) ?? "",
  firstSound: ({ node }) => node.word.syllables[0]?.phones[0] ?? "",
};

export const CONTEXT_FEATURES: Templates<Juncture> = {
  tag: ({ node }) => node.tag,
  verbForm: ({ node }) => node.feats.VerbForm ?? "",
  status: ({ node }) => node.word.status,
  mark: ({ node }) => node.mark,
  punctuation: ({ node }) => node.word.punctuation,
  sinceMark: ({ sinceMark }) => band(sinceMark),
  untilMark: ({ untilMark }) => band(untilMark),
  relation: ({ node }) => node.relation,
  regentBefore: ({ node: { regent, index } }) =>
    regent && regent.index < index ? band(index - regent.index) : "",
  regentAfter: ({ node: { regent, index } }) =>
    regent && regent.index > index ? band(regent.index - index) : "",
  closes: ({ closed }) => closed?.relation ?? "",
  opens: ({ opened }) => opened?.relation ?? "",
  closedSize: ({ closedSize }) => band(closedSize),
  openedSize: ({ openedSize }) => band(openedSize),
  closing: ({ closing }) => band(closing),
};

/** What the readers' network is told of each word. The network itself looks at the neighbours. */
export const READER_FEATURES = { ...WORD_FEATURES, ...CONTEXT_FEATURES };
