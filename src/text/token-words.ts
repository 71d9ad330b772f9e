import type { Utterance } from "../utterance/utterance.js";
import { LONGEST_TOKEN } from "./tokens.js";
import { WordList } from "./word-list.js";
import { MOST_NAMED_DIGITS, type Phrases } from "./wording/number-names.js";

const NUMBER = /^(\d{1,3}(?:[. ]\d{3})+|\d+)(?:,(\d+))?$/;

type Cardinal = (value: bigint) => string;

function numberWords(form: string, phrases: Phrases, cardinal: Cardinal): string | undefined {
  const [, grouped, decimals = ""] = NUMBER.exec(form) ?? [];
  const whole = grouped?.replace(/\D/g, "");
  if (!whole || whole.length > MOST_NAMED_DIGITS) return undefined;
  const name = (digits: string): string => cardinal(BigInt(digits));
  return [name(whole), decimals && phrases("decimal"), ...[...decimals].map(name)].join(" ");
}

/** For German and Greek, which come annotated: a word for each token, with only numbers and a few signs put into words. */
export function readTokens({ tokens, words }: Utterance, phrases: Phrases, cardinal: Cardinal): void {
  const list = new WordList(tokens, words);
  tokens.forEach(({ form, text }, at) => {
    if (text.length > LONGEST_TOKEN) return;
    const wording = numberWords(form, phrases, cardinal) ?? phrases(`mark ${form}`);
    if (wording) list.addExpansion(wording, at, at);
    else if (/[\p{L}\p{N}]/u.test(form)) list.addWord(form, at, at);
    else if (/^\p{P}/u.test(form)) list.addPunctuation(form);
  });
}
