import fc from "fast-check";
import { SaxesParser } from "saxes";

const BREAKS = { "|": { break: 3, pause: 150 }, "‖": { break: 4, pause: 400 } };

/**
 * A sentence from words such as `city,/ˈsɪti/H*!`: spelling and punctuation, IPA, and an accent with `!` if
 * it is nuclear. A break follows its word as `|` or `‖`, with any tone: `‖L-L%`.
 */
export function sentenceOf(notation, more = {}) {
  const words = [];
  let text = "";
  for (const item of notation.split(" ")) {
    if (item[0] in BREAKS) {
      Object.assign(words.at(-1), BREAKS[item[0]], { tone: item.slice(1) || null });
      continue;
    }
    const [written, ipa = "", accent = ""] = item.split("/");
    const [, spoken, punctuation] = /^(.*?)([,.?!;:]*)$/.exec(written);
    const label = accent.replace(/!$/, "");
    words.push({
      ...{ text: spoken, start: text.length, end: text.length + spoken.length, spoken, ipa, punctuation },
      ...{ accent: label || null, prominence: label ? 1 : 0, nuclear: label !== accent },
      ...{
        break: 1,
        tone: null,
        pause: 0,
        pos: ipa.includes("ˈ") ? "NOUN" : "DET",
        regent: null,
        relation: null,
      },
    });
    text += `${written} `;
  }
  return {
    text: text.trim(),
    start: 0,
    end: text.length - 1,
    lang: "en",
    words,
    opens: "paragraph",
    ...more,
  };
}

export const STATEMENT = sentenceOf(
  "When/wɛn Mary/ˈmɛɹi/H* left,/ˈlɛft/H*! ‖L-H% the/ðə nurse/ˈnɝs/H*! |H- chose/ˈtʃoʊz a/ə city./ˈsɪti/H*! ‖L-L%",
);

/** The elements and the text of a document. It throws unless the document is well formed. */
export function readXml(xml) {
  const parser = new SaxesParser();
  const [elements, path] = [[], []];
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    elements.push({ name, attributes: { ...attributes }, parents: [...path] });
    path.push(name);
  });
  parser.on("closetag", () => path.pop());
  parser.on("text", (part) => {
    text += part;
  });
  parser.write(xml).close();
  return { elements, text: text.replace(/\s+/g, " ").trim() };
}

const anyText = fc.oneof(
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.constantFrom('"', "<a>", "]]>", "[[x", "\\", "\n", ")("),
);
const label = (...known) => fc.option(fc.oneof(fc.constantFrom(...known), anyText));

const anyWord = fc.record({
  spoken: anyText,
  ipa: fc.oneof(anyText, fc.constantFrom("ˈbʌtn̩", "ˈɧʉːk", "ˈʔeːɐ̯", "kaˈʎa", "ǃʘ", "st", "ɑ̃ː")),
  accent: label("H*", "L*HL", "H+!H*", "^H*", "H*+L", "*"),
  tone: label("L-L%", "%", "H%", "!H-", "H-^H%"),
  break: fc.constantFrom(0, 1, 2, 3, 4),
  pause: fc.constantFrom(0, 0, 1, 200),
  prominence: fc.constantFrom(0, 1, 2),
  nuclear: fc.boolean(),
  pinned: fc.constantFrom(true, undefined),
  punctuation: fc.constantFrom(undefined, ",", ".", '?"'),
});

const ELEMENTS = [
  "break",
  "mark",
  "emphasis",
  "prosody",
  "voice",
  "lang",
  "sub",
  "say-as",
  "phoneme",
  "audio",
  "amazon:x",
  "constructor",
  "a b",
];
const ATTRIBUTES = [
  "name",
  "xml:lang",
  "alias",
  "ph",
  "rate",
  "time",
  "src",
  "interpret-as",
  'x="',
  "__proto__",
];

const anyMarkup = fc.record({
  element: fc.constantFrom(...ELEMENTS),
  attributes: fc.dictionary(fc.constantFrom(...ATTRIBUTES), fc.oneof(anyText, fc.constantFrom("1s", "50%")), {
    maxKeys: 3,
  }),
  start: fc.nat(20),
  length: fc.nat(12),
});

/** Sentences with labels, phones and markup that no stage would give. */
export const anySentence = fc
  .record({
    lang: fc.constantFrom("en", "sv", "de", "el"),
    words: fc.array(anyWord, { maxLength: 8 }),
    markup: fc.array(anyMarkup, { maxLength: 4 }),
    register: fc.constantFrom(undefined, -2, 3),
  })
  .map(({ words, markup, ...rest }) => ({
    ...{ text: "w ".repeat(words.length), start: 0, end: 2 * words.length, ...rest },
    words: words.map((word, at) => ({
      ...word,
      text: "w",
      start: 2 * at,
      end: 2 * at + 1,
      pos: "X",
      regent: at ? at - 1 : null,
      relation: at ? "dep" : "root",
    })),
    markup: markup.map(({ length, ...element }) => ({ ...element, end: element.start + length })),
  }));
