/** What the lines before have left open. */
export interface Surroundings {
  /** The text may be plain prose, so a sign counts only where it is unlikely to be anything else. */
  wary: boolean;
  inParagraph: boolean;
  /** The line before is long and stops in mid-sentence, as in hard-wrapped prose. */
  isWrapped: boolean;
  inList: boolean;
  inTable: boolean;
  quoteDepth: number;
}

export type LineKind =
  | "text"
  | "item"
  | "heading"
  | "code"
  | "fence"
  | "row"
  | "underline"
  | "hidden"
  /** A blank line, a rule, a table's line of dashes or a link's definition. */
  | "silent";

export interface LineStart {
  kind: LineKind;
  /** Where the content starts. */
  content: number;
  quoteDepth: number;
}

const SIGNS = /^(?:[\s>*+\-_=~:\d.)]|\[[ xX]\] )*/;
/** After the signs, these still need more of the line, or all of it. */
const UNSETTLED = /^(?:$|#+(?:\s|$)|\||`{1,2}$|```|<[!\w-]{0,6}$|\[[^\]]*(?:$|\] ?$|\]:))/;

const QUOTE = /\s*> ?/y;
const WARY_QUOTE = /\s*>(?![ =]*[-$\d.]*\d|=) ?/y;
const BULLET = /\s*[-*+](?:[ \t]+(?:\[[ xX]\] )?|$)/y;
const NUMBER = /^(\d{1,9})[.)][ \t]/;
const RULE = /^(?:(?:-\s*){3,}|(?:\*\s*){3,}|(?:_\s*){3,}|={3,}\s*)$/;
const DEFINITION = /^\[[^\]^][^\]]*\]:\s*(\S+)(?:\s+["'(].*["')])?\s*$/;
const FOOTNOTE = /^\[\^[^\]\s]+\]:\s*/;

export const isTableRule = (line: string): boolean =>
  /^[\s>|:-]+$/.test(line) && line.includes("|") && line.includes("-");

/** Whether the rest of a line that starts so can no longer change its kind. */
export function isSettled(start: string, { inTable }: Surroundings): boolean {
  const signs = SIGNS.exec(start)?.[0] ?? "";
  return !inTable && !signs.includes("~~~") && !UNSETTLED.test(start.slice(signs.length));
}

function skip(pattern: RegExp, line: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(line) ? pattern.lastIndex : at;
}

/** The offset after the marks of quotation at the start of a line, and their number. */
export function skipQuotes(line: string, wary: boolean, most = Number.POSITIVE_INFINITY): [number, number] {
  for (let at = 0, depth = 0; ; depth++) {
    const next = depth < most ? skip(wary ? WARY_QUOTE : QUOTE, line, at) : at;
    if (next === at) return [at, depth];
    at = next;
  }
}

function skipBullets(line: string, from: number): number {
  for (let at = from; ; ) {
    const next = skip(WARY_QUOTE, line, skip(BULLET, line, at));
    if (next === at) return at;
    at = next;
  }
}

function isNumbered(text: string, { wary, inParagraph, inList }: Surroundings): boolean {
  const number = NUMBER.exec(text)?.[1];
  return number !== undefined && !(wary && number.length > 3) && (inList || !inParagraph || number === "1");
}

function isRow(text: string, { inTable }: Surroundings): boolean {
  return inTable ? text.includes("|") : /^\|.*\|\s*$/.test(text) && !/^\|[^\s|]+\| [^|]/.test(text);
}

/** The kind of a line's text after its marks of quotation and its bullets, and the length of its own mark. */
function readLeaf(text: string, around: Surroundings): [LineKind, number] {
  const { wary } = around;
  if (text === "" || RULE.test(text) || isTableRule(text)) return ["silent", 0];
  if (/^(?:`{3,}[^`]*$|~{3,}\s*[a-z][\w+-]*\s*$)/.test(text)) return ["fence", 0];
  if (/^~{3,}\s*$/.test(text)) return [wary ? "silent" : "fence", 0];
  if (/^<(?:!--|script[\s>]|style[\s>])/.test(text)) return ["hidden", 0];
  const target = DEFINITION.exec(text)?.[1];
  if (target && (!wary || /^<?(?:[a-z]+:\S|[./#]+\w)|\w\.[a-z]/.test(target))) return ["silent", 0];
  const heading = /^#{1,6}(?:[ \t]+|$)/.exec(text);
  if (heading) return ["heading", heading[0].length];
  const footnote = FOOTNOTE.exec(text);
  if (footnote) return ["item", footnote[0].length];
  // A list's numbers are part of what it says, so they stay.
  return [isRow(text, around) ? "row" : isNumbered(text, around) ? "item" : "text", 0];
}

/** What a line is, judged from its start and from the lines before it, never from those after. */
export function readLineStart(line: string, around: Surroundings): LineStart {
  const { wary, inParagraph, inList } = around;
  // Most lines are blank or prose, which no sign opens.
  if (line === "") return { kind: "silent", content: 0, quoteDepth: 0 };
  if (/^[A-Za-z]/.test(line) && !around.inTable) return { kind: "text", content: 0, quoteDepth: 0 };
  const [quoted, quoteDepth] = skipQuotes(line, wary);
  const inner = line.slice(quoted);
  const text = inner.trimStart();
  if (inParagraph && !inList && /^(?:=+|-{2,})\s*$/.test(text))
    return { kind: "underline", content: 0, quoteDepth };
  if (!wary && !inParagraph && !inList && text && /^(?: {4}| {0,3}\t)/.test(inner)) {
    return { kind: "code", content: quoted, quoteDepth };
  }
  const isDash = wary && around.isWrapped && !inList;
  const bulleted = RULE.test(text) || isDash || isTableRule(text) ? quoted : skipBullets(line, quoted);
  const leaf = line.slice(bulleted).trimStart();
  const [kind, mark] = readLeaf(leaf, around);
  // The indentation of prose is kept, since it can show where a paragraph starts.
  if (kind === "text" && bulleted === 0 && !inList) return { kind, content: 0, quoteDepth };
  const content = line.length - leaf.length + mark;
  return { kind: kind === "text" && bulleted > quoted ? "item" : kind, content, quoteDepth };
}
