import fc from "fast-check";
import { expect, test } from "vitest";
import { createDecoder, decode } from "../../src/input/decode.js";
import { CaesuraError } from "../../src/utterance/errors.js";

const TEXT = "“Café” costs €5.\r\nÅsa’s 😀";
const littleEndian = (text: string) => Buffer.from(text, "utf16le");
const bigEndian = (text: string) => littleEndian(text).swap16();
const bytesOf = (text: string) => Buffer.from(text, "latin1");

function byteByByte(bytes: Uint8Array): string {
  const decoder = createDecoder();
  return Array.from(bytes, (byte) => decoder.push(Uint8Array.of(byte))).join("") + decoder.end();
}

test.each([
  ["UTF-8", Buffer.from(TEXT), TEXT],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`), TEXT],
  ["UTF-16LE with a mark", littleEndian(`\ufeff${TEXT}`), TEXT],
  ["UTF-16BE with a mark", bigEndian(`\ufeff${TEXT}`), TEXT],
  ["bare UTF-16LE", littleEndian(TEXT), TEXT],
  ["bare UTF-16BE", bigEndian(TEXT), TEXT],
  ["Windows-1252", bytesOf("\x93Caf\xe9\x94 \x805 \x93\xc5\x94"), "“Café” €5 “Å”"],
  ["Windows-1252 that ends like an open sequence", bytesOf("Caf\xe9"), "Café"],
  ["UTF-8 with a stray byte", bytesOf("\xc3\xa9 it\x92s \xc3\xa5"), "é it’s å"],
  [
    "a declared code page",
    bytesOf('<?xml encoding="ISO-8859-7"?>\xe1\xe2'),
    '<?xml encoding="ISO-8859-7"?>αβ',
  ],
  ["nothing", bytesOf(""), ""],
  ["one letter", bytesOf("a"), "a"],
  ["text that starts like a signature", bytesOf("%PDF files are large"), "%PDF files are large"],
])("reads %s", (_, bytes, wanted) => {
  expect(decode(bytes)).toBe(wanted);
  expect(byteByByte(bytes)).toBe(wanted);
});

test.each([
  ["%PDF-1.7", /^a\.txt: This is a PDF file/],
  ["PK\x03\x04...", /zip archive/],
  ["\xff\xfe\0\0a\0\0\0", /UTF-32/],
  ["Some text\0", /binary file.*character 10 is NUL/],
  ["\x7fELF\x02\x01\x01\0", /binary file/],
  ["\x01\x02\x03\x04\x05\x06\x07\x0e\x0f\x10\x11\x12", /binary file/],
])("refuses %j", (content, message) => {
  expect(() => decode(bytesOf(content), "a.txt")).toThrow(message);
});

test("any bytes give the same text or the same refusal however they are cut", () => {
  const outcome = (read: () => string): string => {
    try {
      return read();
    } catch (error) {
      expect(error).toBeInstanceOf(CaesuraError);
      return (error as CaesuraError).code;
    }
  };
  const bytes = fc.array(
    fc.constantFrom(0, 65, 65, 10, 0x80, 0x9f, 0xa9, 0xc3, 0xd8, 0xe2, 0xf0, 0xfe, 0xff),
  );
  fc.assert(
    fc.property(bytes, (list) => {
      const whole = Uint8Array.from(list);
      expect(outcome(() => byteByByte(whole))).toBe(outcome(() => decode(whole)));
    }),
    { seed: 4, numRuns: 2000 },
  );
});
