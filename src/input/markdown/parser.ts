import type { default as createParser, MarkdownIt, StateInline, Token } from "markdown-it/browser";
import type { Span } from "../../utterance/sentence.js";

/** A stretch of inline Markdown, with its offsets. */
export interface Part extends Span {
  /** `text` may yet prove to be markup when more follows; `literal` cannot. */
  kind: "text" | "literal" | "open" | "close" | "tag";
  /** For `literal`, what stands for its source, if not that itself; for `open`, the level of emphasis. */
  value?: string;
}

export interface Parsed {
  parts: Part[];
  /** A mark of emphasis has found no partner. */
  hasOpenMark: boolean;
}

/** Undefined for text that has no markup. */
export type InlineParser = (source: string) => Parsed | undefined;

const MARKUP = /[*_][^\s*_]|`|~~|\[|<[a-z/!]|&#?\w+;|\\[^\w ]/i;
const WARY_MARKUP = /(?<![\p{L}\p{N}])[*_][^\s*_]|`|~~|\[|<[a-zA-Z/!]|&#?\w+;|(?<!\\)\\[^\w \\]/u;
const REFERENCE = /(?<![\p{L}\p{N}\]])\[([^[\]]+)\]\[([^[\]]*)\]/gu;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** markdown-it's tokens have no offsets, and only a link's length does not follow from its tokens. */
function noteLinkEnd({ tokens, pos }: StateInline, silent: boolean): boolean {
  const last = tokens.at(-1);
  if (!silent && (last?.type === "link_close" || last?.type === "image")) last.map ??= [pos, pos];
  return false;
}

function buildParser(create: typeof createParser, wary: boolean): MarkdownIt {
  const parser = create({ html: true, maxNesting: 20 }).disable(["newline", "linkify"]);
  parser.validateLink = () => true;
  parser.normalizeLink = (link) => link;
  parser.normalizeLinkText = (link) => link;
  parser.inline.ruler.before("text", "link_end", noteLinkEnd);
  if (!wary) return parser;
  // In prose, a star after a letter or digit multiplies, or points to a footnote.
  parser.inline.State = class extends parser.inline.State {
    override scanDelims(start: number, canSplitWord: boolean) {
      const scanned = super.scanDelims(start, canSplitWord);
      return WORD_CHARACTER.test(this.src[start - 1] ?? "") ? { ...scanned, can_open: false } : scanned;
    }
  };
  return parser;
}

/** Definitions may lie far ahead, so `[text][label]` is taken for a link without one. */
function assumeReferences(source: string, wary: boolean, { utils }: MarkdownIt) {
  const labels = [...source.matchAll(REFERENCE)]
    .filter(([, text, label]) => !wary || (/\p{L}/u.test(text) && /^(?:[a-z\d][\w.-]*)?$/.test(label)))
    .map(([, text, label]) => [utils.normalizeReference(label || text), { href: "", title: "" }]);
  return Object.fromEntries(labels);
}

/** Lays tokens against their source, which starts at `base`. */
function addParts(tokens: Token[], source: string, base: number, parts: Part[]): void {
  let at = base;
  const add = (kind: Part["kind"], length: number, value?: string): void => {
    parts.push({ kind, start: at, end: at + length, value });
    at += length;
  };
  for (const [index, { type, content, markup, children, map }] of tokens.entries()) {
    if (type === "text")
      add(
        tokens[index - 1]?.markup === "autolink" && !tokens[index - 1].map ? "literal" : "text",
        content.length,
      );
    else if (type === "text_special") add("literal", markup.length, content);
    else if (type === "html_inline") add("tag", content.length);
    else if (type === "em_open") add("open", markup.length, "moderate");
    else if (type === "strong_open") add("open", markup.length, "strong");
    else if (type === "em_close" || type === "strong_close") add("close", markup.length);
    else if (type === "link_open") at++;
    else if (type === "link_close" || type === "image") {
      addParts(children ?? [], source, at + "![".length, parts);
      at = map ? base + map[0] : source.length;
    } else if (type === "hardbreak") {
      at++;
      add("literal", source.slice(at).search(/(?<=\n[ \t]*)(?![ \t])/));
    } else if (type === "code_inline") {
      const inside = source.slice(at + markup.length, at + markup.length + content.length);
      const edge = markup.length + (inside.replaceAll("\n", " ") === content ? 0 : 1);
      at += edge;
      add("literal", content.length);
      at += edge;
    } else at += markup.length;
  }
}

function parse(parser: MarkdownIt, source: string, wary: boolean): Parsed {
  const tokens: Token[] = [];
  const state = new parser.inline.State(
    source,
    parser,
    { references: assumeReferences(source, wary, parser) },
    tokens,
  );
  parser.inline.tokenize(state);
  for (const rule of parser.inline.ruler2.getRules("")) rule(state);
  const parts: Part[] = [];
  addParts(tokens, source, 0, parts);
  return { parts, hasOpenMark: state.delimiters.some(({ open, end }) => open && end < 0) };
}

/** With `wary`, signs that prose has other uses for are left as text. The library is not touched until needed. */
export function createInlineParser(library: () => typeof createParser, wary: boolean): InlineParser {
  let parser: MarkdownIt | undefined;
  return (source) => {
    if (!(wary ? WARY_MARKUP : MARKUP).test(source)) return undefined;
    parser ??= buildParser(library(), wary);
    return parse(parser, source, wary);
  };
}
