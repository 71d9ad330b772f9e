import {
  closeSync,
  fchmodSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { codeOf, fileFailure } from "./failure.js";

/** Takes the next part of a result. Awaiting it keeps a slow reader from filling memory. */
export type Write = (data: string | Uint8Array) => void | Promise<void>;

/** The reader of standard output has gone, as `head` does. It is no failure. */
export class ClosedPipe extends Error {}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const writeStandard: Write = (data) =>
  new Promise((resolve, reject) => {
    process.stdout.write(data, (error) => {
      if (!error) resolve();
      else
        reject(codeOf(error) === "EPIPE" ? new ClosedPipe() : fileFailure("write", "standard output", error));
    });
  });

function attempt<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw codeOf(error) === "EPIPE" ? new ClosedPipe() : fileFailure("write", file, error);
  }
}

/** Has `cleanUp` run if the process is stopped. The function that it gives calls that off. */
export function onInterrupt(cleanUp: () => void): () => void {
  const stop = (signal: NodeJS.Signals): void => {
    cancel();
    cleanUp();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  const cancel = (): void => {
    for (const signal of SIGNALS) process.off(signal, stop);
    process.off("exit", cleanUp);
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  process.on("exit", cleanUp);
  return cancel;
}

/** Has `fill` write a file beside `file`, which takes its place only if all goes well. */
async function replaceFile(file: string, fill: (path: string) => void | Promise<void>): Promise<void> {
  const old = attempt(file, () => statSync(file, { throwIfNoEntry: false }));
  // A device or a named pipe must not be replaced.
  if (old && !old.isFile()) return fill(file);
  const target = old ? realpathSync(file) : file;
  const draft = join(dirname(target), `.${basename(target).slice(-60)}.${process.pid}.part`);
  const discard = (): void => rmSync(draft, { force: true });
  const cancel = onInterrupt(discard);
  try {
    const descriptor = attempt(file, () => openSync(draft, "w"));
    if (old) fchmodSync(descriptor, old.mode | 0o200);
    closeSync(descriptor);
    await fill(draft);
    attempt(file, () => renameSync(draft, target));
  } finally {
    cancel();
    discard();
  }
}

/** Has `produce` write to `file`, whole or not at all; with no file or "-", to standard output. */
export async function withOutput(
  file: string | undefined,
  produce: (write: Write) => void | Promise<void>,
): Promise<void> {
  if (file === undefined || file === "-") return produce(writeStandard);
  await replaceFile(file, async (path) => {
    const descriptor = attempt(file, () => openSync(path, "w"));
    try {
      await produce((data) => attempt(file, () => writeFileSync(descriptor, data)));
    } finally {
      attempt(file, () => closeSync(descriptor));
    }
  });
}

/** Writes a result that is already whole, as `withOutput` does. */
export function writeOutput(file: string | undefined, data: string | Uint8Array): Promise<void> {
  return withOutput(file, (write) => write(data));
}

const GATHERED_BYTES = 65_536;
/** The most that UTF-8 takes for one UTF-16 unit. */
const BYTES_A_UNIT = 3;

/** Has `produce` write in few large parts, yet holds nothing back while the program waits for input. */
export async function gathered(
  sink: Write,
  produce: (write: (text: string) => Promise<void>) => Promise<void>,
): Promise<void> {
  let room = Buffer.alloc(0);
  let used = 0;
  let writing = Promise.resolve();
  const send = (): Promise<void> => {
    const part = room.subarray(0, used);
    [room, used] = [room.subarray(used), 0];
    if (part.length > 0) writing = writing.then(() => sink(part));
    return writing;
  };
  try {
    await produce((more) => {
      const needed = BYTES_A_UNIT * more.length;
      if (used + needed > room.length) {
        send();
        room = Buffer.allocUnsafe(Math.max(needed, GATHERED_BYTES));
      }
      // A failure here comes out of the next write.
      if (used === 0 && more !== "") setImmediate(() => send().catch(() => {}));
      used += room.write(more, used);
      return writing;
    });
  } finally {
    await send();
  }
}
