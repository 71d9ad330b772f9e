/** Latin letters that do not come apart into a plain letter and an accent. */
const PLAIN: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ð: "d",
  đ: "d",
  þ: "th",
  ł: "l",
  ı: "i",
  ħ: "h",
  ŋ: "ng",
  ə: "e",
};

/** A lower-case word in the letters a to z, as far as it is in the Latin script. */
export function withoutAccents(word: string): string {
  return word.replace(
    /[^ -~]/gu,
    (letter) => PLAIN[letter] ?? letter.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase(),
  );
}

const PART = /\p{Lu}{2,}s(?!\p{L})|\p{Lu}{2,}(?!\p{Ll})|(?:Ma?c(?=\p{Lu}\p{Ll}))?\p{L}[\p{Ll}\p{M}']*|\d/gu;

/** No real word is longer, so more letters than this are read in pieces. */
const PIECE = /.{1,60}/gsu;

/** The pieces of a word that has hyphens, stops, digits or capitals inside: "XML", "Http", "Request". */
export function partsOf(word: string): string[] {
  return (word.match(PART) ?? []).flatMap((part) => part.match(PIECE) ?? []);
}
