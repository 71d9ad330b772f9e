import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { f0Targets } from "../../src/timing/f0.js";
import { timeSentence } from "../../src/timing/timeline.js";
import { directionOf, readAccent } from "../../src/timing/tobi.js";
import { anySentence, sentenceOf } from "../output/sentences.js";

const timed = (notation, more) => timeSentence(sentenceOf(notation, more));
const length = ({ start, end }) => end - start;

/** F0 at the tones of each phrase. */
const tonesOf = (notation, more) =>
  f0Targets(timed(notation, more)).map((phrase) =>
    phrase.filter(({ tonal }) => tonal).map(({ hertz }) => hertz),
  );

const shapeOf = (values) =>
  values
    .slice(1)
    .map((hertz, at) => (hertz > values[at] ? "up" : "down"))
    .join(" ");

describe("durations", () => {
  test("a word is longer before a break, and the pause follows it", () => {
    const [inside, final] = ["", " |H-"].map((mark) => timed(`the/ðə man/ˈmæn/H*${mark} ran/ˈɹæn/H*`).words);
    expect(length(final[1]) / length(inside[1])).toBeGreaterThan(1.2);
    expect([inside, final].map((words) => words[2].start - words[1].end)).toEqual([0, 150]);
  });

  test.each([
    ["a stressed vowel", "x/ˈmimi/H*", "x/miˈmi/H*", "en"],
    ["an accented vowel", "x/ˈmæn/H*", "x/ˈmæn", "en"],
    ["a vowel before a voiced stop", "x/ˈbæd/H*", "x/ˈbæt/H*", "en"],
    ["a long vowel", "x/ˈmɑːt/H*", "x/ˈmat/H*", "sv"],
  ])("%s is longer", (_name, longer, shorter, lang) => {
    const [one, other] = [longer, shorter].map((word) =>
      length(timed(`${word} is/ɪz it/ɪt`, { lang }).words[0].syllables[0].nucleus),
    );
    expect(one).toBeGreaterThan(other);
  });

  test("a pause lasts ten minutes at most", () => {
    const markup = [{ element: "break", attributes: { time: "999999999s" }, start: 0, end: 0 }];
    expect(timed("one/ˈwʌn", { markup }).words[0].start).toBeLessThan(601_000);
  });

  test("the author's rate holds for the words inside it", () => {
    const markup = [{ element: "prosody", attributes: { rate: "50%" }, start: 0, end: 3 }];
    const [usual, slow] = [{}, { markup }].map((more) => timed("one/ˈwʌn two/ˈtu", more).words.map(length));
    expect(slow[0] / usual[0]).toBeCloseTo(2, 1);
    expect(slow[1]).toBe(usual[1]);
  });
});

describe("F0", () => {
  test.each([
    ["H* ‖L-L%", "down down"],
    ["L* ‖H-H%", "up up"],
    ["H* ‖L-H%", "down up"],
    ["L+H* |L-", "up down"],
    ["L*HL ‖%", "up down"],
    ["H*L ‖H%", "down up"],
    ["H+!H* ‖L%", "down down"],
  ])("%s goes %s", (tune, shape) => {
    expect(shapeOf(tonesOf(`banana/bəˈnænə/${tune}`)[0])).toBe(shape);
  });

  test("declines through minor breaks, and is reset at a major one", () => {
    const phrase = "a/ə long/ˈlɔŋ/H* line/ˈlaɪn/H*";
    const [first, second, third] = tonesOf(`${phrase} |L- ${phrase} ‖L-L% ${phrase} ‖L-L%`);
    expect(shapeOf([first[0], first[1], second[0], second[1], third[0]])).toBe("down down down up");
    expect(third[0]).toBeCloseTo(first[0], 0);
  });

  test("stays low until the first accent is near", () => {
    const timeline = timed("and/ænd then/ðɛn it/ɪt was/wəz a/ə man/ˈmæn/H*");
    const [start, valley] = f0Targets(timeline)[0];
    expect(valley.time).toBeGreaterThan(timeline.words[4].start);
    expect(valley.hertz).toBeLessThan(start.hertz);
  });

  test("a downstep lowers the later highs too", () => {
    const [plain, stepped] = ["H*", "!H*"].map(
      (accent) => tonesOf(`a/ˈwʌn/H* b/ˈwʌn/${accent} c/ˈwʌn/H*`)[0],
    );
    expect(stepped.map((hertz, at) => hertz < plain[at])).toEqual([false, true, true]);
  });

  test("a register moves it all", () => {
    const [usual, raised] = [{}, { register: 12 }].map((more) => tonesOf("one/ˈwʌn/H* ‖L-L%", more)[0]);
    expect(raised.map((hertz, at) => (hertz / usual[at]).toFixed(2))).toEqual(["2.00", "2.00", "2.00"]);
  });

  test("targets are in order, inside the sentence and in a voice's range", () => {
    const property = fc.property(anySentence, (sentence) => {
      const timeline = timeSentence(sentence);
      const targets = f0Targets(timeline).flat();
      const times = [0, ...targets.map(({ time }) => time), timeline.duration];
      expect(times.every((time, at) => at === 0 || time >= times[at - 1] - 1e-6)).toBe(true);
      expect(targets.every(({ hertz }) => hertz > 50 && hertz < 300)).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

test("labels are read tone by tone", () => {
  const [high, low] = ["H", "L"].map((level) => ({ level, step: 0 }));
  expect(readAccent("L+!H*+L")).toEqual({ leading: [low], starred: { ...high, step: -1 }, trailing: [low] });
  expect(readAccent("?")).toEqual({ leading: [], starred: high, trailing: [] });
  const directions = ["L-L%", "L%", "L-H%", "H%", "H-", "H-^H%", "H-L%", "L-", "%", null].map(directionOf);
  expect(directions.join()).toBe("fall,fall,rise,rise,rise,high rise,level,level,level,level");
});

test("a phrase that ends in a word with no sounds keeps its break and its tune", () => {
  const [phrase, rest] = tonesOf("Is/ɪz it/ˈɪt/L*! 東京 ‖H-H% or/ɔɹ not/ˈnɑt/H*! ‖L-L%");
  expect([shapeOf(phrase), shapeOf(rest)]).toEqual(["up up", "down down"]);
});
