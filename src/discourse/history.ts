import type { Node } from "../utterance/tree.js";
import type { Utterance } from "../utterance/utterance.js";

/** A mention is remembered for this many words. */
const MEMORY = 60;
/** What the start of a sentence and of a paragraph count for, in words. */
const SENTENCE = 5;
const PARAGRAPH = 30;

export interface Mention {
  node: Node;
  /** The words of its sentence. */
  nodes: Node[];
  time: number;
}

/** What a document has mentioned lately. It holds only what has not yet faded, so it stays small. */
export class History {
  private recent = new Map<string, Mention>();
  private older = new Map<string, Mention>();
  private turned = 0;
  private sentenceStart = 0;
  private nextStart = 0;
  private afterHeading = false;

  /** Moves on to the next sentence. A heading starts afresh, and so does the text under it. */
  open({ block, opensBlock, words }: Utterance): void {
    const afresh = block === "heading" || this.afterHeading;
    this.afterHeading = block === "heading";
    const gap = afresh ? MEMORY + 1 : opensBlock && block !== "line" ? PARAGRAPH : SENTENCE;
    this.sentenceStart = this.nextStart + gap;
    this.nextStart = this.sentenceStart + words.length;
    if (this.sentenceStart - this.turned <= MEMORY) return;
    this.older = this.recent;
    this.recent = new Map();
    this.turned = this.sentenceStart;
  }

  add(key: string, node: Node, nodes: Node[]): void {
    this.recent.set(key, { node, nodes, time: this.sentenceStart + node.index });
  }

  /** The last mention of `key`, unless it has faded by the time that `node` is spoken. */
  find(key: string, node: Node): Mention | undefined {
    const mention = this.recent.get(key) ?? this.older.get(key);
    return mention && this.sentenceStart + node.index - mention.time <= MEMORY ? mention : undefined;
  }
}
