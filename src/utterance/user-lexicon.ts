import { type LexiconEntry, PAST } from "./lexicon-entry.js";
import { oncePerContext } from "./once.js";
import type { Context } from "./stage.js";
import type { Token } from "./utterance.js";

export interface LexiconMatch {
  entry: LexiconEntry;
  /** The last token that the entry covers. */
  last: number;
}

/** The user's lexicons as one. An entry in lower case fits any case; one with a capital fits only as written. */
export interface UserLexicon {
  size: number;
  /** Whether any entry is written so, whatever its part of speech. */
  has(written: string): boolean;
  /** The entry for the token's part of speech, or else the one for any. */
  find(written: string, token: Token): LexiconEntry | undefined;
  /** The longest entry that starts at token `first`. It may cover several, as "et al." and "C++" do. */
  match(tokens: readonly Token[], first: number): LexiconMatch | undefined;
}

/** The spelling that tokens' forms have. */
const regular = (written: string): string =>
  written.normalize("NFC").replace(/[‘’]/g, "'").replace(/\s+/g, " ");

/** Of two entries that fit equally well, the later wins. */
function createUserLexicon(entries: readonly LexiconEntry[]): UserLexicon {
  const byWritten = new Map<string, LexiconEntry[]>();
  let longest = 0;
  for (const entry of entries) {
    const key = regular(entry.written);
    const alike = byWritten.get(key);
    if (alike) alike.push(entry);
    else byWritten.set(key, [entry]);
    longest = Math.max(longest, key.length);
  }
  const findExactly = (written: string, token: Token): LexiconEntry | undefined => {
    const alike = byWritten.get(written);
    return (
      alike?.findLast(({ tags }) => token.feats.Tense === "Past" && tags.includes(PAST)) ??
      alike?.findLast(({ tags }) => tags.includes(token.upos)) ??
      alike?.findLast(({ tags }) => tags.length === 0)
    );
  };
  const find = (written: string, token: Token): LexiconEntry | undefined =>
    findExactly(written, token) ?? findExactly(written.toLowerCase(), token);
  return {
    size: entries.length,
    has: (written) => byWritten.has(written) || byWritten.has(written.toLowerCase()),
    find,
    match(tokens, first) {
      let found: LexiconMatch | undefined;
      let written = "";
      for (let last = first; last < tokens.length; last++) {
        written += tokens[last].form;
        if (written.length > longest) break;
        const entry = find(written, tokens[first]);
        if (entry) found = { entry, last };
        if (tokens[last].spaceAfter) written += " ";
      }
      return found;
    },
  };
}

async function readLexicon({ files, settings }: Context, file: string): Promise<LexiconEntry[]> {
  const text = await files.text(file);
  return /^\s*<(\?xml|!|([\w.-]+:)?lexicon[\s>/])/.test(text)
    ? (await import("./lexicon-pls.js")).readPls(text, file, settings.lang)
    : (await import("./lexicon-table.js")).readLexiconTable(text, file, settings.lang);
}

export const loadUserLexicon = oncePerContext(async (context): Promise<UserLexicon> => {
  const lexicons = await Promise.all(context.settings.lexicon.map((file) => readLexicon(context, file)));
  return createUserLexicon(lexicons.flat());
});
