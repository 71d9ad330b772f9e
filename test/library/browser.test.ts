import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, it, onTestFinished } from "vitest";
import { cli, root, scratch } from "../helpers.js";
import { lacks } from "../programs.js";
import { launch, serveFiles } from "../workbench/browser.js";

const TEXTS = {
  en: "# News\n\nDr. Lee paid **$85** on May 3. Was that too much?",
  sv: "<speak>Tåget går kl. 14.30 <break/> från spår 2.</speak>",
};

const PROGRAM = `
import { CaesuraError, load, write } from "caesura";

const failure = (options) => load(options).catch((error) => error instanceof CaesuraError && error.code);

window.run = async (texts) => {
  const results = {};
  for (const [lang, text] of Object.entries(texts)) {
    results[lang] = write((await load({ lang, assets: "/caesura/" })).analyze(text), "json");
  }
  const front = await load({ assets: "/caesura", lexicon: "words.tsv" });
  const streamed = [];
  for await (const { words } of front.stream(["Ask ACM", "E. Then go."])) streamed.push(words.at(-1).spoken);
  return { ...results, streamed, failures: [await failure({}), await failure({ assets: "/nowhere/" })] };
};`;

describe.skipIf(lacks("chromium"))("the library in a browser", () => {
  it("gives what the command gives, through a bundler", async () => {
    const app = scratch({
      "index.html": '<!doctype html><script type="module" src="out/app.js"></script>',
      "app.js": PROGRAM,
      "words.tsv": "ACME\tsummit\n",
    });
    for (const folder of ["node_modules", "caesura"]) mkdirSync(join(app, folder));
    symlinkSync(root, join(app, "node_modules/caesura"), "junction");
    for (const folder of ["generated", "grammars", "lexicon", "models"]) {
      symlinkSync(join(root, folder), join(app, "caesura", folder), "junction");
    }
    const options = { bundle: true, splitting: true, format: "esm", platform: "browser" };
    const { warnings } = await build({
      ...options,
      absWorkingDir: app,
      entryPoints: ["app.js"],
      outdir: "out",
    });
    expect(warnings).toEqual([]);

    const url = await serveFiles((path) => join(app, path));
    const browser = await launch();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(url.href);
    const fromCommand = (lang) => cli(["--lang", lang, "--format", "json"], TEXTS[lang]).stdout;
    expect(await page.evaluate((texts) => window.run(texts), TEXTS)).toEqual({
      en: fromCommand("en"),
      sv: fromCommand("sv"),
      streamed: ["summit", "go"],
      failures: ["wrong-call", "cannot-read"],
    });
  });
});
