import { readFileSync } from "node:fs";

/** In a case, `{…}` after a word (and its punctuation) names what must hold of that word. */
const MARKS = {
  nuclear: (word) => word.nuclear,
  accent: (word) => word.accent !== null,
  plain: (word) => word.accent === null,
  contrast: (word) => word.accent === "L+H*",
  break: (word) => word.break >= 3,
  joined: (word) => word.break < 3,
  rise: (word) => word.tone?.endsWith("H%") === true,
  fall: (word) => word.tone === "L-L%",
};

/** The cases of a file, under each `## ` heading. */
export function readCases(name) {
  const [, ...sections] = readFileSync(new URL(name, import.meta.url), "utf8").split(/^## /m);
  return sections.map((section) => {
    const [kind, ...cases] = section.split("\n").filter(Boolean);
    return { kind, cases };
  });
}

/** The marks of a case that do not hold. */
export function faultsOf(front, line) {
  const marked = line.replaceAll("\\n", "\n");
  const strip = (text) => text.replace(/\{.*?\}/g, "");
  const words = front.analyze(strip(marked)).flatMap((sentence) => sentence.words);
  return [...marked.matchAll(/\{(.*?)\}/g)].flatMap((match) => {
    const offset = strip(marked.slice(0, match.index)).length;
    const word = words.findLast(({ start }) => start < offset);
    const failed = match[1].split(" ").filter((mark) => !MARKS[mark](word));
    return failed.map((mark) => `${word.text}: ${mark}`);
  });
}
