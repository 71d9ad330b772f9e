/** The root's start tag must come within this many characters for a document to be judged by it. */
const LONGEST_PROLOGUE = 4096;

const COMMENT = /\s*<!--[\s\S]*?-->/y;
const PROLOGUE_PART = /\s*(?:<!--[\s\S]*?-->|<\?[^>]*>|<!DOCTYPE[^>]*>)/y;
const SSML_STARTS = ["<?xml", "<!DOCTYPE speak", "<speak>", "<speak/", "<speak "];

function headAfter(skipped: RegExp, text: string): string {
  const head = text.slice(0, LONGEST_PROLOGUE);
  let at = 0;
  for (skipped.lastIndex = 0; skipped.test(head); ) at = skipped.lastIndex;
  return head.slice(at).trimStart().replace(/\s/g, " ");
}

/** Whether a document that starts so is SSML. Undefined while more of it could change the answer. */
export function startsAsSsml(text: string): boolean | undefined {
  const rest = headAfter(COMMENT, text);
  if (SSML_STARTS.some((start) => rest.startsWith(start))) return true;
  const isOpen = rest.startsWith("<!--") || [...SSML_STARTS, "<!--"].some((start) => start.startsWith(rest));
  return isOpen && text.length < LONGEST_PROLOGUE ? undefined : false;
}

export interface Root {
  name?: string;
  lang?: string;
}

/** The first tag of a document that starts with one. Undefined while more of it could change the answer. */
export function rootOf(text: string): Root | undefined {
  const rest = headAfter(PROLOGUE_PART, text);
  if (/^(?:<?$|<!--|<[a-z?!][^>]*$)/i.test(rest) && text.length < LONGEST_PROLOGUE) return undefined;
  const [tag = "", name] = /^<([\w:-]+)[^>]*>/.exec(rest) ?? [];
  return { name, lang: / xml:lang ?= ?["']([\w-]+)/.exec(tag)?.[1] };
}
