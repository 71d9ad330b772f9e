import type { NetworkModel } from "../learning/network/network-model.js";
import { formFeatures, GLUED } from "./features.js";
import type { SyntaxHeader } from "./readout.js";
import type { WordClasses } from "./word-classes.js";

export type Lemmatizer = (form: string, tag: string) => string;

const MOST_FORMS = 20_000;

/**
 * What has been worked out for the forms seen lately, each in a numbered slot. An object for each would lie
 * scattered over the heap, and fetching it would take longer than the arithmetic.
 */
export class Forms {
  private readonly slots = new Map<string, number>();
  private readonly width: number;
  /** By slot: the sum of the form's embeddings, its last tag, and its lemma under that tag. */
  private readonly vectors: Float32Array;
  private readonly tags = new Int16Array(MOST_FORMS);
  private readonly lemmas: string[] = [];
  private readonly glued: Float32Array;

  constructor(
    private readonly model: NetworkModel<SyntaxHeader>,
    private readonly classesOf: WordClasses,
    private readonly lemmatize: Lemmatizer,
  ) {
    this.width = model.header.shape.embedding;
    this.vectors = new Float32Array(MOST_FORMS * this.width);
    this.glued = this.embed([GLUED]).slice();
  }

  /** Keeps the slots of the next `count` forms valid together. */
  makeRoom(count: number): void {
    if (this.slots.size + count > MOST_FORMS) this.slots.clear();
  }

  slotOf(form: string): number {
    let slot = this.slots.get(form);
    if (slot === undefined) {
      slot = this.slots.size;
      this.slots.set(form, slot);
      this.vectors.set(this.embed(formFeatures(form, this.classesOf)), slot * this.width);
      this.tags[slot] = -1;
      this.lemmas[slot] = "";
    }
    return slot;
  }

  /** Makes the form the network's input at `item`. */
  feed(slot: number, item: number, isGlued: boolean): void {
    const { width, vectors, glued } = this;
    const { inputs } = this.model.network;
    const from = slot * width;
    const to = item * width;
    for (let at = 0; at < width; at++) inputs[to + at] = vectors[from + at];
    if (isGlued) for (let at = 0; at < width; at++) inputs[to + at] += glued[at];
  }

  lemmaOf(slot: number, form: string, tag: number): string {
    if (this.tags[slot] !== tag) {
      this.tags[slot] = tag;
      this.lemmas[slot] = this.lemmatize(form, this.model.header.tags[tag]);
    }
    return this.lemmas[slot];
  }

  private embed(names: string[]): Float32Array {
    return this.model.network.embedding(this.model.features.findAll(names));
  }
}
