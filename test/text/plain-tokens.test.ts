import { expect, test, vi } from "vitest";
import { PlainTokens } from "../../src/text/plain-tokens.js";
import { cases, readerFor } from "./support.js";

test.each(["en", "sv"])("the classifiers would read a plain token no differently in %s", async (lang) => {
  const read = await readerFor({ lang });
  const texts = ["words", "sentences"].flatMap((name) => cases(`${name}.${lang}`).map(([text]) => text));
  const wordsOf = () => read(texts.join("\n\n").replaceAll("||", "")).words;
  const quick = wordsOf();
  const shortcut = vi.spyOn(PlainTokens.prototype, "kindOf").mockReturnValue(undefined);
  const slow = wordsOf();
  shortcut.mockRestore();
  expect(quick).toEqual(slow);
});
