import { firstWhere } from "../utterance/search.js";
import type { Span } from "../utterance/sentence.js";

/** A stretch of text and its source. Where their lengths differ, as for "&amp;", it is mapped whole. */
interface Run extends Span {
  from: number;
  to: number;
}

const isVerbatim = (run: Run): boolean => run.to - run.from === run.end - run.start;

/** Text with markup taken out, which knows where in the input each character came from. */
export class MappedText {
  text = "";
  /** How much has been dropped from the front. */
  dropped = 0;
  private runs: Run[] = [];

  add(text: string, start: number, end = start + text.length): void {
    const from = this.dropped + this.text.length;
    const run = { from, to: from + text.length, start, end };
    const last = this.runs.at(-1);
    this.text += text;
    if (last?.end === start && isVerbatim(last) && isVerbatim(run)) {
      last.to = run.to;
      last.end = end;
    } else if (text !== "") this.runs.push(run);
  }

  drop(count: number): void {
    this.text = this.text.slice(count);
    this.dropped += count;
    this.runs.splice(0, this.runAt(0));
  }

  /** Where in the input the character at `index` starts. */
  startOf(index: number): number {
    const run = this.runs[this.runAt(index)];
    return isVerbatim(run) ? run.start + this.dropped + index - run.from : run.start;
  }

  /** Where in the input the character before `index` ends. */
  endOf(index: number): number {
    const run = this.runs[this.runAt(index - 1)];
    return isVerbatim(run) ? run.start + this.dropped + index - run.from : run.end;
  }

  /** Turns spans of the text, which come in order, into spans of the input. */
  locate(spans: readonly Span[]): void {
    const run = this.runs[this.runAt(spans[0].start)];
    const shift = run.start + this.dropped - run.from;
    const reach = isVerbatim(run) ? run.to - this.dropped : 0;
    for (const span of spans) {
      const inRun = span.end <= reach;
      span.start = inRun ? span.start + shift : this.startOf(span.start);
      span.end = inRun ? span.end + shift : this.endOf(span.end);
    }
  }

  /** Hands on the text from `from` to `to`, each run with its source. */
  copy(from: number, to: number, target: Pick<MappedText, "add">): void {
    for (let at = from; at < to; ) {
      const end = Math.min(to, this.runs[this.runAt(at)].to - this.dropped);
      target.add(this.text.slice(at, end), this.startOf(at), this.endOf(end));
      at = end;
    }
  }

  private runAt(index: number): number {
    return firstWhere(this.runs, (run) => run.to > this.dropped + index);
  }
}
