/** A change of length. `start` and `end` are in the regular text; `shift` leads from after it to the source. */
interface Edit {
  start: number;
  end: number;
  shift: number;
}

export interface RegularText {
  text: string;
  edits: Edit[];
}

const UNUSUAL = /[^ -_a-~\n\rÀ-ÿ]/;
const SPACES = /(?![ \n\r\ufeff])[\s\p{Cc}]/gu;
const APOSTROPHES = /[‘’‚‛ʼ´′]|`(?<=\p{L}`)(?=\p{L})/gu;
const QUOTES = /[“”„‟″«»]/g;
const HYPHENS = /[‐‑]/g;
const INVISIBLE = /\u00ad\r?\n?|\p{DI}|\u20e3/gu;
const DECOMPOSED = /\p{L}(?:(?!\p{DI})\p{M}){1,30}/u;
/** Ligatures, wide forms and the mathematical alphabets that serve as bold and italic in chat. */
const STYLED = /[\ufb00-\ufb06\uff01-\uff5e\u2126\u212a\u212b\u037e\u{1d400}-\u{1d7ff}]/u;
const RESHAPED = new RegExp(`(${INVISIBLE.source})|(${STYLED.source})|${DECOMPOSED.source}`, "gu");

/** The text with composed accents, straight quotes, plain spaces and no invisible characters. */
export function regularize(source: string): RegularText {
  const edits: Edit[] = [];
  if (!UNUSUAL.test(source)) return { text: source, edits };
  let shift = 0;
  const text = source
    .replace(SPACES, " ")
    .replace(APOSTROPHES, "'")
    .replace(QUOTES, '"')
    .replace(HYPHENS, "-")
    .replace(RESHAPED, (old: string, invisible?: string, styled?: string, offset = 0) => {
      const regular = invisible ? "" : old.normalize(styled ? "NFKC" : "NFC");
      if (regular.length === old.length) return regular;
      const start = offset - shift;
      shift += old.length - regular.length;
      edits.push({ start, end: start + regular.length, shift });
      return regular;
    });
  return { text, edits };
}

/** Leads from the regular text back to the source. Offsets must be asked for in order. */
export function sourceOffsets(edits: Edit[]): (offset: number, edge: "start" | "end") => number {
  let next = 0;
  let shift = 0;
  return (offset, edge) => {
    // An invisible character at a token's edge stays outside it.
    while (
      next < edits.length &&
      edits[next].end <= offset &&
      (edge === "start" || edits[next].start < offset)
    ) {
      shift = edits[next++].shift;
    }
    return offset + shift;
  };
}

/** What the sticky or anchored `pattern` matches at `at`, or "". */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : "";
}

export const VOWELS = /[aeiouyà-æè-ïò-öø-ü]+/;

export const hasVowel = (lower: string): boolean => VOWELS.test(lower);
export const isCapitalized = (word: string): boolean => /^\p{Lu}/u.test(word);
export const inBothCases = (word: string): string[] => [word, word[0].toUpperCase() + word.slice(1)];
export const isAllCapitals = (word: string): boolean => /^\p{Lu}\P{Ll}+$/u.test(word);

/** Whether a code unit is a letter of ASCII or Latin-1. */
export function isLatinLetter(code: number): boolean {
  const folded = code | 32;
  return (folded >= 97 && folded <= 122) || (code >= 0xc0 && code <= 0xff && folded !== 0xf7);
}

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
