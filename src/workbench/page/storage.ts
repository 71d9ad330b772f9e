import type { Draft } from "../messages.js";

/** What the user has written for one language. */
export interface Work {
  text: string;
  draft: Draft;
}

const FORMAT = 1;
const keyOf = (lang: string): string => `caesura-workbench-${FORMAT}-${lang}`;

/** This visit's work, which lasts even where the browser stores nothing. */
const held = new Map<string, Work>();

function isWork({ text, draft }: Work): boolean {
  const strings = [text, draft.main, ...draft.files.flat()];
  return strings.every((value) => typeof value === "string");
}

export function restore(lang: string): Work | undefined {
  try {
    const work = held.get(lang) ?? JSON.parse(localStorage.getItem(keyOf(lang)) ?? "");
    return isWork(work) ? work : undefined;
  } catch {
    return undefined;
  }
}

/** Gives whether the browser will keep the work for the next visit. */
export function store(lang: string, work: Work): boolean {
  held.set(lang, work);
  try {
    localStorage.setItem(keyOf(lang), JSON.stringify(work));
    return true;
  } catch {
    return false;
  }
}
