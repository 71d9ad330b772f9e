import type { Dictionary } from "../utterance/dictionary.js";
import { firstWhere } from "../utterance/search.js";
import type { Token } from "../utterance/utterance.js";
import type { Passage } from "./classify/spot.js";
import type { LanguageData } from "./language.js";

/** A sentence's tokens as one regular text, so that reading does not depend on how they were cut. */
export class Line implements Passage {
  readonly text: string;
  /** Of each token in `text`. */
  readonly starts: number[] = [];

  constructor(
    readonly tokens: readonly Token[],
    readonly data: LanguageData,
    readonly dictionary: Dictionary | undefined,
  ) {
    let text = "";
    for (const { form, spaceAfter } of tokens) {
      this.starts.push(text.length);
      text += spaceAfter ? `${form} ` : form;
    }
    this.text = text;
  }

  /** The index of the last token that starts at or before the offset. */
  indexAt(offset: number): number {
    return Math.max(0, firstWhere(this.starts, (start) => start > offset) - 1);
  }

  endOf(index: number): number {
    return this.starts[index] + this.tokens[index].form.length;
  }

  tokenAt = (offset: number): Token | undefined =>
    offset >= 0 && offset < this.text.length ? this.tokens[this.indexAt(offset)] : undefined;
}
