import { explain, type Utterance, type Word } from "../utterance/utterance.js";

/** A label and the reason for it. */
type Labelled = [label: string, reason: string];

function boundaryOf({ mode, words }: Utterance, word: Word): Labelled {
  if (word.fixed?.tone) return [word.fixed.tone, "laid down in the input"];
  if (word !== words[words.length - 1]) return [word.break === 4 ? "L-H%" : "H-", "the sentence goes on"];
  return mode === "yes-no"
    ? ["H-H%", "a yes/no question rises"]
    : ["L-L%", "the sentence ends, and is no yes/no question"];
}

/** `boundary` is the tone that follows, where this is the last accent of a major phrase. */
function accentOf({ mode, tokens }: Utterance, word: Word, boundary?: string): Labelled {
  if (word.fixed?.accent) return [word.fixed.accent, "label from the input"];
  if (mode === "command") return ["L*HL", "rise-fall in a command"];
  if (word.fixed?.prominence === 2) return ["L*HL", "rise-fall for emphasis"];
  if (tokens[word.token].notes?.deixis) return ["H*L", "falls on a deictic expression"];
  if (word.fixed?.status === "new") return ["H*L", "falls on new information"];
  if (!boundary) return ["L*H", "rises by default"];
  return boundary.endsWith("H%")
    ? ["L*H", "rises before a rising boundary"]
    : ["H*L", "falls before a falling boundary"];
}

/** Sets the boundary tones, and the Stuttgart system's label on each accent. */
export function chooseTones(utterance: Utterance, explains: boolean): void {
  let boundary: string | undefined;
  for (const word of utterance.words.toReversed()) {
    if (word.break >= 3) {
      const [tone, reason] = boundaryOf(utterance, word);
      word.tone = tone;
      if (word.break === 4) boundary = tone;
      if (explains) explain(word, "tone", reason);
    }
    if (word.prominence === 0) continue;
    const [accent, reason] = accentOf(utterance, word, boundary);
    word.accent = accent;
    boundary = undefined;
    if (explains) explain(word, "accent", `${word.why?.accent}; ${reason}`);
  }
}
