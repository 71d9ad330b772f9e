import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeRoute, speak, UnknownRoom } from "./route.js";

const FILES = new Map([
  ["/", ["index.html", "text/html; charset=utf-8"]],
  ["/page.js", ["page.js", "text/javascript"]],
  ["/clinic.js", ["clinic.js", "text/javascript"]],
]);

async function speech(text) {
  const folder = await mkdtemp(join(tmpdir(), "caesura-routes-"));
  try {
    const file = join(folder, "route.wav");
    await speak(text, file);
    return await readFile(file);
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function answer(url) {
  const { pathname, searchParams } = new URL(url, "http://localhost");
  const route = () => describeRoute(searchParams.get("from"), searchParams.get("to"));
  if (pathname === "/route") return [200, "application/json", JSON.stringify(route())];
  if (pathname === "/speech") return [200, "audio/wav", await speech(route().text)];
  const [file, type] = FILES.get(pathname) ?? [];
  return file
    ? [200, type, await readFile(new URL(file, import.meta.url))]
    : [404, "text/plain", "Not found."];
}

/** The page and its two services. The caller makes it listen. */
export function createRouteServer() {
  return createServer(async (request, response) => {
    const [status, type, body] = await answer(request.url).catch((error) => [
      error instanceof UnknownRoom ? 400 : 500,
      "text/plain; charset=utf-8",
      error.message,
    ]);
    response.writeHead(status, { "content-type": type }).end(body);
  });
}
