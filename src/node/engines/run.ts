import { spawn } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { CaesuraError } from "../../utterance/errors.js";
import { onInterrupt } from "../output.js";

export interface Invocation {
  program: string;
  args: readonly string[];
}

/** How much of an engine's complaints is kept for the error. */
const KEPT_OUTPUT = 400;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findOnPath(name: string): string | undefined {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, file)).find(isProgram);
}

export function engineFailure(engine: string, what: string, output = ""): CaesuraError {
  const said = output.trim().replace(/\s+/g, " ");
  return new CaesuraError("engine-failed", `${engine} ${what}.${said && ` It said: ${said}`}`);
}

/** Runs an engine in `folder`, with no shell. Gives the end of what it printed. */
export function runEngine(
  engine: string,
  { program, args }: Invocation,
  folder: string,
  seconds: number,
): Promise<string> {
  return new Promise((resolve, reject) => {
    // In a group of its own, so that what a wrapper script has started can be ended with it.
    const detached = process.platform !== "win32";
    const child = spawn(program, args, { cwd: folder, stdio: ["ignore", "pipe", "pipe"], detached });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        output = (output + text).slice(-KEPT_OUTPUT);
      });
    }
    const kill = (): void => {
      try {
        if (child.pid) process.kill(detached ? -child.pid : child.pid, "SIGKILL");
      } catch {
        // It has ended by itself.
      }
    };
    const cancel = onInterrupt(kill);
    const finish = (failure?: string): void => {
      clearTimeout(timer);
      cancel();
      if (failure) reject(engineFailure(engine, failure, output));
      else resolve(output);
    };
    const timer = setTimeout(() => {
      kill();
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      finish(`did not finish in ${seconds} s and was stopped. If it is only slow, raise --timeout`);
    }, seconds * 1000);
    child.on("error", (error) => finish(`could not be started (${error.message})`));
    child.on("close", (status, signal) => {
      finish(status === 0 ? undefined : signal ? `was ended by ${signal}` : `failed with status ${status}`);
    });
  });
}
