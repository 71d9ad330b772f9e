import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";
import { command } from "../helpers.js";
import { findProgram } from "../programs.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

export function launch() {
  return chromium.launch({
    executablePath: findProgram("chromium") ?? "chromium",
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}

export type Workbench = Awaited<ReturnType<typeof startWorkbench>>;

/** Starts `caesura workbench` on a free port. */
export async function startWorkbench(env = process.env) {
  const child = spawn(process.execPath, [command, "workbench", "--port", "0"], { env });
  const [printed] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
  return { url: new URL(String(printed).trim()), stop: () => void child.kill() };
}

/** A plain static host, for the running test. `locate` gives the file for a URL's path. */
export async function serveFiles(locate) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const file = locate(pathname.endsWith("/") ? join(pathname, "index.html") : pathname);
    const body = await readFile(file).catch(() => undefined);
    response.writeHead(body ? 200 : 404, {
      "content-type": TYPES[extname(file)] ?? "application/octet-stream",
    });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return new URL(`http://127.0.0.1:${server.address().port}/`);
}
