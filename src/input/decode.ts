import { CaesuraError } from "../utterance/errors.js";

/** Decodes one file piece by piece. The text does not depend on where the pieces are cut. */
export interface Decoder {
  push(bytes: Uint8Array): string;
  end(): string;
}

type Decode = (bytes: Uint8Array, last: boolean) => string;

// 0x80 to 0x9F. Some releases of Node read this encoding as Latin-1, so TextDecoder is no help.
const WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

/** The first bytes of files that people mistake for text, and what to say of each. */
const SIGNATURES = [
  ["%PDF-", "a PDF file"],
  ["PK\x03\x04", "a zip archive, such as a Word or EPUB file"],
  ["\xd0\xcf\x11\xe0", "an old Office file"],
  ["{\\rtf", "an RTF file"],
  ["\x1f\x8b", "a gzip archive"],
  ["\x89PNG", "a picture"],
  ["\xff\xd8\xff", "a picture"],
];
const SIGNATURE_LENGTH = 5;

/** Text has few control characters besides those of layout and a terminal's escapes; noise has one in ten. */
const CONTROLS = /[^\b-\r -\uffff]/g;
const ESCAPE = "\x1b";
const CONTROLS_ALLOWED = 8;
const CONTROL_SHARE = 0.03;

const DECLARATION_LENGTH = 100;
const NO_BYTES = new Uint8Array(0);
const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

const fromWindows = (byte: number): string => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);

function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

const sequenceLength = (lead: number): number => (lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc0 ? 2 : 1);

/** Where a UTF-8 sequence that the next piece may complete starts; else the length. */
function wholeLength(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at + sequenceLength(bytes[at]) > bytes.length ? at : bytes.length;
  }
  return bytes.length;
}

function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** How a byte is read that is not UTF-8: by the code page that an XML declaration names, or as Windows-1252. */
function codePageOf(start: string): (byte: number) => string {
  const label = /^<\?xml[^>]*encoding\s*=\s*["']((?:iso-8859|windows)-\d+)["']/i.exec(start)?.[1];
  try {
    const decoder = new TextDecoder(label ?? "windows-1252");
    return decoder.encoding === "windows-1252" ? fromWindows : (byte) => decoder.decode(Uint8Array.of(byte));
  } catch {
    return fromWindows;
  }
}

/** The first byte past ASCII settles UTF-8 or a code page. Stray bytes in UTF-8 are read by the code page. */
function eightBit(): Decode {
  let isUtf8: boolean | undefined;
  let held: Uint8Array = NO_BYTES;
  let start = "";
  const byCharacter = (bytes: Uint8Array): string => {
    const fromCodePage = codePageOf(start);
    let text = "";
    for (let at = 0; at < bytes.length; ) {
      const byte = bytes[at];
      const length = sequenceLength(byte);
      const character = length > 1 && isUtf8 !== false ? tryUtf8(bytes.subarray(at, at + length)) : undefined;
      if (byte >= 0x80) isUtf8 ??= character !== undefined;
      text += character ?? (byte < 0x80 ? String.fromCharCode(byte) : fromCodePage(byte));
      at += character ? length : 1;
    }
    return text;
  };
  return (piece, last) => {
    start += String.fromCharCode(...piece.subarray(0, DECLARATION_LENGTH - start.length));
    const all = join(held, piece);
    const bytes = all.subarray(0, last ? all.length : wholeLength(all));
    held = Uint8Array.from(all.subarray(bytes.length));
    const text = isUtf8 === false ? undefined : tryUtf8(bytes);
    if (text !== undefined && text.length < bytes.length) isUtf8 = true;
    return text ?? byCharacter(bytes);
  };
}

function utf16(label: string): Decode {
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  return (bytes, last) => decoder.decode(bytes, { stream: !last });
}

function notText(what: string, file?: string): CaesuraError {
  return new CaesuraError("binary", `This is ${what}. Save or export it as plain text first.`, { file });
}

/** A live stream may send a word as short as "Hi" and then wait, which is enough to go by. */
function isPlainStart(head: Uint8Array): boolean {
  const start = String.fromCharCode(...head);
  return /^[ -~\r\n]{2}/.test(start) && !SIGNATURES.some(([signature]) => signature.startsWith(start));
}

function chooseDecoding(head: Uint8Array, file?: string): Decode {
  const start = String.fromCharCode(...head);
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (known) throw notText(`${known[1]}, not text`, file);
  if (isPlainStart(head)) return eightBit();
  if (start.startsWith("\xff\xfe\0\0") || start.startsWith("\0\0\xfe\xff"))
    throw notText("UTF-32, which is not read", file);
  // With no byte-order mark, UTF-16 shows by the zero half of its first letters.
  const zeros = Array.from(head, (byte) => (byte === 0 ? "0" : "x")).join("");
  if (start.startsWith("\xff\xfe") || /^(?:x0$|xxx0|x0x)/.test(zeros)) return utf16("utf-16le");
  if (start.startsWith("\xfe\xff") || /^(?:0x$|.x0x|0xx)/.test(zeros)) return utf16("utf-16be");
  return eightBit();
}

/** Reads UTF-8, UTF-16 and Windows-1252, drops a byte-order mark, and refuses what is not text. */
export function createDecoder(file?: string): Decoder {
  let head: Uint8Array = NO_BYTES;
  let decoding: Decode | undefined;
  let characters = 0;
  let controls = 0;
  const next: Decode = (piece, last) => {
    const bytes = decoding ? piece : join(head, piece);
    if (!decoding && bytes.length < SIGNATURE_LENGTH && !last && !isPlainStart(bytes)) {
      head = Uint8Array.from(bytes);
      return "";
    }
    decoding ??= chooseDecoding(bytes.subarray(0, SIGNATURE_LENGTH), file);
    const text = decoding(bytes, last);
    for (const { 0: control, index } of text.matchAll(CONTROLS)) {
      if (control === ESCAPE) continue;
      const place = characters + index + 1;
      if (control !== "\0" && ++controls <= CONTROLS_ALLOWED + place * CONTROL_SHARE) continue;
      const cause = control === "\0" ? "NUL" : "one of many control codes";
      throw notText(`a binary file, not text: character ${place} is ${cause}`, file);
    }
    const marked = characters === 0 && text.startsWith("\ufeff");
    characters += text.length;
    return marked ? text.slice(1) : text;
  };
  return { push: (bytes) => next(bytes, false), end: () => next(NO_BYTES, true) };
}

export function decode(bytes: Uint8Array, file?: string): string {
  const decoder = createDecoder(file);
  return decoder.push(bytes) + decoder.end();
}
