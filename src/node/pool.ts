import { once } from "node:events";
import { PassThrough } from "node:stream";
import { parentPort, Worker } from "node:worker_threads";
import { CaesuraError, type Place } from "../utterance/errors.js";

/** So many of a task's messages wait to be read before its thread pauses: the JSON of a whole novel. */
const WAITING_MESSAGES = 512;
/** A thread takes no task that is more than this many a thread ahead of the one being read. */
const TASKS_AHEAD = 4;

type Failure = { code: string; problem: string; place: Place } | Error;

/** From a thread: a part of its task's result, or the end of the task or of its own loading. */
type Message<Part> = { part: Part } | { failure: Failure | undefined };

function throwIfFailed(failure: Failure | undefined): void {
  if (failure instanceof Error) throw failure;
  if (failure) throw new CaesuraError(failure.code, failure.problem, failure.place);
}

/** Runs tasks on threads, and gives each one's result in order, in bounded memory. */
export class Pool<Task, Part> {
  private readonly workers: Worker[];
  private readonly idle: Worker[] = [];
  private readonly results = new Map<number, PassThrough>();
  private started = 0;
  private reading = 0;

  /** Each thread runs `script`, which calls `serve`. */
  constructor(
    script: URL,
    size: number,
    workerData: unknown,
    private readonly tasks: Task[],
  ) {
    this.workers = Array.from({ length: size }, () => new Worker(script, { workerData }));
  }

  /** Waits for the threads to load, and throws what any of them throws. */
  async start(): Promise<void> {
    const load = async (worker: Worker): Promise<void> => {
      const [{ failure }] = await once(worker, "message");
      throwIfFailed(failure);
      this.idle.push(worker);
      this.dispatch();
    };
    await Promise.all(this.workers.map(load));
  }

  /** Call it for each task in turn. */
  async *read(index: number): AsyncGenerator<Part> {
    this.reading = index;
    this.dispatch();
    for await (const message of this.resultOf(index) as AsyncIterable<Message<Part>>) {
      if ("part" in message) yield message.part;
      else {
        this.results.delete(index);
        return throwIfFailed(message.failure);
      }
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private resultOf(index: number): PassThrough {
    const highWaterMark = WAITING_MESSAGES / 2;
    const result = this.results.get(index) ?? new PassThrough({ objectMode: true, highWaterMark });
    this.results.set(index, result);
    return result;
  }

  private dispatch(): void {
    const limit = Math.min(this.tasks.length, this.reading + TASKS_AHEAD * this.workers.length);
    while (this.started < limit && this.idle.length > 0) this.run(this.idle.pop() as Worker, this.started++);
  }

  private run(worker: Worker, index: number): void {
    const result = this.resultOf(index);
    const onError = (failure: Error): void => void result.write({ failure });
    const onMessage = (message: Message<Part>): void => {
      if ("part" in message) {
        result.write(message, () => worker.postMessage("more"));
        return;
      }
      result.write(message);
      worker.off("message", onMessage).off("error", onError);
      this.idle.push(worker);
      this.dispatch();
    };
    worker.on("message", onMessage).on("error", onError).postMessage({ task: this.tasks[index] });
  }
}

/** The thread's side of a `Pool`. `load` gives the function that does one task. */
export async function serve<Task, Part>(
  load: () => Promise<(task: Task) => AsyncIterable<Part>>,
): Promise<void> {
  const port = parentPort as NonNullable<typeof parentPort>;
  let unanswered = 0;
  const attempt = async (work: () => Promise<void>): Promise<void> => {
    let failure: Failure | undefined;
    try {
      await work();
    } catch (error) {
      // A copy of an error between threads loses its class and its fields.
      failure =
        error instanceof CaesuraError
          ? { code: error.code, problem: error.problem, place: error.place }
          : (error as Error);
    }
    port.postMessage({ failure });
  };
  await attempt(async () => {
    const perform = await load();
    const send = async (task: Task): Promise<void> => {
      for await (const part of perform(task)) {
        port.postMessage({ part });
        for (unanswered++; unanswered > WAITING_MESSAGES / 4; ) await once(port, "message");
      }
    };
    port.on("message", (message: "more" | { task: Task }) => {
      if (message === "more") unanswered--;
      else void attempt(() => send(message.task));
    });
  });
}
