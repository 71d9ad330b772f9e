import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as caesura from "../../src/index.js";
import { cutAt } from "../input/read.js";

const { load, write, CaesuraError } = caesura;
const front = await load();
const sample = (name: string): string =>
  readFileSync(new URL(`../../samples/${name}`, import.meta.url), "utf8");
const SAMPLES = ["harbour.txt", "trail-guide.md", "announcement.ssml"];

async function all<T>(results: AsyncIterable<T>): Promise<T[]> {
  const list: T[] = [];
  for await (const result of results) list.push(result);
  return list;
}

const textsOf = async (results: AsyncIterable<{ text: string }>) =>
  (await all(results)).map(({ text }) => text);
const forever = new Promise<never>(() => {});

async function* stalled(...pieces: string[]): AsyncGenerator<string> {
  yield* pieces;
  await forever;
}

test("exports little", () => {
  expect(Object.keys(caesura).sort()).toEqual(["CaesuraError", "load", "write"]);
});

test("gives plain data, and nothing for nothing", () => {
  const sentences = front.analyze(sample("announcement.ssml"));
  expect(JSON.parse(JSON.stringify(sentences))).toStrictEqual(sentences);
  expect(write(front.analyze(" \n"), "text")).toBe("");
});

test("keeps no state between documents, even interleaved or failed ones", async () => {
  const text = sample("harbour.txt");
  const first = front.analyze(text);
  expect(() => front.analyze("<speak>The key. The *gate <a></speak>")).toThrow(CaesuraError);
  expect(
    await Promise.all([all(front.stream(text)), all(front.stream(text.split(" ").join("\0 ").split("\0")))]),
  ).toEqual([first, first]);
});

test("can be loaded a hundred times", async () => {
  const wanted = front.analyze("It works.");
  for (let count = 0; count < 100; count++) expect((await load()).analyze("It works.")).toEqual(wanted);
});

test("a wrong call is an error of ours", async () => {
  const wrong = (value: unknown) => value as never;
  const calls = [
    () => load(wrong({ lang: "xx" })),
    () => load(wrong("en")),
    () => front.analyze(wrong(undefined)),
    () => front.stream(wrong(5)),
    () => all(front.stream(wrong([Buffer.from("Hi")]))),
    () => front.stream([], { flushAfter: -1 }),
    () => front.chunks([], { maxLength: 0 }),
    () => front.chunks([], { unit: wrong("words") }),
  ];
  for (const call of calls) await expect(async () => call()).rejects.toMatchObject({ code: "wrong-call" });
  await expect(load({ lexicon: "absent.tsv" })).rejects.toMatchObject({ place: { file: "absent.tsv" } });
});

test("a terminal's colour codes are not read", () => {
  const sentences = front.analyze("\x1b[1;32mAll\x1b[0m is well.\x1b[0m \x1b[31mGo on.\x1b[0m\n");
  expect(sentences.map(({ words }) => words.map((word) => word.spoken).join(" "))).toEqual([
    "All is well",
    "Go on",
  ]);
});

test("a document's warnings go to its own handler", () => {
  const codes: string[] = [];
  front.analyze('<speak>Wait <break time="long"/></speak>', { onWarning: ({ code }) => codes.push(code) });
  expect(codes).toEqual(["bad-markup"]);
});

describe("the author's markup wins", () => {
  const wordsOf = (content: string) =>
    front.analyze(`<speak>${content}</speak>`).flatMap(({ words }) => words);

  test.each([
    ['Take the <break time="250ms"/> red one.', 1, { break: 3, pause: 250 }],
    ['Take the <break strength="strong"/> red one.', 1, { break: 4 }],
    ['Well, <break strength="none"/> take it.', 0, { break: 1 }],
    ['Stop. <break time="2s"/> Go.', 0, { break: 4, pause: 2000 }],
    ["Take <emphasis>the</emphasis> one.", 1, { prominence: 2 }],
    ['Take the <emphasis level="none">lamp</emphasis>.', 2, { prominence: 0, accent: null }],
    ['A <phoneme ph="ˈbluː">red</phoneme> one.', 1, { ipa: expect.stringContaining("blu") }],
    ['A <phoneme alphabet="x-sampa" ph="SIp">red</phoneme> one.', 1, { ipa: expect.stringContaining("ʃɪp") }],
    [
      'In <phoneme ph="nuˈjoɹk">New York</phoneme> now.',
      1,
      { spoken: "New York", ipa: expect.stringContaining("joɹk") },
    ],
    ['Use <phoneme ph="ˈsikwəl">SQL</phoneme>.', 1, { text: "SQL", ipa: expect.stringContaining("kwəl") }],
    ['Say <lang xml:lang="fr">oui</lang>.', 1, { lang: "fr" }],
  ])("%s", (content, index, wanted) => {
    expect(wordsOf(content)[index]).toMatchObject(wanted);
  });

  test("Markdown's emphasis is an accent", () => {
    expect(front.analyze("Put it *in* the box.")[0].words[2].prominence).toBe(2);
  });

  test("a document of markup alone gives a sentence with no words", () => {
    expect(front.analyze('<speak><break time="1s"/></speak>')).toMatchObject([{ words: [], markup: [{}] }]);
  });
});

