import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type FrontEnd, load, type Options, type Sentence } from "../../src/index.js";
import { root } from "../helpers.js";

const loaded = new Map<string, Promise<FrontEnd>>();

export async function analyze(text: string, options: Options): Promise<Sentence[]> {
  const key = JSON.stringify(options);
  if (!loaded.has(key)) loaded.set(key, load(options));
  return (await (loaded.get(key) as Promise<FrontEnd>)).analyze(text);
}

export const sample = (name: string): string => readFileSync(join(root, "samples/concept", name), "utf8");

/** A document of one sentence. Its attributes go on the root or on the sentence. */
export async function say(content: string, { lang = "de", concept = "", sentence = "", ...options } = {}) {
  const document = `<concept xml:lang="${lang}" ${concept}><sentence ${sentence}>${content}</sentence></concept>`;
  return (await analyze(document, { input: "concept", lang, ...options } as Options))[0];
}

/** The words, with each accent after a slash and each tone on its own. */
export const tune = ({ words }: Sentence): string =>
  words
    .map(({ spoken, accent, tone }) => spoken + (accent ? `/${accent}` : "") + (tone ? ` ${tone}` : ""))
    .join(" ");

export const phrases = ({ words }: Sentence): string =>
  words.map((word) => word.spoken + ["", "", "", " |", " ‖"][word.break]).join(" ");

export const accented = ({ words }: Sentence): string =>
  words.flatMap(({ spoken, accent }) => (accent ? [spoken] : [])).join(" ");

export const sounds = ({ words }: Sentence): string => words.map(({ ipa }) => ipa).join(" ");

/** Concept XML from labelled brackets: "[NP:subject der/DET Hund/NOUN t]", where t is a trace. */
export function tree(brackets: string): string {
  const open: string[] = [];
  return brackets.replace(
    /\[(\w+)(?::([\w-]+))?|\]|([\p{L}]+)\/(\w+)|\bt\b/gu,
    (all, category, role, word, pos) => {
      if (word) return `<w pos="${pos}">${word}</w>`;
      if (all === "t") return "<trace/>";
      if (all === "]") return `</${open.pop()}>`;
      open.push(category);
      return role ? `<${category} role="${role}">` : `<${category}>`;
    },
  );
}
