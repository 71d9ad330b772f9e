import { CaesuraError, describePlace, type Place, type Warning } from "../utterance/errors.js";

const CLEAR_LINE = "\r\x1b[K";

/** Prints a line on standard error, over any progress bar. Control characters from the input are disarmed. */
export function report(message: string): void {
  const safe = message.replace(/[^\P{Cc}\n\t]/gu, "\ufffd");
  process.stderr.write(`${process.stderr.isTTY ? CLEAR_LINE : ""}${safe}\n`);
}

export function describeWarning({ message }: Warning, place: Place = {}): string {
  return ["caesura", describePlace(place), "warning", message].filter(Boolean).join(": ");
}

/** Prints an error and sets the exit code: 2 for a wrong call, 1 for anything else. */
export function reportError(error: unknown): void {
  const ours = error instanceof CaesuraError;
  const fault = error instanceof Error ? (process.env.CAESURA_DEBUG ? error.stack : error.message) : error;
  report(`caesura: ${ours ? error.message : `Internal error: ${fault}\nSet CAESURA_DEBUG=1 to see where.`}`);
  process.exitCode = ours && error.code === "wrong-call" ? 2 : 1;
}

export interface Progress {
  /** `done` is out of the total. */
  update(done: number): void;
  end(): void;
}

const BAR_WIDTH = 24;
const FIRST_DRAW_MS = 1000;
const REDRAW_MS = 100;

/** A bar on standard error. It shows only on a terminal, and only once the work has taken a second. */
export function createProgress(label: string, total: number, quiet = false): Progress {
  const shown = !quiet && process.stderr.isTTY && total > 0;
  let due = Date.now() + FIRST_DRAW_MS;
  return {
    update(done) {
      if (!shown || Date.now() < due) return;
      due = Date.now() + REDRAW_MS;
      const share = Math.min(1, done / total);
      const bar = "█".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
      process.stderr.write(`${CLEAR_LINE}${label} ${bar} ${Math.floor(share * 100)}%`);
    },
    end() {
      if (shown) process.stderr.write(CLEAR_LINE);
    },
  };
}
