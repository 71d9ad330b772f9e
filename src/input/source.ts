/** The part of the input that sentences not yet released may still quote. */
export class Source {
  private text = "";
  private offset = 0;

  /** How much has come so far. */
  get length(): number {
    return this.offset + this.text.length;
  }

  append(piece: string): void {
    this.text += piece;
  }

  slice(start: number, end: number): string {
    return this.text.slice(start - this.offset, end - this.offset);
  }

  forget(before: number): void {
    if (before <= this.offset) return;
    this.text = this.text.slice(before - this.offset);
    this.offset = before;
  }
}

const SLICE_LENGTH = 4096;

/** Text in small parts. Buffers stay short, and a part's sentences die young, which keeps the heap small. */
export function* slices(text: string): Generator<string> {
  for (let at = 0; at < text.length; at += SLICE_LENGTH) yield text.slice(at, at + SLICE_LENGTH);
}
