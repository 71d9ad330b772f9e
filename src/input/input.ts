import type { Context, DocumentReader, Input, Segmenter, Warn } from "../utterance/stage.js";
import { Cutter, type Scanner } from "./cutter.js";
import { startsAsSsml } from "./detect.js";
import { MarkdownScanner } from "./markdown/blocks.js";
import { InlineReader } from "./markdown/inline.js";
import { createInlineParser } from "./markdown/parser.js";
import { onDemand } from "./packages.js";
import { plainScanner } from "./plain.js";
import { Source, slices } from "./source.js";
import { ssmlScanner } from "./ssml.js";

type OpenScanner = (cutter: Cutter, warn: Warn) => Scanner;

// A terminal's colour codes, as in piped output, become invisible characters, which keeps the offsets.
const ESCAPE = "\x1b";
const WORD_JOINER = "\u2060";
const LONGEST_CODE = 44;
const TERMINAL_CODE = new RegExp(`${ESCAPE}\\[[\\d;]{0,40}[A-Za-z]`, "g");
/** The first part of a CR LF, a surrogate pair or a terminal's code waits for the rest. */
const UNFINISHED = new RegExp(`(?:[\\r\\ud800-\\udbff]|${ESCAPE}(?:\\[[\\d;]{0,40})?)$`);

/** Holds the start of a document back until `choose` can tell from it how to read it. */
function afterStart(choose: (head: string, complete: boolean) => Scanner | undefined): Scanner {
  let head = "";
  let scanner: Scanner | undefined;
  const decide = (complete: boolean): void => {
    scanner = choose(head, complete);
    scanner?.push(head, 0);
  };
  return {
    push(text, start) {
      if (scanner) return scanner.push(text, start);
      head += text;
      decide(false);
    },
    flush: () => scanner?.flush(),
    end() {
      if (!scanner) decide(true);
      scanner?.end();
    },
  };
}

async function loadSsml(context: Context): Promise<OpenScanner> {
  const saxes = await onDemand(context, "saxes", async () => {
    // A bundler that splits code gives a CommonJS package as its default export alone.
    const found = await import("saxes");
    return found.default ?? found;
  });
  return (cutter, warn) => ssmlScanner(new (saxes().SaxesParser)(), cutter, context.settings.lang, warn);
}

async function loadMarkdown(context: Context): Promise<OpenScanner> {
  // The build for browsers is one file, and loads in a third of the time.
  const library = await onDemand(
    context,
    "markdown-it/browser",
    async () => (await import("markdown-it/browser")).default,
  );
  const wary = context.settings.input === "auto";
  const parse = createInlineParser(library, wary);
  return (cutter, warn) => new MarkdownScanner(cutter, new InlineReader(cutter, parse, warn), wary, warn);
}

async function loadScanner(context: Context): Promise<OpenScanner> {
  const { input } = context.settings;
  if (input === "ssml") return loadSsml(context);
  if (input === "markdown") return loadMarkdown(context);
  if (input !== "auto") return (cutter) => plainScanner(cutter, input === "lines");
  const [ssml, markdown] = await Promise.all([loadSsml(context), loadMarkdown(context)]);
  return (cutter, warn) =>
    afterStart((head, complete) => {
      const isSsml = startsAsSsml(head);
      return isSsml === undefined && !complete ? undefined : (isSsml ? ssml : markdown)(cutter, warn);
    });
}

function createReader(source: Source, cutter: Cutter, scanner: Scanner): DocumentReader {
  let unfinished = "";
  const scan = (text: string): void => {
    const start = source.length;
    source.append(text);
    scanner.push(
      text.replace(TERMINAL_CODE, (code) => WORD_JOINER.repeat(code.length)),
      start,
    );
  };
  return {
    push: (piece) =>
      [...slices(piece)].flatMap((slice) => {
        const text = unfinished + slice;
        unfinished = UNFINISHED.exec(text.slice(-LONGEST_CODE))?.[0] ?? "";
        scan(text.slice(0, text.length - unfinished.length));
        return cutter.take();
      }),
    flush() {
      scanner.flush();
      cutter.flush();
      return cutter.take();
    },
    end() {
      scan(unfinished);
      scanner.end();
      return cutter.end();
    },
  };
}

/** The reader of plain text, Markdown, SSML or CoNLL-U that the settings choose. */
export async function loadInput(context: Context, segmenter: Segmenter): Promise<Input> {
  const { settings } = context;
  if (settings.input === "conllu") {
    const { createConlluReader } = await import("./conllu.js");
    return () => createConlluReader(settings.lang);
  }
  const openScanner = await loadScanner(context);
  return (warn) => {
    const source = new Source();
    const cutter = new Cutter(segmenter, settings.lang, source);
    return createReader(source, cutter, openScanner(cutter, warn));
  };
}
