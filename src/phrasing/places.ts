import { band, type Templates } from "../learning/templates.js";
import type { Juncture } from "../utterance/tree/junctures.js";
import { followsRegent, isSetOff } from "../utterance/tree.js";
import type { Likelihoods } from "../utterance/utterance.js";
import type { Demand } from "./demands.js";

/** A φ boundary or punctuation mark: a place where a break may fall. */
export interface Place {
  juncture: Juncture;
  demand: Demand;
  /** The readers' network's log odds of a break, or 0 in a language that has none. */
  odds: number;
  /** The last words of the subtree that a break here would cut, and of the subject that it would cut. */
  cutEnd: number;
  subjectEnd: number;
  style: Style;
}

/** Readers cut short-worded, personal sentences more finely than formal ones. */
interface Style {
  wordLength: string;
  pronouns: string;
}

function styleOf(junctures: Juncture[]): Style {
  let syllables = 0;
  let pronouns = 0;
  for (const { node } of junctures) {
    syllables += node.syllables;
    pronouns += Number(node.tag === "PRON");
  }
  return {
    wordLength: Math.min(syllables / junctures.length, 2).toFixed(1),
    pronouns: `${Math.min(Math.ceil((20 * pronouns) / junctures.length), 5) * 5}%`,
  };
}

/** None of these depends on the language. */
export const PLACE_FEATURES: Templates<Place> = {
  punctuated: ({ juncture }) => (isSetOff(juncture.node) ? "yes" : "no"),
  kind: ({ demand }) => demand.kind,
  closes: ({ juncture }) => juncture.closed?.relation ?? "nothing",
  opens: ({ juncture }) => juncture.opened?.relation ?? "nothing",
  closedSize: ({ juncture }) => band(juncture.closedSize),
  openedSize: ({ juncture }) => band(juncture.openedSize),
  closing: ({ juncture }) => band(juncture.closing),
  tag: ({ juncture }) => juncture.node.tag,
  nextTag: ({ juncture }) => juncture.next?.tag ?? "",
  sinceMark: ({ juncture }) => band(juncture.sinceMark),
  untilMark: ({ juncture }) => band(juncture.untilMark),
  wordLength: ({ style, juncture }) => (isSetOff(juncture.node) ? "" : style.wordLength),
  pronouns: ({ style, juncture }) => (isSetOff(juncture.node) ? "" : style.pronouns),
  commaOpens: ({ juncture }) =>
    juncture.node.mark === "comma" ? (juncture.opened?.relation ?? "nothing") : "",
  commaCloses: ({ juncture }) =>
    juncture.node.mark === "comma" ? (juncture.closed?.relation ?? "nothing") : "",
};

/** Deeper subjects than this are not looked for, which keeps the time linear. */
const MOST_STEPS_UP = 6;

export function findPlaces(
  junctures: Juncture[],
  demands: Demand[],
  likelihoods: Likelihoods | undefined,
): Place[] {
  const places: Place[] = [];
  const style = styleOf(junctures);
  junctures.forEach((juncture, at) => {
    if (demands[at].verdict === "never") return;
    const cut = juncture.opened && followsRegent(juncture.opened) ? juncture.opened.regent : undefined;
    let above = cut;
    for (let steps = 0; above && !above.role.subject; steps++)
      above = steps < MOST_STEPS_UP ? above.regent : undefined;
    const [cutEnd, subjectEnd] = [cut?.last ?? junctures.length, above?.last ?? junctures.length];
    places.push({
      juncture,
      demand: demands[at],
      odds: likelihoods?.break[at] ?? 0,
      cutEnd,
      subjectEnd,
      style,
    });
  });
  return places;
}
