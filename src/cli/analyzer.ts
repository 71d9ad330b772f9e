import { createFrontEnd, type FrontEnd } from "../front-end.js";
import { type Root, rootOf } from "../input/detect.js";
import { createHost } from "../node/host.js";
import { loadPipeline } from "../pipeline.js";
import { primaryLanguage } from "../utterance/markup-values.js";
import { CHOICES, type Options } from "../utterance/options.js";
import type { Document } from "./documents.js";

const XML_INPUTS: Options["input"][] = ["ssml", "concept", "sole"];
const INPUT_OF_ROOT = new Map<Root["name"], Options["input"]>([
  ["concept", "concept"],
  ["sole", "sole"],
  ["utterance", "sole"],
]);

/** Gives the front end that suits a document, and the document's pieces. */
export type Analyzer = (document: Pick<Document, "pieces">) => Promise<[FrontEnd, AsyncIterable<string>]>;

/** What the flags leave open, an XML document's root element settles. */
function optionsFor(options: Options, root: Root): Options {
  const input = ((options.input ?? "auto") === "auto" && INPUT_OF_ROOT.get(root.name)) || options.input;
  const isXml = XML_INPUTS.includes(input) || root.name === "speak";
  const own = CHOICES.lang.find((lang) => isXml && lang === primaryLanguage(root.lang ?? ""));
  const isReadable = input === "concept" || input === "sole" || own === "en" || own === "sv";
  return { ...options, input, lang: options.lang ?? (isReadable ? own : undefined) };
}

async function peekRoot(pieces: AsyncIterable<string>): Promise<[Root, AsyncIterable<string>]> {
  const iterator = pieces[Symbol.asyncIterator]();
  let head = "";
  let root: Root | undefined;
  while (!root) {
    const next = await iterator.next();
    if (!next.done) head += next.value;
    root = next.done ? {} : rootOf(head);
  }
  async function* again(): AsyncGenerator<string> {
    try {
      yield head;
      yield* pieces;
    } finally {
      await iterator.return?.();
    }
  }
  return [root, again()];
}

/** Loads at once, so that a faulty option shows and the models are ready before any text is waited for. */
export async function loadAnalyzer(options: Options): Promise<Analyzer> {
  const loaded = new Map<string, Promise<FrontEnd>>();
  const frontEndFor = (chosen: Options): Promise<FrontEnd> => {
    const key = `${chosen.lang ?? "en"} ${chosen.input}`;
    const frontEnd = loaded.get(key) ?? loadPipeline(createHost(), chosen).then(createFrontEnd);
    loaded.set(key, frontEnd);
    return frontEnd;
  };
  const { input = "auto", lang } = options;
  if (lang || (input !== "concept" && input !== "sole")) await frontEndFor(options);
  return async (document) => {
    if (input !== "auto" && !XML_INPUTS.includes(input)) return [await frontEndFor(options), document.pieces];
    const [root, pieces] = await peekRoot(document.pieces);
    return [await frontEndFor(optionsFor(options, root)), pieces];
  };
}
