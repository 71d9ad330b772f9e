import { covers } from "../../timing/delivery.js";
import { firstWhere } from "../../utterance/search.js";
import type { Markup, Sentence } from "../../utterance/sentence.js";
import type { Warn } from "../../utterance/stage.js";
import { adapt, lostAttributes } from "./adapt.js";
import type { Dialect, Tag } from "./dialects.js";

/** An element of the author's, placed among a sentence's words. */
export interface Authored {
  markup: Markup;
  /** As the dialect takes it; undefined where it cannot. */
  tag: Tag | undefined;
  /** It holds the words from `first` up to `end`. An empty element stands before `first`. */
  first: number;
  end: number;
}

/** These only say where words begin and end, which the output's spaces do. */
const SILENT = new Set(["w", "token"]);
const ALWAYS_EMPTY = new Set(["break", "mark", "bookmark"]);

/** These hold only text, and say how to read it. */
export const READINGS = new Set(["say-as", "sub", "phoneme"]);

function warnOfLoss(markup: Markup, tag: Tag, adapted: Tag | undefined, warn: Warn): void {
  const lost = adapted
    ? lostAttributes(tag, adapted).map((name) => `${name}="${tag.attributes[name]}" of `)
    : [""];
  for (const part of lost) {
    const message = `This dialect does not take ${part}<${tag.element}> as it is written, so it is left out. The words are kept.`;
    warn({ code: "unsupported-markup", message, start: markup.start, end: markup.end });
  }
}

/** What the word before `next` has after the element's end, without tags. */
function textBeyond({ text, start, words }: Sentence, markup: Markup, next: number): string {
  return text.slice(markup.end - start, words[next - 1].end - start).replace(/<[^<>]*>/g, "");
}

/** The author's elements that bear on a sentence, outermost first. */
export function authoredIn(sentence: Sentence, dialect: Dialect, warn: Warn): Authored[] {
  const { words } = sentence;
  return (sentence.markup ?? []).flatMap((markup) => {
    const tag: Tag = { element: markup.element, attributes: markup.attributes };
    if (SILENT.has(tag.element)) return [];
    const inside = firstWhere(words, (word) => word.end > markup.start);
    const holdsWords =
      inside < words.length && covers(markup, words[inside]) && !ALWAYS_EMPTY.has(tag.element);
    const standsAlone = ALWAYS_EMPTY.has(tag.element) || tag.element === "audio" || tag.element.includes(":");
    if (!holdsWords && !(standsAlone && markup.start === markup.end)) return [];
    const end = firstWhere(words, (word) => word.start >= markup.end);
    // An ending has joined the element's last word, as in <sub alias="web">WWW</sub>'s, so only our words say it all.
    const outgrown =
      holdsWords && READINGS.has(tag.element) && /\p{L}/u.test(textBeyond(sentence, markup, end));
    if (outgrown) return { markup, tag: undefined, first: inside, end };
    const adapted = adapt(tag, dialect);
    // Our own words and phonemes do the work of these.
    if (tag.element !== "say-as" && tag.element !== "phoneme") warnOfLoss(markup, tag, adapted, warn);
    return { markup, tag: adapted, first: holdsWords ? inside : end, end };
  });
}

/** What the author wrote inside an element. */
export function writtenText(
  { text, start, end, words }: Sentence,
  { markup, first, end: after }: Authored,
): string {
  const source = text.slice(markup.start - start, markup.end - start);
  if (markup.start >= start && markup.end <= end && !/[<&]/.test(source)) return source;
  const held = words.slice(first, after).filter((word, index, all) => word.start !== all[index - 1]?.start);
  return held.map((word) => word.text).join(" ");
}
