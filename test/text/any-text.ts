import fc from "fast-check";

export const SETTINGS = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

/** Pieces that reach the rules, which random characters alone seldom do. */
const PIECES = [
  ...`Mr St No no etc p.m t.ex kl I A a x s The the It said Tom May Sat Henry chapter call NASA CDs IV mid- e- n't 's :s`.split(
    " ",
  ),
  ...`0 00 1 2 07 12 31 100 555 1999 2000 12345 99999999999999999999 1st 3:e 1/2 ½ ² ⁶ 9:05 1.5 1,5 1,000 5' e5`.split(
    " ",
  ),
  ...`. . . ? ! ... … , ; : - – — / ( ) [1] " ” ' ’ $ € kr % ° & @ # * + = < km m bn 0x w- (s) \\le www. .com 😀 я 好 ﬁ 𝐛`.split(
    " ",
  ),
  ..."     \n\n\r\t\u00a0\u00ad\u200b\u0301\ufeff\u2029",
  "a line that is long enough to have been wrapped",
];

export const anyText = fc.oneof(
  { weight: 5, arbitrary: fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 24, size: "max" }) },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 40 }) },
  { weight: 1, arbitrary: fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) }) },
);
