import type { SaxesParser } from "saxes";
import { CaesuraError } from "../utterance/errors.js";
import { primaryLanguage } from "../utterance/markup-values.js";
import type { Language } from "../utterance/sentence.js";
import type { Warn } from "../utterance/stage.js";
import { XmlReader, type XmlTag } from "../utterance/xml-reader.js";
import type { Cutter, Scanner } from "./cutter.js";
import type { Element } from "./elements.js";
import { faultOf } from "./markup.js";
import { eachLinePart } from "./plain.js";

/** What these hold is about the speech, and no part of it. */
const UNSPOKEN = new Set(["desc", "meta", "metadata"]);
const STRUCTURE = new Set(["speak", "p", "s"]);

/** An element's name without the prefix that its document binds to SSML's own namespace. */
const localName = (name: string, prefix: string): string =>
  name.startsWith(prefix) ? name.slice(prefix.length) : name;

class SsmlHandlers {
  /** For each open tag, the element that it stands for, if any. */
  private readonly path: (Element | undefined)[] = [];
  private prefix = "";
  private unspoken = 0;
  private sentences = 0;
  private isBlankLine = false;

  constructor(
    private readonly cutter: Cutter,
    private readonly lang: Language,
    private readonly warn: Warn,
  ) {}

  open(tag: XmlTag): void {
    if (this.path.length === 0) this.checkRoot(tag);
    const name = localName(tag.name, this.prefix);
    this.isBlankLine = false;
    if (this.unspoken > 0 || UNSPOKEN.has(name)) this.unspoken++;
    else if (name === "p") this.cutter.begin("paragraph");
    else if (name === "s") this.cutter.endSentence(++this.sentences > 0);
    this.path.push(this.unspoken > 0 || name === "speak" ? undefined : this.openElement(name, tag));
  }

  close(tag: XmlTag): void {
    const element = this.path.pop();
    const name = localName(tag.name, this.prefix);
    this.isBlankLine = false;
    if (element) this.cutter.close(element, tag.start);
    if (this.unspoken > 0) this.unspoken--;
    else if (name === "s") this.cutter.endSentence(--this.sentences > 0);
    else if (STRUCTURE.has(name)) this.cutter.begin("paragraph");
  }

  characters(text: string, start: number, end: number): void {
    if (this.unspoken > 0) return;
    if (text.length === end - start) eachLinePart(text, start, this.add, this.lineEnd);
    else this.add(text, start, end);
  }

  private readonly add = (text: string, start: number, end?: number): void => {
    this.isBlankLine &&= text.trim() === "";
    this.cutter.add(text, start, end);
  };

  // XML is laid out freely, so a single line end says nothing.
  private readonly lineEnd = (start: number, end: number): void => {
    if (this.isBlankLine && this.sentences === 0) this.cutter.endSentence();
    else this.cutter.add(" ", start, end);
    this.isBlankLine = true;
  };

  private checkRoot({ name, attributes, place, start, end }: XmlTag): void {
    this.prefix = name.slice(0, name.indexOf(":") + 1);
    if (localName(name, this.prefix) !== "speak") {
      throw new CaesuraError("bad-xml", `The root element is <${name}>, but SSML has <speak>.`, place);
    }
    const lang = attributes["xml:lang"];
    if (!lang || primaryLanguage(lang) === this.lang) return;
    const message = `The document's language is "${lang}", but it is read as "${this.lang}".`;
    this.warn({ code: "other-language", message, start, end });
  }

  private openElement(name: string, { attributes, start, end }: XmlTag): Element | undefined {
    const lang = attributes["xml:lang"];
    if (STRUCTURE.has(name)) return lang ? this.cutter.open("lang", { "xml:lang": lang }) : undefined;
    const message = faultOf(name, attributes);
    if (message) this.warn({ code: "bad-markup", message, start, end });
    return this.cutter.open(name, attributes);
  }
}

export function ssmlScanner(parser: SaxesParser, cutter: Cutter, lang: Language, warn: Warn): Scanner {
  const reader = new XmlReader(parser, "SSML", new SsmlHandlers(cutter, lang, warn));
  let isEmpty = true;
  return {
    push(text) {
      isEmpty &&= text.trim() === "";
      reader.push(text);
    },
    flush() {},
    end() {
      if (!isEmpty) reader.end();
    },
  };
}
