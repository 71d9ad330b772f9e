import type { Sentence, SpokenWord } from "./sentence.js";
import { NO_HEAD, type Utterance } from "./utterance.js";

/** For each token, the last word that reads it, or -1 for a silent one. */
function wordsByToken({ tokens, words }: Utterance): number[] {
  const byToken = new Array<number>(tokens.length).fill(-1);
  words.forEach(({ firstToken, lastToken }, index) => {
    for (let at = firstToken; at <= lastToken; at++) byToken[at] = index;
  });
  return byToken;
}

/** The public, plain-data view of a finished utterance. */
export function toSentence(utterance: Utterance): Sentence {
  const { tokens } = utterance;
  const byToken = wordsByToken(utterance);
  const words = utterance.words.map((word, index): SpokenWord => {
    const token = tokens[word.token];
    // The words of one expansion hang on its last.
    const inside = byToken[word.token] !== index;
    const regent = inside ? byToken[word.token] : token.head === NO_HEAD ? -1 : byToken[token.head];
    const attached = regent >= 0 && regent !== index;
    const spoken: SpokenWord = {
      text: word.text,
      start: word.start,
      end: word.end,
      spoken: word.spoken,
      ipa: word.ipa,
      accent: word.accent,
      prominence: word.prominence,
      nuclear: word.nuclear,
      break: word.break,
      tone: word.tone,
      pause: word.pause,
      pos: token.upos || "X",
      regent: attached ? regent : null,
      relation: inside ? "flat" : attached || token.relation === "root" ? token.relation : null,
    };
    if (word.punctuation) spoken.punctuation = word.punctuation;
    if (word.letter) spoken.letter = true;
    if (word.pinned) spoken.pinned = true;
    if (word.fixed?.lang) spoken.lang = word.fixed.lang;
    if (word.why) spoken.why = word.why;
    return spoken;
  });
  const { text, start, end, lang } = utterance;
  const sentence: Sentence = { text, start, end, lang, words };
  if (utterance.opensBlock) sentence.opens = utterance.block;
  if (utterance.markup.length > 0) sentence.markup = utterance.markup;
  if (utterance.register) sentence.register = utterance.register;
  if (utterance.why) sentence.why = utterance.why;
  return sentence;
}