describe("stream", () => {
  test.each(SAMPLES)("equals analyze however %s is cut", async (name) => {
    const text = sample(name);
    const wanted = front.analyze(text);
    expect(await all(front.stream(text.split("")))).toEqual(wanted);
    await fc.assert(
      fc.asyncProperty(fc.array(fc.nat(), { size: "medium" }), async (places) => {
        expect(await all(front.stream(cutAt(text, places)))).toEqual(wanted);
      }),
      { seed: 6, numRuns: 15 },
    );
  });

  test("releases a sentence while the source is still open", async () => {
    expect((await front.stream(stalled("Yes", ". We ")).next()).value.text).toBe("Yes.");
  });

  test("a flush takes the pieces that are ready, and the stream goes on", async () => {
    let resume = (_: string): void => {};
    async function* pieces() {
      yield* ["Hold ", "on"];
      yield await new Promise<string>((resolve) => {
        resume = resolve;
      });
    }
    const stream = front.stream(pieces());
    stream.flush();
    expect((await stream.next()).value.text).toBe("Hold on");
    resume(" there.");
    expect(await all(stream)).toMatchObject([{ text: "there.", start: 8 }]);
  });

  test("a flush by the source falls where it is called", async () => {
    function* pieces() {
      yield "One";
      stream.flush();
      yield " two";
    }
    const stream = front.stream(pieces());
    expect(await textsOf(stream)).toEqual(["One", "two"]);
  });

  test.each(["42", "**Hold** on", "<speak>Hold on"])("flushAfter releases %j", async (text) => {
    expect((await front.stream(stalled(text), { flushAfter: 1 }).next()).value.words).not.toEqual([]);
  });

  test("an abort ends the wait for a stalled source", async () => {
    const controller = new AbortController();
    const results = all(front.stream(stalled("Hold on"), { signal: controller.signal }));
    setTimeout(() => controller.abort(new Error("enough")));
    await expect(results).rejects.toThrow("enough");
  });

  test("leaving the loop closes the source, and the source's error comes out", async () => {
    let isClosed = false;
    function* pieces() {
      try {
        yield "One. Then two. ";
        throw new Error("broken");
      } finally {
        isClosed = true;
      }
    }
    for await (const _ of front.stream(pieces())) break;
    expect(isClosed).toBe(true);
    await expect(all(front.stream(pieces()))).rejects.toThrow("broken");
  });
});

describe("chunks", () => {
  const TEXT = 'When the rain stopped, we walked ("very slowly") to the old harbour. It cost $14.75.';

  test("cuts at the strongest boundary that fits, with marks beside their words", async () => {
    expect(await textsOf(front.chunks(TEXT, { maxLength: 50 }))).toEqual([
      expect.stringMatching(/^When the rain stopped,( we walked \("very slowly"\))?$/),
      expect.stringMatching(/to the old harbour\.$/),
      "It cost $14.75.",
    ]);
  });

  test("early releases only the document's first phrase", async () => {
    const text = "When the rain stopped, we went out. When it came back, we ran home.";
    expect(await textsOf(front.chunks(text, { early: true }))).toEqual([
      "When the rain stopped,",
      "we went out.",
      "When it came back, we ran home.",
    ]);
  });

  test("holds no markup", async () => {
    expect(await textsOf(front.chunks("See [the *map*](a.png) &amp; go."))).toEqual(["See the map & go."]);
  });

  test.each(["characters", "phonemes"] as const)(
    "keeps a limit in %s, every word, and each φ that fits",
    async (unit) => {
      const text = `${sample("harbour.txt")}\n${TEXT}`;
      const spoken = front.analyze(text).flatMap(({ words }) => words.map((word) => word.spoken));
      for (const maxLength of [1, 15, 30, 60, 100]) {
        const chunks = await all(front.chunks(text, { maxLength, unit }));
        expect(chunks.flatMap(({ words }) => words.map((word) => word.spoken))).toEqual(spoken);
        for (const { text: written, ipa, start, end, words } of chunks) {
          expect(written).toBe(text.slice(start, end));
          const isOneWord = words.every((word) => word.start === words[0].start);
          if (!isOneWord) expect((unit === "phonemes" ? ipa : written).length).toBeLessThanOrEqual(maxLength);
          if (words[words.length - 1].break >= 2) continue;
          expect(words.every((word, at) => word.break < 2 || word.start === words[at + 1].start)).toBe(true);
        }
      }
    },
  );
});
