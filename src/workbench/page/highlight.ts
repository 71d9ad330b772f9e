import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

/** Unlike the grammar's lexer, this never fails, and goes on to tell names apart by what follows them. */
const KINDS = [
  ["comment", /^%.*/],
  ["string", /^"(?:[^"\\]|\\.)*"?/],
  ["macroName", /^@[\p{L}\p{N}_-]*/u],
  ["variableName", /^\$[\p{L}\p{N}_-]*/u],
  ["keyword", /^(?::>|(?:include|self)(?![\p{L}\p{N}_-]))/u],
  ["labelName", /^[\p{Ll}_]{1,40}(?=:(?!>))/u],
  ["typeName", /^\p{Lu}{1,40}(?![\p{L}\p{N}_-])/u],
  [null, /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_-]*/u],
  ["operator", /^[-=!|?*+<{}[\]]/],
] as const;

const language = StreamLanguage.define({
  languageData: { commentTokens: { line: "%" } },
  token(stream) {
    const kind = KINDS.find(([, pattern]) => stream.match(pattern));
    if (!kind) stream.next();
    return kind?.[0] ?? null;
  },
});

const style = HighlightStyle.define(
  KINDS.flatMap(([kind]) => (kind ? [{ tag: tags[kind], class: `dug-${kind}` }] : [])),
);

export const grammarHighlighting = [language, syntaxHighlighting(style)];
