import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { cli, root, scratch } from "../helpers.js";
import { lacks } from "../programs.js";
import { launch, serveFiles, startWorkbench, type Workbench } from "./browser.js";

const TWO_OBJECTS = "VERB :> nsubj: PRON, iobj: NOUN, obj: NOUN, punct: PUNCT?, {nsubj < self < iobj < obj}.";
const ONE_OBJECT = "VERB :> nsubj: PRON, obj: NOUN, punct: PUNCT?, {nsubj < self < obj}.";
const NOUNS = "NOUN :> det: DET?, compound: NOUN(-det)?, {det < compound < self, det < self}.";
const ATTACHMENT = `VERB :> nsubj: PRON, obj: NOUN(-case), obl: NOUN(+case)*, punct: PUNCT?, {nsubj < self < obj < obl}.
NOUN :> case: ADP?, det: DET, nmod: NOUN(+case)*, {case < det < self < nmod}.`;
const ANYTHING = "@any = NOUN | VERB | DET | ADP | ADJ | PRON.\n@any :> a: @any*, b: @any*, c: @any*.";

describe.skipIf(lacks("chromium"))("the workbench in Chromium", () => {
  let browser: Browser;
  let server: Workbench;
  let page: Page;
  let faults: string[] = [];

  const settled = () => page.waitForSelector("#bench[aria-busy=false]", { timeout: 100_000 });
  const textOf = (selector) => page.locator(selector).textContent();
  const labels = (selector) =>
    page.locator(selector).evaluateAll((nodes) => nodes.map((node) => node.ariaLabel));
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel);
  const arc = (relation) => page.locator(`.arc[aria-label^="${relation}:"] text`).first();

  async function visit(url = server.url) {
    page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    await page.goto(url.href);
    await settled();
  }

  async function replace(editor, text) {
    await page.locator(`${editor} .cm-content`).focus();
    await page.keyboard.press("ControlOrMeta+a");
    await page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, text);
  }

  async function write(editor, text) {
    await replace(editor, text);
    await settled();
  }

  async function choose(strategies) {
    for (const [name, value] of Object.entries(strategies)) await page.selectOption(`#${name}`, value);
    await settled();
  }

  async function open(files) {
    const given = Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    }));
    await page.setInputFiles("#picker", given);
    await page.waitForSelector(`#grammar [aria-label="Grammar file ${given[0].name}"]`);
    await settled();
  }

  async function press(name) {
    await page.getByRole("button", { name, exact: true }).click();
    await settled();
  }

  async function download(name) {
    const [file] = await Promise.all([page.waitForEvent("download"), press(name)]);
    return readFileSync(await file.path(), "utf8");
  }

  beforeAll(async () => {
    server = await startWorkbench();
    browser = await launch();
  });
  afterEach(async () => {
    await page?.close();
    expect(faults).toEqual([]);
  });
  afterAll(async () => {
    server?.stop();
    await browser?.close();
  });

  it("redraws an arc and a phrase boundary when a rule is edited, and shows a syntax error in place", async () => {
    await visit();
    await open({ "give.dug": `include "things.dug".\n${TWO_OBJECTS}`, "things.dug": NOUNS });
    await write("#text", "She gave the dog biscuits.");
    await choose({ scores: "off", phrasing: "phi" });
    expect(await labels(".arc")).toContain("iobj: gave → dog");
    expect(await textOf("#phrases")).toMatch(/dog \| biscuits/);

    await write("#grammar", `include "things.dug".\n${ONE_OBJECT}`);
    expect(await labels(".arc")).toContain("compound: biscuits → dog");
    expect(await textOf("#phrases")).toMatch(/dog biscuits/);

    await write("#grammar", `include "things.dug".\n${ONE_OBJECT.replace("self <", "self >")}`);
    expect(await textOf("#grammar .cm-lintRange-error")).toBe(">");
    expect(await textOf("#problems")).toMatch(/^give\.dug:2:62 Found ">"/);
    expect(await labels(".arc")).toContain("compound: biscuits → dog");

    await write("#grammar", `include "things.dug".\n${ONE_OBJECT}`);
    await page.reload();
    await settled();
    expect(await download("Download")).toBe(`include "things.dug".\n${ONE_OBJECT}`);
    expect(await download("Download all")).toBe(`\n% From things.dug\n${NOUNS}\n\n${ONE_OBJECT}`);

    page.on("dialog", (dialog) => dialog.accept());
    await press("Reset");
    expect(await page.inputValue("#file")).toBe("grammars/en/main.dug");
  });

  it("keeps markup in the text as text", async () => {
    const text = 'Say <script>document.title = "run"</script> and <img src=x onerror=alert(1)> now';
    await visit();
    await write("#text", text);
    for (const view of ["words", "tokens"]) {
      await choose({ view });
      expect(await page.locator("main script, #figure img, #phrases img").count()).toBe(0);
      expect(await page.getAttribute("#figure svg", "aria-label")).toBe(text);
    }
    expect((await labels(".word")).join("")).toBe(text.replaceAll(" ", ""));
    expect(await page.title()).toBe("Caesura workbench");
  });

  it("leads from an arc to its rule, and from a break or accent to its reason, by mouse and by keys", async () => {
    await visit();
    await arc("det").click();
    const [file, line] = (await page.locator("#detail button").first().textContent()).split(":");
    expect(await page.inputValue("#file")).toBe(`grammars/en/${file}`);
    const rule = readFileSync(join(root, "grammars/en", file), "utf8").split("\n")[line - 1];
    expect(await textOf("#grammar .cm-activeLine")).toBe(rule);
    expect(rule).toContain(":>");
    await page.locator(".break").last().click();
    expect(await textOf("#detail")).toMatch(/^Major break after “telescope”Break4: \w.*ToneL-L%: \w/);

    await page.focus("#play");
    for (const key of ["Tab", "Home", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
    expect(await textOf("#detail")).toMatch(/^fog .*accent.*\*.*: \w/i);
    await page.keyboard.press("ArrowUp");
    expect(await focused()).toBe("nsubj: lifted → fog");
    await page.keyboard.press("Enter");
    expect(await focused()).toMatch(/^Grammar file/);

    await press("Next sentence");
    expect(await textOf("#which-sentence")).toBe("Sentence 2 of 3");
    expect(await labels(".arc")).toContain("amod: ship → Danish");
  });

  it("steps through the analyses, with the ambiguous arc dashed", async () => {
    await visit();
    await open({ "attachment.dug": ATTACHMENT });
    await write("#text", "She saw the man with the telescope.");
    await choose({ scores: "off" });
    expect(await textOf("#which-analysis")).toBe("Flat, from 2 analyses");
    const dashed = [];
    for (const rank of [1, 2]) {
      await press("Next analysis");
      expect(await textOf("#which-analysis")).toBe(`Analysis ${rank} of 2`);
      dashed.push(...(await labels(".arc.open")));
    }
    expect(dashed.sort()).toEqual(["nmod: man → telescope", "obl: saw → telescope"]);
    expect(await page.getAttribute("#next-analysis", "aria-disabled")).toBe("true");
  });

  it("analyses the start of a huge text, and outlives a grammar that explodes", async () => {
    await visit();
    await write("#text", "The ship sailed.\n".repeat(60_000));
    expect(await page.locator("#phrases li").count()).toBe(200);
    expect(await textOf("#warnings")).toMatch(/^Only the first 200 sentences/);

    await write("#text", "She sailed.");
    await open({ "anything.dug": ANYTHING });
    await choose({ scores: "off" });
    await replace("#text", `${"the old man saw a dog in the park ".repeat(16)}today.\n`.repeat(30));
    await page.waitForFunction(() => localStorage.getItem(localStorage.key(0)).includes("park"));
    await write("#text", "She saw dogs");
    expect(await textOf("#which-analysis")).toBe("Flat, from 63 analyses");
  });

  it.skipIf(lacks("espeak-ng"))("plays the sentence", async () => {
    await visit();
    const [response] = await Promise.all([page.waitForResponse("**/speak"), page.click("#play")]);
    expect(response.headers()["content-type"]).toBe("audio/wav");
    await page.getByRole("button", { name: "Stop" }).waitFor();
  });

  it("works from a folder on a static host, in both languages", async () => {
    const folder = scratch();
    expect(cli(["workbench", "--export", join(folder, "bench")]).status).toBe(0);
    const host = await serveFiles((path) => join(folder, path));
    await visit(new URL("bench/", host));
    expect(await textOf("#phrases")).toContain("eighty five dollars");
    expect(await page.getAttribute("#play", "aria-disabled")).toBe("true");
    await choose({ lang: "sv" });
    expect(await textOf("#phrases")).toMatch(/åttio ?fem kronor/);
    expect(await page.inputValue("#file")).toBe("grammars/sv/main.dug");
  });
});
