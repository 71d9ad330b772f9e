import type { Markup } from "../../utterance/sentence.js";

/** What a tag amid text does: nothing, end a line, end a block, or stand for an SSML element. */
export type Role = "silent" | "line" | "block" | "element";

const names = (list: string, role: Role): [string, Role][] => list.split(" ").map((name) => [name, role]);

// Any other name in angle brackets, such as <name>, is text.
const ROLES = new Map<string, Role>([
  ...names(
    "a abbr cite code del font img ins kbd picture q s samp small source span speak sup u var",
    "silent",
  ),
  ...names("br", "line"),
  ...names(
    "blockquote body center dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr html",
    "block",
  ),
  ...names("li ol p pre section summary table tbody td th thead tr ul", "block"),
  ...names("b em i strong audio break emphasis lang mark phoneme prosody say-as sub voice", "element"),
]);

const HTML_EMPHASIS = new Map([
  ["b", "strong"],
  ["strong", "strong"],
  ["em", "moderate"],
  ["i", "moderate"],
]);

/** HTML has elements of these names too, and there they take no attributes. */
const SHARED_NAMES = new Set(["mark", "sub"]);

const ATTRIBUTE = /\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>/]+))/g;

export interface Tag extends Pick<Markup, "element" | "attributes"> {
  name: string;
  role: Role;
  form: "start" | "end" | "empty";
  /** It has only its name, as a tag has when prose speaks of it. */
  isBare: boolean;
}

/** Whether a known tag or a comment starts in `text` and does not end there. */
export function endsInsideTag(text: string): boolean {
  const [, name] = /<\/?([a-z][\w-]{0,12})\s[^<>]*$/i.exec(text) ?? [];
  return text.includes("<!--") || ROLES.has(name?.toLowerCase());
}

/** An HTML or SSML tag, or a comment. Undefined for what only looks like one. */
export function readTag(source: string): Tag | undefined {
  const name = source.startsWith("<!--") ? "span" : (/^<\/?([\w-]+)/.exec(source)?.[1].toLowerCase() ?? "");
  const known = ROLES.get(name);
  if (!known) return undefined;
  const pairs = [...source.matchAll(ATTRIBUTE)].map(([, key, ...value]) => [key, value.join("")]);
  const form = source[1] === "/" ? "end" : /(?:\/|--)>$/.test(source) || known === "line" ? "empty" : "start";
  // In "a <b and c> d" the words are no attributes.
  if (form === "start" && pairs.length === 0 && /\s\w/.test(source)) return undefined;
  const isBare = pairs.length === 0;
  const level = HTML_EMPHASIS.get(name);
  const role = isBare && form !== "end" && SHARED_NAMES.has(name) ? "silent" : known;
  const attributes = level ? { level } : Object.fromEntries(pairs);
  return { name, role, form, isBare, element: level ? "emphasis" : name, attributes };
}
