import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import type { Sentence } from "../../src/index.js";
import { cli, scratch } from "../helpers.js";
import { lacks } from "../programs.js";
import { startWorkbench, type Workbench } from "./browser.js";

const JSON_TYPE = { "content-type": "application/json" };

let server: Workbench;
let sentence: Sentence;

/** Unlike `fetch`, this sends the path and the headers as they are given. */
async function ask(path, { body, url = server.url, ...options } = {}) {
  const sent = request(url, { path, agent: false, ...options }).end(body);
  // A server that refuses a body need not read the rest of it.
  sent.on("error", () => {});
  const [response] = await once(sent, "response");
  return {
    status: response.statusCode,
    headers: response.headers,
    body: Buffer.concat(await response.toArray()),
  };
}

const speak = (body, options) => ask("/speak", { method: "POST", headers: JSON_TYPE, body, ...options });

beforeAll(async () => {
  server = await startWorkbench();
  sentence = JSON.parse(cli(["-t", "The ship sailed.", "--format", "json"]).stdout);
});
afterAll(() => server?.stop());

describe("the workbench's server", () => {
  it("serves the page on the loopback address, under a content security policy", async () => {
    expect(server.url.hostname).toBe("127.0.0.1");
    const { status, headers, body } = await ask("/?from=bookmark");
    expect(status).toBe(200);
    expect(String(body)).toContain("<title>Caesura workbench</title>");
    expect(headers["content-security-policy"]).toMatch(/default-src 'none'.*frame-ancestors 'none'/);
    expect((await ask("/data/grammars/en/main.dug")).status).toBe(200);
    expect(String((await ask("/licences.txt")).body)).toMatch(/@codemirror\/view .*\(MIT\)\s+MIT License/);
  });

  it.each([
    "/package.json",
    "/data/package.json",
    "/data/models/../package.json",
    "/%2e%2e/%2e%2e/LICENSE",
    "/data/",
    "/%",
  ])("has no file %s", async (path) => expect((await ask(path)).status).toBe(404));

  it("answers its own page and no other", async () => {
    const { host, port, origin } = server.url;
    const status = async (headers) => (await ask("/", { headers })).status;
    expect(await status({ origin })).toBe(200);
    expect(await status({ host: `localhost:${port}` })).toBe(200);
    for (const other of [`other.test:${port}`, `localhost.other.test:${port}`, "127.0.0.1"]) {
      expect(await status({ host: other })).toBe(403);
    }
    for (const other of ["http://other.test", "null", `https://${host}`, "http://127.0.0.1"]) {
      expect(await status({ origin: other })).toBe(403);
    }
  });

  it("refuses what is not a short sentence in JSON", async () => {
    const withWord = (change) => JSON.stringify({ lang: "en", words: [{ ...sentence.words[0], ...change }] });
    expect((await ask("/speak")).status).toBe(405);
    expect((await ask("/", { method: "DELETE" })).status).toBe(405);
    expect((await speak("{}", { headers: { "content-type": "text/plain" } })).status).toBe(415);
    expect((await speak("{}", { headers: { ...JSON_TYPE, "transfer-encoding": "chunked" } })).status).toBe(
      411,
    );
    expect((await speak("{}", { headers: { ...JSON_TYPE, "content-length": 1e9 } })).status).toBe(413);
    const bodies = ["{", "null", '{"lang":"fr","words":[]}', '{"lang":"en","words":[null]}'];
    const long = JSON.stringify({ lang: "en", words: Array(301).fill(sentence.words[0]) });
    for (const body of [...bodies, long, withWord({ pause: 1e9 }), withWord({ accent: "H* (" })]) {
      expect((await speak(body)).status).toBe(400);
    }
  });

  it.skipIf(lacks("espeak-ng"))("speaks a sentence", async () => {
    expect(JSON.parse((await ask("/voices.json")).body)).toContain("en");
    const { body } = await speak(JSON.stringify(sentence));
    expect(body.toString("latin1", 8, 12)).toBe("WAVE");
    expect(body.length).toBeGreaterThan(20_000);
  });

  it("says so where no engine is installed", async () => {
    const { url, stop } = await startWorkbench({ PATH: scratch() });
    onTestFinished(stop);
    expect(JSON.parse((await ask("/voices.json", { url })).body)).toEqual([]);
    expect(String((await speak(JSON.stringify(sentence), { url })).body)).toMatch(/^No synthesizer/);
  });
});

describe("caesura workbench", () => {
  it("names a port that is wrong or taken", () => {
    expect(cli(["workbench", "--port", "70000"]).status).toBe(2);
    const { status, stderr } = cli(["workbench", "--port", server.url.port]);
    expect([status, stderr]).toEqual([1, expect.stringContaining("it is in use")]);
  });

  it("exports over an earlier export, but over nothing else", () => {
    const folder = scratch({ "index.html": "mine" });
    expect(cli(["workbench", "--export", folder])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("holds other files"),
    });
    expect(readdirSync(folder)).toEqual(["index.html"]);
    const site = join(folder, "site");
    expect([1, 2].map(() => cli(["workbench", "--export", site]).status)).toEqual([0, 0]);
    expect(readFileSync(join(site, "index.html"), "utf8")).toContain("default-src 'none'");
  });
});
