import { slices } from "./input/source.js";
import { wrongCall } from "./utterance/errors.js";
import type { DocumentReader } from "./utterance/stage.js";
import type { Utterance } from "./utterance/utterance.js";

/** The parts of one text, cut anywhere. */
export type Pieces = Iterable<string> | AsyncIterable<string>;

export interface StreamOptions {
  /** Stops the stream, which then throws the signal's reason. */
  signal?: AbortSignal;
  /** Flushes by itself whenever no piece has come for this many ms. */
  flushAfter?: number;
}

/** Results as they become certain. It can be iterated once. */
export interface Stream<T> extends AsyncIterableIterator<T> {
  /** Ends the open sentence as soon as no piece is ready, rather than wait for more. The stream goes on. */
  flush(): void;
}

/** The longest that a timer can wait. */
const LONGEST_DELAY = 2 ** 31 - 1;

function iteratorOf(pieces: Pieces): Iterator<string> | AsyncIterator<string> {
  // A string is an iterable of its characters, but it need not be read so slowly.
  if (typeof pieces === "string") return slices(pieces);
  const iterate = Object(pieces)[Symbol.asyncIterator] ?? Object(pieces)[Symbol.iterator];
  if (iterate) return iterate.call(pieces);
  throw wrongCall("The pieces must be an iterable or an async iterable of strings.");
}

function checkPiece(piece: unknown): string {
  if (typeof piece === "string") return piece;
  const remedy = ArrayBuffer.isView(piece) ? ' Decode bytes first, as with setEncoding("utf8").' : "";
  throw wrongCall(
    `Each piece must be a string, but one is ${piece === null ? "null" : typeof piece}.${remedy}`,
  );
}

type Next = IteratorResult<string> | "flush";

/** Waits for the next piece. A flush or an abort ends the wait, with that piece still to come. */
class Feed {
  private readonly pieces: Iterator<string> | AsyncIterator<string>;
  private coming: Promise<IteratorResult<string>> | undefined;
  private isFlushWanted = false;
  private isDone = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private interrupt: ((next: "flush") => void) | undefined;

  constructor(
    pieces: Pieces,
    private readonly options: StreamOptions,
  ) {
    this.pieces = iteratorOf(pieces);
  }

  readonly wake = (): void => this.interrupt?.("flush");

  readonly flush = (): void => {
    this.isFlushWanted = true;
    if (this.interrupt) this.wakeAfter(0);
  };

  async next(): Promise<Next> {
    const { signal, flushAfter } = this.options;
    signal?.throwIfAborted();
    const isFresh = !this.coming;
    const wasWanted = this.isFlushWanted;
    this.coming ??= Promise.resolve(this.pieces.next());
    // A flush by the source itself falls just there. Any other lets the pieces that are ready go first.
    const isFromSource = this.isFlushWanted && !wasWanted;
    const next = await this.wait(this.coming, wasWanted ? 0 : isFresh ? flushAfter : undefined, isFromSource);
    signal?.throwIfAborted();
    if (next === "flush") this.isFlushWanted = false;
    else [this.coming, this.isDone] = [undefined, next.done ?? false];
    return next;
  }

  /** A source that is stalled answers late or never, so it is told to stop but not waited for. */
  close(): void {
    if (!this.isDone) Promise.resolve(this.pieces.return?.()).catch(() => {});
  }

  private wakeAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.wake, Math.min(delay, LONGEST_DELAY));
  }

  private async wait(coming: Promise<Next>, delay: number | undefined, isOver: boolean): Promise<Next> {
    try {
      return await new Promise<Next>((resolve, reject) => {
        this.interrupt = resolve;
        coming.then(resolve, reject);
        if (isOver || this.options.signal?.aborted) this.wake();
        else if (delay !== undefined) this.wakeAfter(delay);
      });
    } finally {
      clearTimeout(this.timer);
      this.interrupt = undefined;
    }
  }
}

/** What `finish` makes of the utterances that `reader` finds in the pieces. */
export function createStream<T>(
  pieces: Pieces,
  options: StreamOptions,
  reader: DocumentReader,
  finish: (utterances: Utterance[]) => Iterable<T>,
): Stream<T> {
  const { signal, flushAfter = 0 } = options;
  if (!(typeof flushAfter === "number" && flushAfter >= 0)) {
    throw wrongCall(`flushAfter must be a time in ms, not ${String(flushAfter)}.`);
  }
  const feed = new Feed(pieces, options);
  function* read(next: Next): Generator<Utterance[]> {
    if (next === "flush") yield reader.flush();
    else if (next.done) yield reader.end();
    else for (const slice of slices(checkPiece(next.value))) yield reader.push(slice);
  }
  async function* results(): AsyncGenerator<T> {
    signal?.addEventListener("abort", feed.wake);
    try {
      for (let next: Next = "flush"; next === "flush" || !next.done; ) {
        next = await feed.next();
        for (const utterances of read(next)) {
          for (const result of finish(utterances)) {
            signal?.throwIfAborted();
            yield result;
          }
        }
      }
    } finally {
      signal?.removeEventListener("abort", feed.wake);
      feed.close();
    }
  }
  return Object.assign(results(), { flush: feed.flush });
}
