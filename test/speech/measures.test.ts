import { describe, expect, test } from "vitest";
import { createHost } from "../../src/node/host.js";
import { alignWords } from "../../src/speech/align.js";
import { divide, estimate, resample } from "../../src/speech/bootstrap.js";
import { lastRhyme, normalizeDurations, smoothDurations } from "../../src/speech/duration.js";
import { resetBetween } from "../../src/speech/junctures.js";
import { trackPitch } from "../../src/speech/pitch.js";
import { loadHearing } from "../../src/speech/recording.js";
import { readTextGrid } from "../../src/speech/textgrid.js";
import { withhold } from "../../src/speech/withhold.js";
import { seconds, textGrid, voice } from "./corpus.js";

const hear = async (tiers, options = {}) =>
  (await loadHearing(createHost().assets, options))(readTextGrid(textGrid(tiers)));

/** In `written`, "21=twenty+one" is a token and its words. Gives how many words each link has on each side. */
function align(written, tier) {
  const words = written.split(" ").flatMap((token, start) => {
    const [text, spoken = text] = token.split("=");
    return spoken.split("+").map((part) => ({ text, spoken: part, start }));
  });
  const heard = tier.split(" ").map((text) => ({ text, unknown: text === "<unk>" }));
  return alignWords(words, heard).map(
    (link) => `${link.words[1] - link.words[0]}:${link.heard[1] - link.heard[0]}`,
  );
}

describe("alignment", () => {
  test.each([
    ["Café isn’t open", "CAFE isn't open", "1:1 1:1 1:1"],
    ["in 21=twenty+one days", "in twenty one days", "1:1 1:1 1:1 1:1"],
    ["in 21=twenty+one days", "in 21 days", "1:1 2:1 1:1"],
    ["in 21=twenty+one days", "in twenty-one days", "1:1 2:1 1:1"],
    ["in 1900=nineteen+hundred men", "in one thousand nine men", "1:1 2:3 1:1"],
    ["Mr.=mister Xq Zy came", "mr <unk> <unk> came", "1:1 1:1 1:1 1:1"],
    ["it's here", "it 's here", "1:2 1:1"],
    ["we saw it there", "we saw uh it there", "1:1 1:1 0:1 1:1 1:1"],
    ["we saw it there", "we saw there", "1:1 1:1 1:0 1:1"],
  ])("%s | %s", (written, tier, links) => {
    expect(align(written, tier).join(" ")).toBe(links);
  });

  test("another clip's transcript is refused, with the place where they part", () => {
    expect(() => align("the cat sat down", "the dog ran off")).toThrow(
      /25%.*"cat sat down" against "dog ran off"/,
    );
  });

  test("a chapter with a line left out is aligned", () => {
    const words = Array.from({ length: 5000 }, (_, at) => `w${(at * at) % 991}x`);
    const links = align(words.join(" "), words.toSpliced(2000, 15).join(" "));
    expect(links.filter((link) => link !== "1:1")).toEqual(["15:0"]);
  });
});

describe("tiers", () => {
  test.each([
    ["ARPAbet", "S IH1 V Z", "IH1 V Z"],
    ["Kaldi's", "K_B AE1_I T_I S_E", "AE1 T S"],
    ["the IPA", "ʃ ə l aj", "aj"],
    ["SAMPA", "S t V N", "V N"],
  ])("finds the last rhyme in %s phones", async (_, phones, rhyme) => {
    const [word] = await hear({ "anna - words": [[0, 4, "word"]], MAU: seconds(phones) });
    expect(lastRhyme(word).map(({ text }) => text)).toEqual(rhyme.split(" "));
  });

  test("silence is a pause, whether a word of its own, a gap or inside a word", async () => {
    const words = [...seconds("a SIL b hush c"), [5.5, 8, "d"], [8, 9, "e"]];
    const phones = [
      [6, 7, "D"],
      [7, 8, "sp"],
    ];
    const heard = await hear({ words, phones }, { silence: ["HUSH"] });
    expect(heard.map(({ pause }) => pause)).toEqual([1000, 1000, 500, 1000, undefined]);
  });

  test("a ToBI mark goes to the word that it ends, though set a little late", async () => {
    const heard = await hear({
      words: seconds("a b c"),
      breaks: [
        [1.02, "3-"],
        [1.99, "X"],
        [3, "4"],
      ],
    });
    expect(heard.map(({ tobi }) => tobi)).toEqual([3, undefined, 4]);
  });

  test("an unusual tier must be named", async () => {
    await expect(hear({ mots: seconds("a") })).rejects.toThrow(/--word-tier. Its tiers: "mots"/);
    expect(await hear({ mots: seconds("a") }, { wordTier: "mots" })).toHaveLength(1);
  });
});

describe("normalized duration", () => {
  const sentence = (...lengths) =>
    lengths.map((end) => ({ phones: [{ start: 0, end, text: "a", vowel: true, normalized: 0 }] }));
  const values = (words) => words.map(({ phones }) => Number(phones[0].normalized.toFixed(6)) + 0);

  test("is the distance from the mean in standard deviations", () => {
    const words = sentence(1, 1, 2, 3, 3);
    normalizeDurations([words], () => false);
    expect(values(words)).toEqual([-1, -1, 0, 1, 1]);
  });

  test("is the same for a sentence said twice as slowly", () => {
    const [quick, slow] = [sentence(1, 2, 4), sentence(2, 4, 8)];
    normalizeDurations([quick, slow], () => false);
    expect(values(slow)).toEqual(values(quick));
  });

  test("can leave lengthened phones out of the statistics", () => {
    const words = sentence(1, 1, 2, 3, 3, 9);
    normalizeDurations([words], (word) => word === words[5]);
    expect(values(words)).toEqual([-1, -1, 0, 1, 1, 7]);
  });

  test("is smoothed over three points", () => {
    expect(smoothDurations([0, 3, 0, 6].map((normalized) => ({ normalized })))).toEqual([1.5, 1, 3, 3]);
  });
});

test("a reset is the step in semitones across a juncture", () => {
  const pitch = trackPitch(voice((time) => (time < 0.4 ? 100 : time < 0.6 ? 0 : 150), 1));
  expect(resetBetween(pitch, { start: 0, end: 0.4 }, { start: 0.6, end: 1 })).toBeCloseTo(7, 0);
  expect(resetBetween(pitch, { start: 0.45, end: 0.55 }, { start: 0.6, end: 1 })).toBeUndefined();
});

test("a bootstrap interval is the binomial one, and wider where items come in units", () => {
  const items = Array.from({ length: 400 }, (_, at) => at);
  const width = (unitOf) => {
    const total = resample(items, unitOf);
    const { value, low, high } = estimate(
      divide(
        total((at) => Number(at < 200)),
        total(() => 1),
      ),
    );
    expect(value).toBe(0.5);
    return high - low;
  };
  expect(width((at) => at)).toBeCloseTo(2 * 1.96 * Math.sqrt(0.25 / 400), 2);
  expect(width((at) => at >> 2)).toBeCloseTo(2 * 1.96 * Math.sqrt(0.25 / 100), 1);
});

test.each([
  [1, 0],
  [2, 1],
  [12, 2],
  [1000, 200],
])("a fifth of %i items is withheld as %i", (length, size) => {
  const { kept, withheld } = withhold(
    Array.from({ length }, (_, at) => at),
    20,
  );
  expect([withheld.length, new Set([...kept, ...withheld]).size]).toEqual([size, length]);
});
