import { type DrawnArc, drawGraph } from "../../output/svg/arcs.js";
import { type Drawing, toSvg } from "../../output/svg/drawing.js";
import { arcsOf, drawSentence } from "../../output/svg/sentence.js";
import { toSentence } from "../../utterance/to-sentence.js";
import { NO_HEAD, type Utterance } from "../../utterance/utterance.js";
import type { Shown, View } from "../messages.js";
import type { Attachment } from "./attachments.js";
import { describeArc, describeBreak, describeToken, describeWord } from "./details.js";

type Picture = { drawing: Drawing; details: Shown["details"] };

function markDoubt(arc: DrawnArc, { open, rivals }: Attachment): DrawnArc {
  return {
    ...arc,
    dashed: open || rivals.length > 0,
    data: { dependent: arc.dependent, kept: String(!open) },
  };
}

/** What the grammar sees: every token, with its tag. */
function tokenPicture({ tokens }: Utterance, attachments: readonly Attachment[]): Picture {
  const arcs = attachments.flatMap((attachment, dependent) => {
    const { head, relation: label } = attachment;
    return label ? [markDoubt({ regent: head === NO_HEAD ? null : head, dependent, label }, attachment)] : [];
  });
  const words = tokens.map(({ text, upos }, word) => ({ text, notes: [upos], data: { word } }));
  return {
    drawing: drawGraph(words, arcs),
    details: {
      dependent: attachments.map((attachment, at) => describeArc(tokens, at, attachment)),
      word: tokens.map((token, at) => describeToken(token, attachments[at])),
      break: [],
    },
  };
}

/** What is spoken. An arc that the later stages saw as open is still drawn. */
function wordPicture(utterance: Utterance, attachments: readonly Attachment[]): Picture {
  const { words } = utterance;
  const tokens = utterance.tokens.map((token, at) => {
    const { head, relation } = attachments[at];
    return { ...token, head, relation };
  });
  const sentence = toSentence({ ...utterance, tokens });
  const arcs = arcsOf(sentence.words).map((arc) => markDoubt(arc, attachments[words[arc.dependent].token]));
  return {
    drawing: drawSentence(sentence, arcs),
    details: {
      dependent: words.map(({ token }) => describeArc(tokens, token, attachments[token])),
      word: words.map((word) => describeWord(word, tokens[word.token])),
      break: words.map(describeBreak),
    },
  };
}

export function picture(
  utterance: Utterance,
  attachments: readonly Attachment[],
  view: View,
): Pick<Shown, "svg" | "details"> {
  const draw = view === "words" && utterance.words.length > 0 ? wordPicture : tokenPicture;
  const { drawing, details } = draw(utterance, attachments);
  return { svg: toSvg(drawing, utterance.text), details };
}
