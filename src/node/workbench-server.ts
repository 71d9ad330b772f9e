import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type OutgoingHttpHeaders, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { CaesuraError } from "../utterance/errors.js";
import { codeOf } from "./failure.js";
import { CONTENT_POLICY, listSite, VOICES_FILE } from "./workbench-site.js";
import { speakRequest, spokenLanguages } from "./workbench-speech.js";

interface Answer {
  status: number;
  body: string | Buffer;
  headers: OutgoingHttpHeaders;
}

type Handler = (request: IncomingMessage) => Promise<Answer>;

const LOOPBACK = "127.0.0.1";
/** A browser keeps the page's edits for each port apart, so the same one is tried each time. */
const USUAL_PORT = 7196;
const MOST_BODY_BYTES = 256 * 1024;
const REQUEST_MS = 30_000;

const TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".txt", "text/plain; charset=utf-8"],
  [".json", "application/json"],
  [".svg", "image/svg+xml"],
  [".wav", "audio/wav"],
]);

const GUARDS = {
  "content-security-policy": `${CONTENT_POLICY}; frame-ancestors 'none'`,
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "cache-control": "no-cache",
};

function answer(status: number, body: string | Buffer, extension = ".txt", headers = {}): Answer {
  const type = TYPES.get(extension) ?? "application/octet-stream";
  return { status, body, headers: { "content-type": type, ...headers } };
}

/** Another site's page shows itself by its Origin or, if it has pointed its own name at this machine, by its Host. */
function isOwn({ headers: { host = "", origin }, socket }: IncomingMessage): boolean {
  const [, port = "80"] = /^(?:127\.0\.0\.1|localhost)(?::(\d+))?$/.exec(host) ?? ["", ""];
  return Number(port) === socket.localPort && (origin === undefined || origin === `http://${host}`);
}

async function readBody(request: IncomingMessage): Promise<string> {
  return Buffer.concat(await request.toArray()).toString();
}

/** Speaks one sentence at a time. */
function createSpeaker(): Handler {
  let busy = false;
  return async (request) => {
    const { "content-type": type, "content-length": length } = request.headers;
    if (type?.split(";")[0] !== "application/json") return answer(415, "Send one sentence as JSON.");
    // Node reads no more of a body than its stated length.
    if (length === undefined) return answer(411, "State the length of the body.");
    if (Number(length) > MOST_BODY_BYTES) {
      return answer(413, "The sentence is too long to play. Use caesura speak.");
    }
    const body = await readBody(request);
    if (busy) return answer(429, "Another sentence is being made. Try again in a moment.");
    busy = true;
    try {
      return answer(200, await speakRequest(body), ".wav");
    } finally {
      busy = false;
    }
  };
}

/** A path is only ever a key into the site's list, so no request can name another file. */
function createHandler(site: ReadonlyMap<string, string>): Handler {
  const speak = createSpeaker();
  return async (request) => {
    if (!isOwn(request)) return answer(403, "The workbench answers only its own page.");
    const path = request.url?.split("?")[0].slice(1) || "index.html";
    const methods = path === "speak" ? ["POST"] : ["GET", "HEAD"];
    if (!methods.includes(request.method ?? "")) {
      return answer(405, `Use ${methods[0]}.`, ".txt", { allow: methods.join(", ") });
    }
    if (path === "speak") return speak(request);
    if (path === VOICES_FILE) return answer(200, JSON.stringify(spokenLanguages()), ".json");
    const file = site.get(path);
    return file ? answer(200, await readFile(file), extname(file)) : answer(404, "There is no such file.");
  };
}

function failure(error: unknown): Answer {
  if (!(error instanceof CaesuraError)) return answer(500, "The server could not answer.");
  return answer(error.code === "bad-request" ? 400 : 500, error.message);
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const cause = codeOf(error) === "EADDRINUSE" ? "it is in use" : (error as Error).message;
    throw new CaesuraError("cannot-listen", `Cannot use port ${port}: ${cause}. Choose another with --port.`);
  }
}

/** Serves the workbench until the process ends, and gives its URL. */
export async function serveWorkbench(port?: number): Promise<string> {
  const handle = createHandler(await listSite());
  const server = createServer({ requestTimeout: REQUEST_MS }, async (request, response) => {
    const { status, body, headers } = await handle(request).catch(failure);
    response
      .writeHead(status, { ...GUARDS, ...headers, "content-length": Buffer.byteLength(body) })
      .end(body);
  });
  if (port === undefined) await listen(server, USUAL_PORT).catch(() => listen(server, 0));
  else await listen(server, port);
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
