import type { Job, Reply } from "../messages.js";

/** How long a job may compute, and how long it may keep a newer one waiting. */
const LONGEST_SECONDS = 20;
const PATIENCE_SECONDS = 3;

const TOO_SLOW =
  `The analysis was stopped after ${LONGEST_SECONDS} seconds. ` +
  "Shorten the text, constrain the grammar, or turn scores on.";

/** Runs jobs in a worker. Only the newest job matters, and a worker that is stuck is replaced. */
export class Analyst {
  private worker: Worker | undefined;
  private running = false;
  private waiting: Job | undefined;
  private watch: ReturnType<typeof setInterval> | undefined;

  constructor(private readonly onReply: (reply: Reply) => void) {}

  submit(job: Job): void {
    this.waiting = job;
    if (!this.running) this.next();
  }

  private next(): void {
    clearInterval(this.watch);
    this.running = this.waiting !== undefined;
    if (!this.waiting) return;
    this.worker ??= this.start();
    this.worker.postMessage(this.waiting);
    this.waiting = undefined;
  }

  private start(): Worker {
    const worker = new Worker("worker.js");
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    worker.onerror = () => this.abandon("The analysis could not run. Is the server still up?");
    return worker;
  }

  private receive(reply: Reply): void {
    if (!this.waiting) this.onReply(reply);
    if (reply.kind === "computing") this.keepWatch();
    else if (reply.kind !== "checked") this.next();
  }

  private keepWatch(): void {
    let seconds = 0;
    this.watch = setInterval(() => {
      if (++seconds >= (this.waiting ? PATIENCE_SECONDS : LONGEST_SECONDS)) this.abandon(TOO_SLOW);
    }, 1000);
  }

  private abandon(message: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.receive({ kind: "failed", message });
  }
}
